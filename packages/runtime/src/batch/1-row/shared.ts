import { child, fieldsOf, type Name } from "@vigencia/dsl";
import type { BoundCase } from "../../1-bind/case.js";
import { listNames } from "../../4-review/warnings.js";
import { doubt, type Doubt } from "../../assumptions/assumptions.js";
import { problem } from "../messages.js";
import type { Column } from "./columns.js";

export const isOfBill = (name: Name | undefined): boolean =>
  name !== undefined && fieldsOf(name).some(({ ofBill }) => ofBill);

/** For a name that rows take from the case: one bill's consumption is no stand-in for rows that have their own readings. */
export function doubtOfShared(
  name: string,
  columns: readonly Column[],
  { facts: { graph }, tree }: BoundCase,
): Doubt | undefined {
  const own = columns
    .map((column) => column.name)
    .filter((each) => isOfBill(graph.names.get(each)));
  if (!isOfBill(graph.names.get(name)) || own.length === 0 || own.includes(name)) return undefined;
  const at = child(child(tree, "inputs"), name)?.at;
  return doubt(problem("ambiguous.shared", { name, others: listNames(own) }, at), "shared", name);
}
