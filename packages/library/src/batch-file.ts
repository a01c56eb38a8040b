import { fail, misspelt, toTree, type Mapping } from "@vigencia/dsl";
import { JobFiles, type Versus } from "@vigencia/files";
import {
  type AnySummary,
  type FileComparison,
  type FileSummary,
  overlay,
  type RowsSummary,
} from "@vigencia/runtime";
import type { Case, Columns, RunOptions } from "./case.js";
import { problem } from "./messages.js";
import { innardsOf, type Rulebook } from "./rulebook.js";
import { translate } from "./speaking.js";

/** How a file of rows is computed. The fields are those of `vigencia batch` and `vigencia audit`. */
export interface BatchFileOptions extends RunOptions, Columns {
  /** Laid over the rulebook's case, and under every row. */
  readonly case?: Case;
  /** The file to write: `.csv`, `.tsv`, `.txt` or `.xlsx`. */
  readonly out?: string;
  /** As the case's own key of this name. */
  readonly assume?: Case["assume"];
  /** No column that matches nothing was meant to be read. `ignore: "rest"` says the same. */
  readonly ignoreRest?: boolean;
  /** How many threads compute. By default, every core that the file's size can use. */
  readonly jobs?: number;
  readonly remarks?: boolean;
  /** The largest difference that still matches: `"0.5"` in the result's unit, or `"1%"` of it. */
  readonly tolerance?: string;
  /** Results, or columns that are read, to add up and to average. */
  readonly sum?: readonly string[];
  readonly mean?: readonly string[];
  /** Headings or names to sum by, or `month` or `year`. */
  readonly by?: readonly string[];
  /** The heading of the column that says how many each row stands for. */
  readonly weight?: string;
  /** The file of sums and groups to write: `.csv`, `.xlsx` or `.html`. */
  readonly summary?: string;
  /** The record to write, for {@link verifyBatch}. */
  readonly seal?: string;
  /** An Ed25519 private key in PEM form, to sign the record with. */
  readonly sign?: string;
  /** `done` is the share of the work, from 0 to 1. */
  readonly onProgress?: (rows: number, done: number) => void;
  /** Stops the batch, and leaves each file as it was. */
  readonly signal?: AbortSignal;
}

/** How a file of rows is compared. The fields are those of `vigencia compare`. */
export interface CompareFileOptions extends Omit<BatchFileOptions, "against" | "tolerance"> {
  /** Another rulebook for the second run. */
  readonly rules?: Rulebook;
  /** Also add up each row's causes. By default, only for a `summary` in `.html` or `.xlsx`. */
  readonly causes?: boolean;
}

const LISTS = ["sum", "mean", "by"] as const;
const OF_TOTALS = [...LISTS, "weight", "summary", "seal", "sign", "causes"];
const OTHERS = ["case", "lang", "out", "map", "signal", "sheet", "strict", "values"];

/** A misspelt `weight` would give other sums without a word. Any other key that is not known is let be. */
function checkOptions(options: BatchFileOptions): void {
  for (const key of Object.keys(options)) {
    const [meant] = misspelt([key], [...OF_TOTALS, ...OTHERS]);
    if (meant && OF_TOTALS.includes(meant)) fail(problem("unknown-key.option", { key, meant }));
  }
  for (const key of LISTS)
    if (typeof options[key] === "string") fail(problem("usage.list", { key }));
}

async function runFile(
  book: Rulebook,
  path: string,
  options: BatchFileOptions & CompareFileOptions,
  changes?: Case,
): Promise<AnySummary> {
  const { graph, language, treeOf, files } = innardsOf(book);
  const { exclude, constant, assume, ignore, sign, lang = language } = options;
  try {
    checkOptions(options);
    const tree = overlay(treeOf(options.case), toTree({ exclude, constant, assume }) as Mapping);
    const second = innardsOf(options.rules ?? book);
    const versus: Versus | undefined = changes && {
      graph: second.graph,
      tree: treeOf(changes, tree),
      changes: toTree(changes) as Mapping,
    };
    const settings = {
      ...options,
      ...(ignore === "rest" ? { ignore: [], ignoreRest: true } : { ignore }),
      tolerance: options.tolerance?.toString(),
      language: lang,
      versus,
    };
    const written = new JobFiles({ ...options, key: sign }, [path, ...files, ...second.files]);
    return await written.run({ graph, tree, source: { name: path, path }, settings });
  } catch (error) {
    return translate(error, lang);
  }
}

/**
 * Computes each row of a CSV file or a workbook, and adds the rows up by group.
 * @throws {@link VigenciaError} if the file as a whole cannot be read or written. Bad rows are counted in the summary.
 */
export function batchFile(
  book: Rulebook,
  path: string,
  options: BatchFileOptions & { readonly by: readonly string[]; readonly against?: undefined },
): Promise<RowsSummary>;
/** The same with no groups, or for an audit, whose groups also have its counts and differences. */
export function batchFile(
  book: Rulebook,
  path: string,
  options?: BatchFileOptions,
): Promise<FileSummary>;
export function batchFile(
  book: Rulebook,
  path: string,
  options: BatchFileOptions = {},
): Promise<AnySummary> {
  return runFile(book, path, options);
}

/**
 * Computes each row of a file as it is, and again with `changes`, which win over the row's own cells.
 * @throws {@link VigenciaError} as {@link batchFile} does.
 */
export async function compareFile(
  book: Rulebook,
  path: string,
  changes: Case,
  options: CompareFileOptions = {},
): Promise<FileComparison> {
  return (await runFile(
    book,
    path,
    { ...options, against: undefined },
    changes ?? {},
  )) as FileComparison;
}
