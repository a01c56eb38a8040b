import { type Graph, type Label, labelOf } from "@vigencia/dsl";
import { writtenInWords } from "@vigencia/report";
import type { Assumption } from "@vigencia/runtime";
import { phrase } from "../messages.js";
import { headingsOf, isRule } from "./columns.js";
import { unreadColumns } from "./doubts.js";
import type { Rows, RowSettings } from "./rows.js";

function meaningOf(spelling: { name: string; cell: string; value: string }, graph: Graph): Label {
  if (spelling.value === "") return phrase("stated.noValue", spelling);
  const value = labelOf((language) =>
    writtenInWords(graph, spelling.name, spelling.value, language),
  );
  return phrase(spelling.cell ? "stated.value" : "stated.empty", { ...spelling, value });
}

/** What the user has said of how to read a file, where the figures would differ or be withheld without it. */
export function statedOf(
  rows: Rows,
  graph: Graph,
  { ignore = [], ignoreRest, values = {}, locale, sheet }: RowSettings,
): Assumption<Label>[] {
  const { table, sources } = rows;
  const headings = headingsOf(table);
  const given = sources
    .filter(({ role, name, checkedAs }) => role === "input" && !checkedAs && isRule(graph, name))
    .map(({ name, at }) => ({ name, heading: headings[at[0]!]! }));
  const spellings = Object.entries(values).flatMap(([name, cells]) =>
    Object.entries(cells).map(([cell, value]) => ({ name, cell, value })),
  );
  const stated = (setting: string, message: Label): Assumption<Label> => ({ setting, message });
  return [
    ...given.map((each) =>
      stated(`--map "${each.name}=${each.heading}"`, phrase("stated.given", each)),
    ),
    ...[...new Set(ignore)].map((heading) =>
      stated(`--ignore "${heading}"`, phrase("stated.ignore", { heading })),
    ),
    ...(ignoreRest && unreadColumns(rows).length > 0
      ? [stated("--ignore-rest", phrase("stated.rest"))]
      : []),
    ...spellings.map((each) =>
      stated(`--value "${each.name}:${each.cell}=${each.value}"`, meaningOf(each, graph)),
    ),
    ...(locale ? [stated(`--locale ${locale}`, phrase("stated.locale", { locale }))] : []),
    ...(sheet ? [stated(`--sheet "${sheet}"`, phrase("stated.sheet", { sheet }))] : []),
  ];
}
