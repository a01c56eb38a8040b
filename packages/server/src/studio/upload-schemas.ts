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

export const BATCH_REQUEST = drafted(
  {
    case: TREE,
    sheet: TEXT,
    map: byName(TEXT),
    ignore: listOf(TEXT),
    ignoreRest: { type: "boolean" },
    against: byName(TEXT),
    account: TEXT,
    tolerance: TEXT,
    by: listOf(TEXT),
    locale: TEXT,
    sum: listOf(TEXT),
    everyRow: { type: "boolean" },
    compare: record({ option: TEXT, weight: TEXT, causes: { type: "boolean" } }),
  },
  ["case", "map", "ignore", "against", "by"],
);
