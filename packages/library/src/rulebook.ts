import {
  type Diagnostic,
  fail,
  type Graph,
  labelAt,
  type Language,
  languageProblem,
  mapping,
  type Mapping,
  toDiagnostic,
  toTree,
  withChild,
} from "@vigencia/dsl";
import {
  AUDIT_FORMATS,
  auditFile,
  type AuditFormat,
  DECLARED_FORMATS,
  declaredFile,
  type DeclaredFormat,
  diffPage,
  type Page,
  PAGE_FORMATS,
  pageFile,
  type PageFormat,
} from "@vigencia/report";
import {
  bindCase,
  compareCases,
  comparisonData,
  compileTexts,
  describeName,
  diffData,
  diffOfLaw,
  fillReport,
  lawViewOf,
  overlay,
  reportData,
  runCase,
  runSingle,
  sharedHistoryData,
  solutionData,
  solveCase,
  timelineOf,
  toRun,
  traceOf,
  type ComparisonData,
  type DiffData,
  type FilledReport,
  type Goal,
  type LawDiff,
  type NameSummary,
  type Outcome,
  type ReportData,
  type Run,
  type SharedHistoryData,
  type SolutionData,
  type TimelineEntry,
} from "@vigencia/runtime";
import { problem } from "./messages.js";
import {
  caseOf,
  loneResults,
  tiedResults,
  type BatchResult,
  type BatchRow,
  type Underlay,
} from "./batch.js";
import type { Case, FileOptions, HistoryOptions, LanguageOptions, RunOptions } from "./case.js";
import {
  type DocumentOptions,
  documentPage,
  type DocumentSubject,
  type LawQuestion,
} from "./law.js";
import { speaking } from "./speaking.js";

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
  /** One run for each of `bills`, or for each month or year from `from` to `to`. */
  history(question?: Case, options?: HistoryOptions): Run[];
  /** The same runs as JSON, with their steps listed once for them all. */
  sharedTrace(question?: Case, options?: HistoryOptions): SharedHistoryData;
  /**
   * Lays each row over the case, and yields what comes of it, in order and in constant memory.
   * A row that fails yields its errors, and spoils no other.
   */
  batch<Row extends BatchRow>(
    question: Case | undefined,
    rows: Iterable<Row> | AsyncIterable<Row>,
    options?: RunOptions,
  ): AsyncGenerator<BatchResult<Row>, void>;
  /**
   * The same, with the rows tied into accounts by the key `account` of each, or of its `inputs`.
   * It reads all the rows before it computes any.
   */
  batchAccounts<Row extends BatchRow>(
    question: Case | undefined,
    rows: Iterable<Row> | AsyncIterable<Row>,
    account: string,
    options?: RunOptions,
  ): AsyncGenerator<BatchResult<Row>, void>;
  /** The audit report of a run or a history, as HTML or Markdown text. */
  explain(question: Case | undefined, options: FileOptions<"html" | "md">): Promise<string>;
  /** The live spreadsheet's bytes. */
  explain(question: Case | undefined, options: FileOptions<"xlsx">): Promise<Uint8Array>;
  /** The audit report as a Word document's bytes. */
  explain(question: Case | undefined, options: FileOptions<"docx">): Promise<Uint8Array>;
  /** Either, where the format is known only when the program runs. */
  explain(
    question: Case | undefined,
    options: FileOptions<AuditFormat>,
  ): Promise<string | Uint8Array>;
  /** The same, where that format may be Word's. */
  explain(
    question: Case | undefined,
    options: FileOptions<AuditFormat | PageFormat>,
  ): Promise<string | Uint8Array>;
  /** One resolution, or the consolidated law of a day, as HTML or Markdown text. */
  document(subject: DocumentSubject, options: DocumentOptions<"html" | "md">): Promise<string>;
  /** The same as a Word document's bytes. */
  document(subject: DocumentSubject, options: DocumentOptions<"docx">): Promise<Uint8Array>;
  /** Either, where the format is known only when the program runs. */
  document(subject: DocumentSubject, options: DocumentOptions): Promise<string | Uint8Array>;
  /** What differs between the law of a day and the same with `changes` laid over it. */
  diff(question: LawQuestion, changes: LawQuestion, options?: DiffOptions): DiffData;
  /** Those differences as HTML or Markdown text. */
  diffFile(
    question: LawQuestion,
    changes: LawQuestion,
    options: DiffOptions & DocumentOptions<"html" | "md">,
  ): Promise<string>;
  /** The same as a Word document's bytes. */
  diffFile(
    question: LawQuestion,
    changes: LawQuestion,
    options: DiffOptions & DocumentOptions<"docx">,
  ): Promise<Uint8Array>;
  /** Either, where the format is known only when the program runs. */
  diffFile(
    question: LawQuestion,
    changes: LawQuestion,
    options: DiffOptions & DocumentOptions,
  ): Promise<string | Uint8Array>;
  /** Runs a case, runs it again with `changes` laid over it, and says what moved each figure. */
  compare(question: Case | undefined, changes: Case, options?: CompareOptions): ComparisonData;
  /** The value of one input that gives a result. */
  solve(question: Case | undefined, goal: Goal, options?: RunOptions): SolutionData;
  /** A report that the rulebook declares, as data. */
  report(name: string, question?: Case, options?: RunOptions): ReportData;
  /** A report that the rulebook declares, as a file's text. */
  reportFile(
    name: string,
    question: Case | undefined,
    options: FileOptions<"html" | "md" | "csv">,
  ): string;
  /** The same as a workbook's bytes. */
  reportFile(name: string, question: Case | undefined, options: FileOptions<"xlsx">): Uint8Array;
  /** Either, where the format is known only when the program runs. */
  reportFile(
    name: string,
    question: Case | undefined,
    options: FileOptions<DeclaredFormat>,
  ): string | Uint8Array;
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

