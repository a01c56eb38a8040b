// The bodies of `upload-protocol.ts`, as the server checks them.
import { byName, listOf, record, TEXT } from "../http/schema.js";
import { drafted, TREE } from "./schemas.js";

export const DATA_REQUEST = drafted(
  {
    input: TEXT,
    settings: byName({
      type: ["string", "array", "object"],
      items: TEXT,
      additionalProperties: TEXT,
    }),
  },
  ["settings"],
);

export const COLUMNS_REQUEST = drafted({ case: TREE, sheet: TEXT }, ["case"]);

const READING = {
  case: TREE,
  sheet: TEXT,
  map: byName(TEXT),
  ignore: listOf(TEXT),
  against: byName(TEXT),
  locale: TEXT,
};

export const CODES_REQUEST = drafted(READING, ["case", "map", "ignore", "against"]);

export const BATCH_REQUEST = drafted(
  {
    ...READING,
    job: TEXT,
    ignoreRest: { type: "boolean" },
    values: byName(byName(TEXT)),
    inWords: { type: "boolean" },
    account: TEXT,
    tolerance: TEXT,
    by: listOf(TEXT),
    sum: listOf(TEXT),
    everyRow: { type: "boolean" },
    compare: record({ option: TEXT, weight: TEXT, causes: { type: "boolean" } }),
  },
  ["case", "map", "ignore", "against", "by"],
);
