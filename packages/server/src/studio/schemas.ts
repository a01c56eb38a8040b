// The bodies of `protocol.ts`, as the server checks them.
import type { RouteShorthandOptions } from "fastify";
import { CAPS } from "../caps.js";
import { QUERY } from "../http/asked.js";
import { listOf, record, type Schema, TEXT } from "../http/schema.js";

const COUNT: Schema = { type: "integer" };
export const TREE: Schema = { $ref: "#/definitions/tree" };
const POSITION = record({ file: TEXT, line: COUNT, column: COUNT, cell: TEXT }, ["file"]);
const ENTRY: Schema = { type: "array", items: [TEXT, TREE], minItems: 2, maxItems: 2 };

const PACKED_TREE: Schema = {
  ...record({ at: POSITION, text: TEXT, doubt: TEXT, items: listOf(TREE), entries: listOf(ENTRY) }),
  oneOf: ["text", "items", "entries"].map((key) => ({ required: [key] })),
};

const PASSAGE = record({ id: TEXT, text: TEXT }, ["id", "text"]);
const PREMISE = record(
  { kind: { ...TEXT, enum: ["name", "resolution"] }, subject: TEXT, passages: listOf(PASSAGE) },
  ["kind", "subject", "passages"],
);
const CHANGE = record(
  { name: TEXT, text: TEXT, base: TEXT, removed: { const: true }, premises: listOf(PREMISE) },
  ["name", "text"],
);

/** A draft, with more keys. */
export function drafted(properties: Record<string, Schema>, required: string[]): Schema {
  const changes = { ...listOf(CHANGE), maxItems: CAPS.changes };
  return {
    ...record({ changes, ...properties }, ["changes", ...required]),
    definitions: { tree: PACKED_TREE },
  };
}

export const DRAFT = drafted({}, []);

export const CALCULATION = drafted({ case: TREE }, ["case"]);

const REMARK: Schema = { ...TEXT, maxLength: 4000 };
const NEEDED_REMARK: Schema = { ...REMARK, pattern: "\\S" };

export const SAVING = drafted({ reason: REMARK }, []);

export const SUBMISSION = drafted({ reason: NEEDED_REMARK, follows: TEXT }, ["reason"]);

export const APPROVAL = record({ shown: TEXT, comment: REMARK }, ["shown"]);

export const RETURN = record({ comment: NEEDED_REMARK }, ["comment"]);

export const NEW_RULEBOOK = record(
  { title: { ...TEXT, pattern: "\\S", maxLength: 500 }, units: { ...listOf(TEXT), maxItems: 100 } },
  ["title", "units"],
);

export const DOCUMENT_REQUEST = drafted(
  { kind: { ...TEXT, enum: ["resolution", "changes"] }, today: TEXT },
  ["kind", "today"],
);

export const SITE_REQUEST = drafted({ case: TREE, ask: listOf(TEXT) }, ["case"]);

/** The options of a route that takes `body`. */
export function taking(body: Schema): RouteShorthandOptions {
  return { bodyLimit: CAPS.studioBody, schema: { body, querystring: record(QUERY) } };
}
