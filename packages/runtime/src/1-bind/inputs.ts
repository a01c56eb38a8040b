import {
  ALWAYS,
  child,
  compileQuestion,
  entriesOf,
  type Entry,
  fieldsOf,
  type Graph,
  literalValue,
  type Name,
  printValue,
  type Problem,
  type Scalar,
  scalarAt,
  suggest,
  type Tree,
  UNKNOWN,
  type Value,
} from "@vigencia/dsl";
import { problem } from "../messages.js";
import { type Blank, isBlank, lacksParts } from "./blanks.js";
import { fillForward, type Given, readKey, type Series, seriesOf } from "./series.js";
import { readGiven } from "./values.js";

export function nameOfTitle(title: string): string {
  return title.split("(")[0]!;
}

/** A name with its arguments, as it is written: `G`, or `PPMP("Cusiana")`. */
export function titleOf(name: string, args: readonly Value[]): string {
  return args.length === 0
    ? name
    : `${name}(${args.map((arg) => printValue(arg, UNKNOWN)).join(", ")})`;
}

export function unknownInput(graph: Graph, { text, at }: Scalar): Problem {
  const lower = text.toLowerCase();
  const aliased = [...graph.names.values()].find((name) =>
    fieldsOf(name).some(({ aliases }) => aliases.some((alias) => alias.toLowerCase() === lower)),
  );
  const suggestion = aliased
    ? suggest(aliased.name, [aliased.name])
    : suggest(text, graph.names.keys());
  return problem("unknown-name.input", { name: text, rulebook: graph.name, suggestion }, at);
}

function targetOf(
  key: Scalar,
  graph: Graph,
  problems: Problem[],
): { name: Name; title: string } | undefined {
  const plain = graph.names.get(key.text);
  if (plain?.params.length === 0) return { name: plain, title: key.text };
  if (!plain && !key.text.includes("(")) return void problems.push(unknownInput(graph, key));
  const before = problems.length;
  const { expression } = compileQuestion(key, graph, problems);
  if (problems.length > before) return undefined;
  const name = expression.kind === "call" ? graph.names.get(expression.name) : undefined;
  const args = expression.kind === "call" ? expression.args.map(literalValue) : [];
  if (!name || args.includes(undefined)) return void problems.push(unknownInput(graph, key));
  return { name, title: titleOf(name.name, args as Value[]) };
}

function readSeries(tree: Tree, name: Name, problems: Problem[], blanks: Blank[]): Series {
  const dated = (period: Given["period"] | undefined, written: Tree): Given[] => {
    if (period && isBlank(written)) {
      blanks.push({ name: name.name, period, at: written.at });
      return [];
    }
    const value = readGiven(written, name, problems);
    if (!period || value === undefined) return [];
    return [{ period, value, at: written.at }];
  };
  if (tree.kind !== "map") return dated(ALWAYS, tree);
  const [file, values, fill] = [child(tree, "file"), child(tree, "values"), scalarAt(tree, "fill")];
  if (file) problems.push(problem("file.inline", {}, file.at));
  if (fill && fill.text !== "forward") problems.push(problem("bad-value.fill", fill, fill.at));
  const strays = values
    ? entriesOf(tree).filter(({ key }) => key.text !== "values" && key.text !== "fill")
    : [];
  const entries: Entry[] = file ? [] : [...strays, ...entriesOf(values ?? tree)];
  if (!file && entries.length === 0)
    problems.push(problem("bad-value.noValues", { name: name.name }, tree.at));
  const series = seriesOf(
    name.name,
    entries.flatMap(({ key, value }) => dated(readKey(key, name, problems), value)),
    problems,
  );
  if (!fill) return series;
  const partial = blanks.filter((each) => each.name === name.name && lacksParts(each));
  return fillForward(
    series,
    partial.map(({ period }) => period.from),
  );
}

/** A case's `inputs`, by title. */
export function bindInputs(
  tree: Tree | undefined,
  graph: Graph,
  problems: Problem[],
  blanks: Blank[] = [],
): Map<string, Series> {
  return new Map(
    entriesOf(tree).flatMap(({ key, value }) => {
      const target = targetOf(key, graph, problems);
      const faults: Problem[] = [];
      const series = target && readSeries(value, target.name, faults, blanks);
      problems.push(...firstFew(faults));
      return target && series ? [[target.title, series] as const] : [];
    }),
  );
}

/** A long series with one mistake in every row is one cause, and needs only a few examples. */
export function firstFew(faults: readonly Problem[]): Problem[] {
  const SHOWN = 3;
  if (faults.length <= SHOWN + 1) return [...faults];
  const next = faults[SHOWN]!;
  return [
    ...faults.slice(0, SHOWN),
    {
      ...next,
      message: problem("bad-value.more", {
        message: next.message,
        count: faults.length - SHOWN - 1,
      }).message,
    },
  ];
}