/** How two runs are compared. */
export interface CompareOptions extends RunOptions {
  /** Another rulebook for the second run. */
  readonly rules?: Rulebook;
}

/** How two laws are compared. */
export interface DiffOptions extends LanguageOptions {
  /** Another rulebook for the second law. */
  readonly rules?: Rulebook;
}

/** What stands behind a `Rulebook`, for the parts of the library that need Node. */
export interface Innards {
  readonly graph: Graph;
  readonly language: Language;
  /** Lays a question over `base`, or else over the case that it was loaded with. */
  readonly treeOf: (question?: Case, base?: Mapping) => Mapping;
  /** The paths of the files that it was loaded from. */
  readonly files: readonly string[];
}

const innards = new WeakMap<Rulebook, Innards>();

export function innardsOf(book: Rulebook): Innards {
  return innards.get(book) ?? fail(problem("usage.rulebook", {}));
}

function known<Format extends string>(format: Format, formats: readonly Format[]): Format {
  return formats.includes(format)
    ? format
    : fail(
        problem("usage.choice", {
          text: "format",
          value: String(format),
          choices: formats.join(", "),
        }),
      );
}

/** A case without its history's first and last period. */
function undated(tree: Mapping): Mapping {
  return withChild(withChild(tree, "from", undefined), "to", undefined);
}

