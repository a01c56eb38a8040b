import { Figure } from "@vigencia/dsl";
import type { TableRow } from "../../tables/table.js";
import type { Rows } from "./rows.js";

/** By result, its figure billed as plain decimal text. One that cannot be read is left out. */
export type Billed = Readonly<Record<string, string>>;

/** Those of the columns that are audited, and of the inputs called `billed_RESULT`, which the rules themselves compare. */
export function billedIn({ billed, sources, readers }: Rows, row: TableRow): Billed {
  if (row.fault) return {};
  const ofInputs = sources.flatMap(({ name }, at) => {
    const result = /^billed_(.+)/.exec(name)?.[1];
    const cell = result && readers[at]?.(row);
    const figure = typeof cell === "string" && /^-?[\d.]+(?= |$)/.exec(cell)?.[0];
    return result && figure ? [[result, figure] as const] : [];
  });
  const audited = billed.flatMap(({ question, read }) => {
    const figure = read(row);
    return figure instanceof Figure ? [[question.text, figure.toString()] as const] : [];
  });
  return Object.fromEntries([...ofInputs, ...audited]);
}
