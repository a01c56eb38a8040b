import { toTree, type Mapping } from "@vigencia/dsl";
import {
  askingFor,
  BATCH_FORMATS,
  formatOf,
  PendingFile,
  protectInputs,
  runBatch,
} from "@vigencia/files";
import { bindCase, overlay, type FileSummary } from "@vigencia/runtime";
import type { Case, RunOptions } from "./case.js";
import { innardsOf, type Rulebook } from "./rulebook.js";
import { translate } from "./speaking.js";

/** How a file of rows is computed. The fields are those of `vigencia batch` and `vigencia audit`. */
export interface BatchFileOptions extends RunOptions {
  /** Laid over the rulebook's case, and under every row. */
  readonly case?: Case;
  /** The file to write: `.csv`, `.tsv`, `.txt` or `.xlsx`. */
  readonly out?: string;
  /** The heading of the column that ties rows into accounts. */
  readonly account?: string;
  /** As the case's own keys of these names. */
  readonly exclude?: Case["exclude"];
  readonly constant?: Case["constant"];
  /** How many threads compute. By default, every core that the file's size can use. */
  readonly jobs?: number;
  /** Headings by the name that they give. */
  readonly map?: Readonly<Record<string, string>>;
  readonly ignore?: readonly string[];
  /** By name, the value that each of the file's own spellings stands for. */
  readonly values?: Readonly<Record<string, Readonly<Record<string, string>>>>;
  readonly locale?: string;
  readonly sheet?: string;
  readonly remarks?: boolean;
  /** Headings of the figures billed, by result. With it, the batch is an audit. */
  readonly against?: Readonly<Record<string, string>>;
  readonly tolerance?: string;
  readonly by?: readonly string[];
  /** `done` is the share of the work, from 0 to 1. */
  readonly onProgress?: (rows: number, done: number) => void;
  /** Stops the batch, and leaves `out` as it was. */
  readonly signal?: AbortSignal;
}

/**
 * Computes or audits each row of a CSV file or a workbook.
 * @throws {@link VigenciaError} if the file as a whole cannot be read or written. Bad rows are counted in the summary.
 */
export async function batchFile(
  book: Rulebook,
  path: string,
  options: BatchFileOptions = {},
): Promise<FileSummary> {
  const { graph, language, treeOf, files } = innardsOf(book);
  const { out, exclude, constant, lang = language } = options;
  let file: PendingFile | undefined;
  try {
    const bound = bindCase(
      graph,
      askingFor(
        overlay(treeOf(options.case), toTree({ exclude, constant }) as Mapping),
        Object.keys(options.against ?? {}),
      ),
    );
    const format = out === undefined ? undefined : formatOf(out, BATCH_FORMATS);
    if (out !== undefined) {
      protectInputs(out, [path, ...files]);
      file = new PendingFile(out);
    }
    const output = format && { format, write: (bytes: Uint8Array) => file!.write(bytes) };
    const summary = await runBatch(
      bound,
      { name: path, path },
      { ...options, tolerance: options.tolerance?.toString(), language: lang, output },
    );
    file?.commit();
    return summary;
  } catch (error) {
    return translate(error, lang);
  } finally {
    file?.discard();
  }
}
