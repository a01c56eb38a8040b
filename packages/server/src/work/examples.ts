import {
  compact,
  formatDay,
  type Graph,
  type Language,
  type Mapping,
  positionOf,
  prefixOf,
  type Problem,
  scalarAt,
  toDiagnostic,
  toJson,
  VigenciaError,
} from "@vigencia/dsl";
import { parseCase, pathsFrom } from "@vigencia/files";
import {
  examplesOfCase,
  examplesOfRules,
  hasExpectations,
  judgeExample,
  passed,
  resultsOf,
} from "@vigencia/runtime";
import type { DraftedBook } from "../book/draft.js";
import { withoutFolders } from "../book/inside.js";
import { FolderReader } from "../book/reader.js";
import type { CaseFile } from "../book/book.js";
import type { ExampleImpact, Figures } from "../studio/protocol.js";
import { graphOf } from "./graphs.js";

/** How one example comes out under one set of rules. */
export interface Judged extends Pick<
  ExampleImpact,
  "name" | "at" | "on" | "passed" | "misses" | "extended"
> {
  readonly figures: Figures;
  /** In a history, each period's results as JSON, by its last day. */
  readonly periods?: ReadonlyMap<string, string>;
}

/** How all of a rulebook's examples come out, with the stamps of the files that were read for it. */
export interface Judgement {
  readonly examples: readonly Judged[];
  readonly stamps: ReadonlyMap<string, string>;
}

/** What is judged. `saved` names the case files on disk. */
export interface Trial {
  readonly book: DraftedBook;
  readonly saved: readonly CaseFile[];
  readonly language: Language;
}

function failure(problems: readonly Problem[], { book, language }: Trial): Figures {
  const diagnostics = problems.map((problem) => toDiagnostic(problem, language));
  return { errors: withoutFolders(diagnostics, book.folders) };
}

async function judge(
  example: Mapping,
  prefix: string,
  graph: Graph,
  reader: FolderReader,
  trial: Trial,
): Promise<Judged> {
  const { language } = trial;
  const load = (tree: Mapping): Promise<Mapping> => reader.withData(tree, prefix, graph);
  const { verdict, outcomes, failures } = await judgeExample(graph, example, undefined, load);
  const runs = outcomes.map(({ on, answers }) => ({
    day: formatDay(on.to),
    results: resultsOf(
      answers.map(({ question }) => question),
      answers.map(({ value }) => value),
      toJson,
    ),
  }));
  const [on, from, to] = ["on", "from", "to"].map((key) => scalarAt(example, key)?.text);
  const [expects, last] = [hasExpectations(example), runs.at(-1)];
  // With figures, an error can only be an expectation that is badly written.
  const misses = [...verdict.misses, ...(last && expects ? verdict.errors : [])];
  return compact({
    name: verdict.name?.[language],
    at: positionOf(verdict.at!),
    extended: prefix !== "" || undefined,
    on: from === undefined ? on : `${from}..${to ?? ""}`,
    figures: last ? { results: last.results } : failure(failures, trial),
    periods:
      from === undefined
        ? undefined
        : new Map(runs.map(({ day, results }) => [day, JSON.stringify(results)])),
    passed: expects ? passed(verdict) : undefined,
    misses: misses.map(({ message }) => (message.marked ?? message)[language]),
  });
}

/**
 * Runs every example and case, as `vigencia test` does, and also those of the rulebooks that it extends.
 * @throws VigenciaError if the rules do not load.
 */
export async function judgeAll(trial: Trial): Promise<Judgement> {
  const { book, saved } = trial;
  const graph = graphOf(book);
  const reader = new FolderReader(book.folders);
  const examples: Judged[] = [];
  for (const example of examplesOfRules(graph, true)) {
    const prefix = prefixOf(positionOf(example.at!).file);
    examples.push(await judge(pathsFrom(prefix || ".", example), prefix, graph, reader, trial));
  }
  const drafted = new Map(book.cases.map((source) => [source.name, source]));
  const added = [...drafted.keys()].filter((name) => !saved.some((file) => file.name === name));
  const kept = saved.filter(({ name }) => !book.removed?.includes(name));
  for (const file of [...kept, ...added.map((name) => ({ name, prefix: "" }))]) {
    const { name, prefix } = file;
    try {
      for (const example of examplesOfCase(parseCase(drafted.get(name) ?? reader.source(file))))
        examples.push(await judge(example, prefix, graph, reader, trial));
    } catch (error) {
      if (!(error instanceof VigenciaError)) throw error;
      const figures = failure(error.problems, trial);
      const extended = prefix !== "" || undefined;
      examples.push({ at: { file: name }, extended, figures, passed: false, misses: [] });
    }
  }
  return { examples, stamps: reader.stamps };
}
