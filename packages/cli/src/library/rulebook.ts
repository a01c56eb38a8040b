import {
  compile,
  type Diagnostic,
  fail,
  type Graph,
  type Language,
  languageProblem,
  mapping,
  type Mapping,
  toDiagnostic,
  toTree,
  VigenciaError,
  withChild,
} from "@vigencia/dsl";
import {
  bindCase,
  describeName,
  type NameSummary,
  type Outcome,
  overlay,
  type Run,
  runCase,
  type TimelineEntry,
  timelineOf,
  toRun,
} from "@vigencia/runtime";
import { problem } from "../messages.js";
import type { Case, HistoryOptions, LanguageOptions, RunOptions } from "./case.js";

/** A checked rulebook. It holds no state, so one may serve any number of cases. */
export interface Rulebook {
  readonly name: string;
  readonly title?: string;
  /** What `vigencia check` warns of. */
  readonly warnings: readonly Diagnostic[];
  /**
   * The figures for the date `on`.
   * @throws {@link VigenciaError} if they cannot be computed.
   */
  evaluate(question?: Case, options?: RunOptions): Run;
  /** One run for each month or year from `from` to `to`. */
  history(question?: Case, options?: HistoryOptions): Run[];
  /** The resolutions in date order, and with `on`, where each stands that day. */
  timeline(
    view?: Pick<Case, "on" | "known" | "options">,
    options?: LanguageOptions,
  ): TimelineEntry[];
  /** One name's definitions through time, or on the day `on`, and the inputs that it may need. */
  show(
    name: string,
    view?: Pick<Case, "on" | "known" | "options">,
    options?: LanguageOptions,
  ): NameSummary;
}

/** Rethrows a failure with its diagnostics in the caller's language. */
export function translate(error: unknown, language: Language | undefined): never {
  throw error instanceof VigenciaError ? new VigenciaError(error.problems, language) : error;
}

function speaking<T>(language: Language, work: (language: Language) => T): T {
  if (language !== "en" && language !== "es")
    fail(problem("usage.language", { text: String(language) }));
  try {
    return work(language);
  } catch (error) {
    return translate(error, language);
  }
}

/** `under` is a case that every question is laid over. */
export function rulebookOf(
  graph: Graph,
  usual: Language = "en",
  under: Mapping = mapping([]),
): Rulebook {
  const treeOf = (question: Case = {}): Mapping => {
    const tree = toTree(question);
    return tree.kind === "map"
      ? overlay(under, tree)
      : fail(languageProblem("bad-value.data", {}, tree.at));
  };
  const single = (question: Case | undefined, options: RunOptions): Outcome =>
    runCase(
      bindCase(graph, withChild(withChild(treeOf(question), "from", undefined), "to", undefined)),
      options,
    )[0]!;
  return {
    name: graph.name,
    title: graph.title?.[usual],
    warnings: graph.warnings.map((warning) => toDiagnostic(warning, usual)),
    evaluate: (question, options = {}) =>
      speaking(options.lang ?? usual, (language) => toRun(single(question, options), language)),
    history: (question, options = {}) =>
      speaking(options.lang ?? usual, (language) =>
        runCase(bindCase(graph, treeOf(question), options.every), options).map((outcome) =>
          toRun(outcome, language),
        ),
      ),
    timeline: (view, options) =>
      speaking(options?.lang ?? usual, (language) => {
        const { facts, periods } = bindCase(graph, treeOf(view));
        return timelineOf(facts, periods.at(-1)?.to, language);
      }),
    show: (name, view, options) =>
      speaking(options?.lang ?? usual, (language) => {
        const { facts, periods } = bindCase(graph, treeOf(view));
        return describeName(name, facts, periods.at(-1)?.to, language);
      }),
  };
}

/**
 * Compiles a rulebook from the text of its files, by file name. One must be `rulebook.yaml`.
 * @throws {@link VigenciaError} with every fault found.
 */
export function compileRulebook(
  files: Readonly<Record<string, string>>,
  options: LanguageOptions = {},
): Rulebook {
  return speaking(options.lang ?? "en", (language) =>
    rulebookOf(compile(Object.entries(files).map(([name, text]) => ({ name, text }))), language),
  );
}
