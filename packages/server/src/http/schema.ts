import { languageProblem, type Problem, suggest } from "@vigencia/dsl";
import type { FastifySchemaValidationError } from "fastify";
import { problem } from "../messages.js";

export type Schema = Readonly<Record<string, unknown>>;

export const TEXT: Schema = { type: "string" };

export const listOf = (items: Schema): Schema => ({ type: "array", items });

export const byName = (each: Schema): Schema => ({ type: "object", additionalProperties: each });

/** An object with these keys and no others. */
export const record = (properties: Record<string, Schema>, required: string[] = []): Schema => ({
  type: "object",
  properties,
  ...(required.length > 0 && { required }),
  additionalProperties: false,
});

/** What ajv adds to an error in its verbose mode. */
interface Violation extends FastifySchemaValidationError {
  readonly data?: unknown;
  readonly parentSchema?: { readonly properties?: object };
}

/** Words ajv's error. `part` is the part of the request that has it, such as `body`. */
export function describeViolation(violation: Violation, part: string): Problem {
  const { keyword, instancePath, params, data, parentSchema } = violation;
  const path = part + instancePath.replace(/\/(\d+)(?=\/|$)/g, "[$1]").replaceAll("/", ".");
  const [at, owner] = [{ file: path }, `\`${path}\``];
  switch (keyword) {
    case "additionalProperties": {
      const key = String(params.additionalProperty);
      if (key === "rulebook" || key === "file") return problem("file.named", { key }, at);
      const keys = Object.keys(parentSchema?.properties ?? {});
      const filling = { key, suggestion: suggest(key, keys), allowed: keys.join(", ") };
      return languageProblem("unknown-key.key", filling, at);
    }
    case "required":
      return languageProblem("missing-key.key", { owner, key: String(params.missingProperty) }, at);
    case "enum": {
      const [text, choices] = [String(data), params.allowedValues as string[]];
      const filling = { owner, text, suggestion: "", allowed: choices.join(", ") };
      return languageProblem("bad-value.choice", filling, at);
    }
    case "type":
      return problem("type-mismatch.json", { path, wanted: [params.type].flat().join(" / ") }, at);
    case "maxItems":
      return problem("limit.items", { path, most: Number(params.limit) }, at);
    default:
      return problem("bad-value.request", { path }, at);
  }
}
