// The answers, as OpenAPI describes them. Fields may be added, so no object is closed.
import { byName, listOf, type Schema, TEXT } from "../http/schema.js";

const COUNT: Schema = { type: "integer" };
const OBJECTS = listOf({ type: "object" });

const holding = (properties: Record<string, Schema>, required: string[]): Schema => ({
  type: "object",
  properties,
  required,
});

const DIAGNOSTICS = listOf(
  holding(
    {
      code: TEXT,
      message: TEXT,
      help: TEXT,
      file: { ...TEXT, description: "A rule file, or a part of the request." },
      line: COUNT,
      column: COUNT,
      rule: TEXT,
      cite: TEXT,
    },
    ["code", "message"],
  ),
);

const RESULTS = byName(
  holding(
    {
      value: {
        description: "A number is plain decimal text, and a percentage is its plain number.",
        type: ["string", "boolean", "array", "object"],
      },
      unit: TEXT,
    },
    ["value"],
  ),
);

const ASSUMPTIONS = listOf(holding({ setting: TEXT, message: TEXT }, ["setting", "message"]));

const REMARKS = { findings: DIAGNOSTICS, warnings: DIAGNOSTICS, assumptions: ASSUMPTIONS };

const RUN = holding(
  {
    on: TEXT,
    period: TEXT,
    bill: COUNT,
    known: TEXT,
    options: byName({ type: ["string", "boolean"] }),
    results: RESULTS,
    documents: listOf(holding({ id: TEXT, version: COUNT }, ["id", "version"])),
    applied: listOf(TEXT),
    ...REMARKS,
    events: listOf(TEXT),
    trace: { ...OBJECTS, description: "The steps; only from /api/explain." },
  },
  ["on", "results", "documents", "applied", "findings", "warnings"],
);

export const FAULT = holding({ errors: DIAGNOSTICS }, ["errors"]);

export const RUNS: Schema = {
  oneOf: [RUN, holding({ runs: listOf(RUN), trace: OBJECTS }, ["runs"])],
};

export const COMPARISON = holding(
  { results: byName({ type: "object" }), causes: OBJECTS, method: TEXT, before: RUN, after: RUN },
  ["results", "causes", "method", "before", "after"],
);

const COUNTS = { rows: COUNT, computed: COUNT, failed: COUNT, errors: DIAGNOSTICS, ...REMARKS };

const COUNTED = Object.keys(COUNTS).filter((key) => key !== "assumptions");

export const BATCH = holding(
  {
    rows: listOf(
      holding({ results: RESULTS, errors: DIAGNOSTICS, ...REMARKS }, ["findings", "warnings"]),
    ),
    summary: holding(COUNTS, COUNTED),
  },
  ["rows", "summary"],
);

const TOTALS = byName({ type: "object" });
const BASE64: Schema = { ...TEXT, description: "The file, in base64." };

export const ROWS = holding(
  {
    summary: holding(
      { ...COUNTS, taken: OBJECTS, sums: TOTALS, means: TOTALS, causes: OBJECTS, groups: OBJECTS },
      COUNTED,
    ),
    out: BASE64,
    summary_file: BASE64,
    record: TEXT,
  },
  ["summary"],
);

export const VERIFICATION = holding(
  {
    verified: { type: "boolean" },
    complete: { type: "boolean", description: "Of a batch's record: whether its rows were given." },
    hash: { type: "object" },
    signature: { type: "object" },
    replay: { type: "object" },
  },
  ["verified", "hash", "signature"],
);

export const DOCUMENT = holding({ title: TEXT, text: TEXT, base64: BASE64 }, ["title"]);

export const DIFF = holding(
  { changes: OBJECTS, dated: listOf(TEXT), other_days: OBJECTS, text: TEXT, base64: BASE64 },
  ["changes", "dated", "other_days"],
);

export const TIMELINE = holding({ rulebook: TEXT, documents: OBJECTS }, ["rulebook", "documents"]);

export const NAMES = holding(
  {
    rulebook: TEXT,
    names: listOf(
      holding({ name: TEXT, kind: { ...TEXT, enum: ["input", "rule"] }, label: TEXT, unit: TEXT }, [
        "name",
        "kind",
      ]),
    ),
  },
  ["rulebook", "names"],
);

export const NAME = holding(
  {
    name: TEXT,
    label: TEXT,
    type: TEXT,
    unit: TEXT,
    per: TEXT,
    params: listOf(TEXT),
    definitions: OBJECTS,
    uses: listOf(TEXT),
    used_by: listOf(TEXT),
    inputs: OBJECTS,
  },
  ["name", "type", "params", "definitions", "uses", "used_by", "inputs"],
);
