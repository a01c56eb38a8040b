import { readdirSync, readFileSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import {
  child,
  fail,
  type Graph,
  type Mapping,
  packTree,
  VigenciaError,
  withChild,
} from "@vigencia/dsl";
import {
  headingsOf,
  headingTest,
  matchColumns,
  openTable,
  parseCase,
  type Table,
} from "@vigencia/files";
import { bindCase } from "@vigencia/runtime";
import { pathInside } from "../book/inside.js";
import { FolderReader } from "../book/reader.js";
import { type Book, type CaseFile, casesIn, isAmongBundled } from "../book/book.js";
import { MEGABYTE } from "../caps.js";
import type { WordedSample } from "../studio/upload-protocol.js";
import { jsonOf } from "../work/exchange.js";
import { graphOf } from "../work/graphs.js";
import { problem } from "./messages.js";
import { tableInWords } from "./sample-words.js";

const NOT_SHARED = [
  "rulebook",
  "examples",
  "expect",
  "expect_error",
  "expect_findings",
  "expect_warnings",
];

interface Found {
  readonly file: CaseFile;
  readonly tree: Mapping;
  readonly source: { readonly name: string; readonly path: string };
  readonly isAudit: boolean;
}

/** The small tables in a case's own folder, by their whole paths. */
function tablesBeside({ name, prefix }: CaseFile, { folders }: Book): Found["source"][] {
  const root = folders.find((each) => each.prefix === prefix)!.path;
  const written = join(root, name.slice(prefix.length));
  return readdirSync(dirname(written))
    .filter((each) => /\.(?:csv|tsv|xlsx|ods)$/i.test(each))
    .sort()
    .flatMap((each) => {
      const path = pathInside(root, join(dirname(written), each));
      const found = path === undefined ? undefined : statSync(path, { throwIfNoEntry: false });
      return found?.isFile() && found.size < MEGABYTE ? [{ name: each, path: path! }] : [];
    });
}

const tableOf = (source: Found["source"], graph: Graph): Promise<Table> =>
  openTable(source, { knows: headingTest(graph, {}), units: graph.units });

/** A user's own file is shown as it is, and so is one whose case names its headings. */
async function wordingsOf({ source, tree }: Found, graph: Graph): Promise<WordedSample["inWords"]> {
  if (!isAmongBundled(source.path) || child(tree, "columns")) return {};
  const table = await tableOf(source, graph);
  const bound = bindCase(graph, tree);
  return { en: await tableInWords(table, bound, "en"), es: await tableInWords(table, bound, "es") };
}

/** What cannot be read is no example. */
async function unlessFaulty<Item>(work: () => Promise<Item[]>): Promise<Item[]> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof VigenciaError) return [];
    throw error;
  }
}

/** Each table beside a case that gives it inputs, and that no case reads as its own data. */
async function samplesIn(book: Book): Promise<Found[]> {
  const graph = graphOf(book);
  const reader = new FolderReader(book.folders);
  const opened: Omit<Found, "isAudit">[] = [];
  for (const file of casesIn(book.folders)) {
    const sources = tablesBeside(file, book);
    if (sources.length === 0) continue;
    const pairs = await unlessFaulty(async () => {
      const whole = parseCase(reader.source(file));
      const shared = NOT_SHARED.reduce((rest, key) => withChild(rest, key, undefined), whole);
      const tree = await reader.withData(shared, file.prefix, graph);
      return sources.map((source) => ({ file, tree, source }));
    });
    opened.push(...pairs);
  }
  const judged = opened
    .filter(({ source }) => !reader.stamps.has(source.path))
    .map((pair) =>
      unlessFaulty(async () => {
        const bound = bindCase(graph, pair.tree);
        const table = await tableOf(pair.source, graph);
        const headings = headingsOf(table).map((each) =>
          each.toLowerCase().replace(/^billed_/, ""),
        );
        const isAudit = bound.questions.some(({ text }) => headings.includes(text.toLowerCase()));
        const givesInputs = matchColumns(table, bound, {}).some(({ role }) => role === "input");
        return givesInputs ? [{ ...pair, isAudit }] : [];
      }),
    );
  return (await Promise.all(judged)).flat();
}

/** An audit if there is one, or else any file that can be recalculated. */
export async function findSample({ book }: { book: Book }): Promise<string> {
  const all = await samplesIn(book);
  const found = all.find(({ isAudit }) => isAudit) ?? all[0] ?? fail(problem("usage.noSample", {}));
  const { file, tree, source } = found;
  const sample: WordedSample = {
    path: file.name,
    case: packTree(tree),
    name: source.name,
    rows: readFileSync(source.path, "base64"),
    inWords: await wordingsOf(found, graphOf(book)),
  };
  return jsonOf(sample);
}
