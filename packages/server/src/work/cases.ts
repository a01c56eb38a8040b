import {
  addedDoubts,
  failIfAny,
  marked,
  packTree,
  type Problem,
  readYaml,
  unpackTree,
  VigenciaError,
  withChild,
} from "@vigencia/dsl";
import { parseCase, sealRecord } from "@vigencia/files";
import { bindCase, runCase } from "@vigencia/runtime";
import type { DraftedBook } from "../book/draft.js";
import { FolderReader } from "../book/reader.js";
import { type Book, type CaseFile, casesIn, isAmongBundled } from "../book/book.js";
import { isDraft } from "../outputs/drafted.js";
import type { Calculation, OpenedCase, Workspace } from "../studio/protocol.js";
import { summaryOf } from "./case-summary.js";
import { type Asked, capped, jsonOf, sentCase } from "./exchange.js";
import { graphOf } from "./graphs.js";

function faultsOf(work: () => unknown): readonly Problem[] {
  try {
    work();
    return [];
  } catch (error) {
    if (!(error instanceof VigenciaError)) throw error;
    return error.problems;
  }
}

/** A case that cannot be read is listed with no name, and tells its faults when it is opened. */
export function listCases({ folders }: Pick<Book, "folders">): Workspace["cases"] {
  const reader = new FolderReader(folders);
  const isChangeable = folders.some(({ prefix, path }) => prefix === "" && !isAmongBundled(path));
  return casesIn(folders).map((file) => {
    let listed: Workspace["cases"][number] = { path: file.name };
    faultsOf(() => {
      const source = reader.source(file);
      const text = isChangeable && file.prefix === "" ? source.text : undefined;
      listed = { ...listed, ...summaryOf(readYaml(source, [])), text };
    });
    return listed;
  });
}

export async function openCase({ book, file }: { book: Book; file: CaseFile }): Promise<string> {
  const reader = new FolderReader(book.folders);
  const tree = ["rulebook", "examples"].reduce(
    (rest, key) => withChild(rest, key, undefined),
    parseCase(reader.source(file)),
  );
  const opened: OpenedCase = {
    case: packTree(await reader.withData(tree, file.prefix, graphOf(book))),
  };
  return jsonOf(opened);
}

/** @throws VigenciaError if the rules do not load or have a doubt that `saved` lacks, or a drafted case does not parse. */
export function checkDraft({ book, saved }: { book: DraftedBook; saved?: Book }): void {
  failIfAny([
    ...faultsOf(() => graphOf(book)),
    ...book.cases.flatMap((source) => faultsOf(() => parseCase(source))),
  ]);
  const drafted = graphOf(book);
  if (!saved || drafted.doubts.size === 0) return;
  // A draft that mends a rulebook which does not load need not settle all else.
  if (faultsOf(() => graphOf(saved)).length > 0) return;
  failIfAny(addedDoubts(drafted, graphOf(saved)).map(marked));
}

export function seal(asked: Asked<Calculation>): string {
  const { book, body, every, language } = asked;
  const bound = bindCase(graphOf(book), sentCase(unpackTree(body.case)), every);
  return capped(sealRecord(runCase(bound, asked), language, undefined, isDraft(body)));
}
