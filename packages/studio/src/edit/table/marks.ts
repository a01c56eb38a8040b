import { isSpan, type Problem } from "@vigencia/dsl";
import type { Block } from "../../grid/selection.js";
import type { Path } from "../../yaml/change.js";
import type { Editor } from "../editor.js";
import { type Fault, faultsOf, isUnder } from "../faults.js";
import type { TableModel } from "./model.js";

/** A diagnostic of a table, with the cells that it is about. A gap has none. */
export interface Marked {
  readonly problem: Problem;
  readonly tone: "fault" | "caution";
  readonly blocks: readonly Block[];
}

/** The warnings of gaps and of rows never reached, in one file. */
export const tableWarnings = (warnings: readonly Problem[], file: string): Fault[] =>
  faultsOf(
    warnings.filter(
      ({ code, at }) =>
        ["gap", "unused"].includes(code) && at && isSpan(at) && at.source.name === file,
    ),
  );

export function marksOf(
  editor: Editor,
  path: Path,
  { by }: TableModel,
  warnings: readonly Fault[],
): Marked[] {
  const blocksAt = (place: Path): Block[] => {
    const [part, row, column] = isUnder(place, path) ? place.slice(path.length) : [];
    if (part === "across" && typeof column === "number")
      return [{ top: 0, left: by.length + column, height: 1, width: 1 }];
    if (part !== "rows" || typeof row !== "number") return [];
    return typeof column === "number"
      ? [{ top: row + 1, left: column, height: 1, width: 1 }]
      : [{ top: row + 1, left: 0, height: 1, width: by.length }];
  };
  const marked = ({ problem, path: own, others = [] }: Fault, tone: Marked["tone"]): Marked => ({
    problem,
    tone,
    blocks: [own, ...others].flatMap(blocksAt),
  });
  return [
    ...["across", "rows"]
      .flatMap((part) => editor.faultsUnder([...path, part]))
      .map((fault) => marked(fault, "fault")),
    ...warnings
      .filter((each) => isUnder(each.path, each.problem.code === "gap" ? path.slice(0, -1) : path))
      .map((warning) => marked(warning, "caution")),
  ];
}