/** `under` is a case that every question is laid over. */
export function rulebookOf(
  graph: Graph,
  usual: Language = "en",
  under: Mapping = mapping([]),
  files: readonly string[] = [],
): Rulebook {
  const treeOf = (question: Case = {}, base = under): Mapping => {
    const tree = toTree(question);
    return tree.kind === "map"
      ? overlay(base, tree)
      : fail(languageProblem("bad-value.data", {}, tree.at));
  };
  const single = (question: Case | undefined, options: RunOptions): Outcome =>
    runSingle(bindCase(graph, undated(treeOf(question))), options);
  const underlayOf = (question: Case | undefined, options: RunOptions): Underlay =>
    speaking(options.lang ?? usual, (language) => {
      const tree = undated(treeOf(question));
      const read = (row: BatchRow): Mapping => treeOf(caseOf(row), mapping([]));
      return { bound: bindCase(graph, tree), tree, read, options, language };
    });
  const filled = (name: string, question: Case | undefined, options: RunOptions): FilledReport =>
    fillReport(name, bindCase(graph, treeOf(question)), options);
  const explain = async (
    question: Case | undefined,
    options: FileOptions<AuditFormat | PageFormat>,
  ): Promise<string | Uint8Array> =>
    speaking(options.lang ?? usual, (language) => {
      const tree = treeOf(question);
      return auditFile(
        traceOf(runCase(bindCase(graph, tree, options.every), options)),
        known(options.format, AUDIT_FORMATS),
        { ...options, language },
        labelAt(tree, "name"),
      );
    });
  const reportFile = (
    name: string,
    question: Case | undefined,
    options: FileOptions<DeclaredFormat>,
  ): string | Uint8Array =>
    speaking(options.lang ?? usual, (language) =>
      declaredFile(filled(name, question, options), known(options.format, DECLARED_FORMATS), {
        ...options,
        language,
      }),
    );
  const written = async (
    options: DocumentOptions,
    pageIn: (language: Language) => Page,
  ): Promise<string | Uint8Array> =>
    speaking(options.lang ?? usual, (language) =>
      pageFile({ ...pageIn(language), draft: options.draft }, known(options.format, PAGE_FORMATS)),
    );
  const compared = (
    question: LawQuestion,
    changes: LawQuestion,
    { rules }: DiffOptions,
  ): LawDiff => {
    const tree = treeOf(question);
    const other = rules ? innardsOf(rules).graph : graph;
    return diffOfLaw(lawViewOf(graph, tree), lawViewOf(other, treeOf(changes, tree)));
  };
  const book: Rulebook = {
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
    sharedTrace: (question, options = {}) =>
      speaking(options.lang ?? usual, (language) =>
        sharedHistoryData(
          runCase(bindCase(graph, treeOf(question), options.every), options),
          language,
        ),
      ),
    async *batch(question, rows, options = {}) {
      yield* loneResults(rows, underlayOf(question, options));
    },
    async *batchAccounts(question, rows, account, options = {}) {
      yield* tiedResults(rows, account, underlayOf(question, options));
    },
    explain: explain as Rulebook["explain"],
    document: ((subject: DocumentSubject, options: DocumentOptions) =>
      written(options, (language) =>
        documentPage(graph, subject, treeOf, { ...options, language }),
      )) as Rulebook["document"],
    diff: (question, changes, options = {}) =>
      speaking(options.lang ?? usual, (language) =>
        diffData(compared(question, changes, options), language),
      ),
    diffFile: ((
      question: LawQuestion,
      changes: LawQuestion,
      options: DiffOptions & DocumentOptions,
    ) =>
      written(options, (language) =>
        diffPage(compared(question, changes, options), { ...options, language }),
      )) as Rulebook["diffFile"],
    compare: (question, changes, options = {}) =>
      speaking(options.lang ?? usual, (language) => {
        const tree = treeOf(question);
        const second = {
          graph: options.rules ? innardsOf(options.rules).graph : graph,
          tree: treeOf(changes, tree),
        };
        return comparisonData(compareCases({ graph, tree }, second, options), language);
      }),
    solve: (question, goal, options = {}) =>
      speaking(options.lang ?? usual, (language) =>
        solutionData(solveCase(graph, treeOf(question), goal, options), language),
      ),
    report: (name, question, options = {}) =>
      speaking(options.lang ?? usual, (language) =>
        reportData(filled(name, question, options), language),
      ),
    reportFile: reportFile as Rulebook["reportFile"],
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
  Object.defineProperty(book, "untyped", { value: book });
  innards.set(book, { graph, language: usual, treeOf, files });
  return book;
}

/**
 * Compiles a rulebook from the text of its files, by file name. One must be `rulebook.yaml`.
 * The files of a rulebook that it `extends` have that name or path before theirs: `co-gas/rulebook.yaml`.
 * @throws {@link VigenciaError} with every fault found.
 */
export function compileRulebook(
  files: Readonly<Record<string, string>>,
  options: LanguageOptions = {},
): Rulebook {
  return speaking(options.lang ?? "en", (language) => rulebookOf(compileTexts(files), language));
}
