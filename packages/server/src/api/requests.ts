// The bodies that the API takes. They are cut from the schema of a case file, less all that names a file.
import { SCHEMAS } from "@vigencia/dsl";
import { BATCH_FORMATS } from "@vigencia/files";
import { PAGE_FORMATS, SUMMARY_FORMATS } from "@vigencia/report";
import { CAPS } from "../caps.js";
import { byName, listOf, record, type Schema, TEXT } from "../http/schema.js";

const propertiesOf = (schema: unknown): Record<string, Schema> =>
  (schema as { properties: Record<string, Schema> }).properties;

const IN_FILES = propertiesOf(SCHEMAS.case);
const { label } = SCHEMAS.case.definitions as { label: Schema };
const { rows, by } = propertiesOf(IN_FILES.lookups!.items);

const PARTS: Record<string, Schema> = {
  ...IN_FILES,
  name: label,
  note: label,
  inputs: {
    ...IN_FILES.inputs,
    description: "Values: plain, by period, or as rows. A number keeps every digit.",
  },
  lookups: {
    ...IN_FILES.lookups,
    items: record({ by: by!, rows: { ...rows, description: "The rows." } }, ["by"]),
  },
};

const having = (keys: readonly string[]): Schema =>
  record(Object.fromEntries(keys.map((key) => [key, PARTS[key]!])));

const without = (...keys: string[]): Schema =>
  having(Object.keys(PARTS).filter((key) => !["rulebook", "examples", ...keys].includes(key)));

const ONE_DATE = without("from", "to");

export const CASE = without();

export const VIEW = having(["on", "known", "options"]);

const WRITTEN: Record<string, Schema> = {
  format: { ...TEXT, enum: PAGE_FORMATS },
  names: { type: "boolean" },
};

export const DOCUMENT: Schema = {
  ...record({ ...propertiesOf(VIEW), resolution: TEXT, ...WRITTEN }),
  description: "One `resolution`, or the law of the day `on`.",
  oneOf: [{ required: ["resolution"] }, { required: ["on"] }],
};

export const DIFF = record(
  {
    case: VIEW,
    changes: { ...VIEW, description: "Laid over the case, for the second law." },
    ...WRITTEN,
  },
  ["case", "changes"],
);

export const COMPARISON = record(
  {
    case: ONE_DATE,
    changes: { ...ONE_DATE, description: "Laid over the case, for the second run." },
  },
  ["case", "changes"],
);

const ROW = record({
  ...propertiesOf(having(["on", "period", "known", "options", "inputs"])),
  account: {
    description: "Ties the rows that share it into one customer's bills.",
    type: "string",
  },
});

export const BATCH = record(
  {
    case: { ...ONE_DATE, description: "What the rows share." },
    rows: { ...listOf(ROW), maxItems: CAPS.rows },
  },
  ["rows"],
);

const FILE: Schema = {
  ...record({
    name: TEXT,
    text: TEXT,
    base64: { ...TEXT, pattern: "^[A-Za-z0-9+/\\r\\n]*={0,2}\\s*$" },
  }),
  description: "A CSV file or a workbook, as `text` or in `base64`.",
  oneOf: [{ required: ["text"] }, { required: ["base64"] }],
};

const each = (schema: Schema, ...keys: string[]): Record<string, Schema> =>
  Object.fromEntries(keys.map((key) => [key, schema]));

export const ROWS = record(
  {
    file: FILE,
    case: { ...ONE_DATE, description: "What the rows share." },
    changes: {
      ...ONE_DATE,
      description: "Makes it a comparison. They win over the case and the rows.",
    },
    ...each(byName(TEXT), "map", "against"),
    values: byName(byName(TEXT)),
    ...each(TEXT, "account", "locale", "sheet", "tolerance", "weight"),
    ...each(listOf(TEXT), "ignore", "sum", "mean", "by"),
    ...each({ type: "boolean" }, "ignoreRest", "causes", "remarks", "seal"),
    out: { ...TEXT, enum: BATCH_FORMATS },
    summary: { ...TEXT, enum: SUMMARY_FORMATS },
  },
  ["file"],
);

export const VERIFY = record(
  {
    record: { ...TEXT, description: "A sealed record's text." },
    key: {
      ...TEXT,
      description: "An Ed25519 public key in PEM form, whose signature it must bear.",
    },
    file: FILE,
  },
  ["record"],
);
