import { holds, spotAt } from "@vigencia/analysis";
import {
  isSpan,
  type Label,
  locatorOf,
  type Place,
  positionOf,
  type Problem,
  readYaml,
  type Scalar,
  type SourceFile,
  type Span,
  type Tree,
} from "@vigencia/dsl";
import { draft } from "../state/draft.js";
import type { Path } from "../yaml/change.js";
import { phrase } from "./messages.js";

/** A problem, traced from its place in a file to a field of the form. */
export interface Fault {
  readonly problem: Problem;
  readonly file?: string;
  readonly path: Path;
  /** The other places in its file that it involves. */
  readonly others?: readonly Path[];
  /** For a fault inside one value: that value, and the stretches of it to underline. */
  readonly text?: string;
  readonly marks: readonly { readonly from: number; readonly to: number; readonly label?: Label }[];
}

function markIn(value: Scalar, at: Place | undefined, label: Label | undefined): Fault["marks"] {
  if (!at || !isSpan(at) || at.source !== (value.at as Span).source || !holds(value, at.start))
    return [];
  const [locate, offsets] = [
    locatorOf(value),
    Array.from({ length: value.text.length }, (_, offset) => offset),
  ];
  const inside = offsets.filter(
    (offset) =>
      locate(offset, offset + 1).start >= at.start && locate(offset, offset + 1).end <= at.end,
  );
  // What is missing at the end is marked on the last character.
  return [
    {
      from: inside[0] ?? Math.max(0, offsets.length - 1),
      to: (inside.at(-1) ?? offsets.length - 1) + 1,
      label,
    },
  ];
}

/** The file keeps a label that names nothing as it was typed, and the compiler sees only stray marks in it. */
function asUnknownLabels(fault: Fault): Fault[] {
  const { problem, text = "", marks } = fault;
  if (problem.code !== "syntax" || marks.length === 0) return [fault];
  const { from } = marks[0]!;
  const label = [...text.matchAll(/«[^«»]*»?/g)].find(
    ({ index, 0: whole }) => index <= from && from < index + whole.length,
  );
  if (!label) return [fault];
  if (label.index < from) return [];
  const message = label[0].endsWith("»")
    ? phrase("unknownLabel", { label: label[0] })
    : phrase("openLabel");
  return [
    {
      ...fault,
      problem: { code: "unknown-name", message, help: phrase("labelHelp"), at: problem.at },
      marks: [{ from, to: from + label[0].length }],
    },
  ];
}

export const isDrafted = (file: string): boolean => draft.get().some(({ name }) => name === file);

/** A fault between a saved file and a drafted one is mended in the draft, and so is shown there. */
function placedInDraft(problem: Problem): Problem {
  const { at, label, related = [] } = problem;
  const own = related.find((each) => isDrafted(positionOf(each.at).file));
  if (!at || !own || isDrafted(positionOf(at).file)) return problem;
  const others = related.filter((each) => each !== own);
  return {
    ...problem,
    at: own.at,
    label: undefined,
    mend: undefined,
    related: [{ at, label }, ...others],
  };
}

export function faultsOf(problems: readonly Problem[]): Fault[] {
  const trees = new Map<SourceFile, Tree | undefined>();
  return problems.map(placedInDraft).flatMap((problem) => {
    const { at, label, related = [] } = problem;
    if (!at || !isSpan(at)) return { problem, file: at?.file, path: [], marks: [] };
    if (!trees.has(at.source)) trees.set(at.source, readYaml(at.source, []));
    const tree = trees.get(at.source);
    const { path, value } = tree ? spotAt(tree, at.start) : { path: [], value: undefined };
    const marks = value
      ? [{ at, label }, ...related].flatMap((each) => markIn(value, each.at, each.label))
      : [];
    const others = related.flatMap((each) =>
      tree && each.at && isSpan(each.at) && each.at.source === at.source
        ? [spotAt(tree, each.at.start).path]
        : [],
    );
    return asUnknownLabels({
      problem,
      file: at.source.name,
      path,
      others,
      text: value?.text,
      marks,
    });
  });
}

/** The value that a fault is in, with the change that its advice names. */
export function mendedText({
  problem: { mend },
  text = "",
  marks: [mark],
}: Fault): string | undefined {
  if (!mend || !mark) return undefined;
  const marked = text.slice(mark.from, mark.to);
  if (!marked.includes(mend.written)) return undefined;
  return (
    text.slice(0, mark.from) + marked.replace(mend.written, () => mend.meant) + text.slice(mark.to)
  );
}

export const isUnder = (path: Path, above: Path): boolean =>
  above.every((key, depth) => path[depth] === key);
