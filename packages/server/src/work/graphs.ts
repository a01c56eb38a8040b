import { isDeepStrictEqual } from "node:util";
import { failIfAny, type Graph } from "@vigencia/dsl";
import { graphFrom } from "@vigencia/files";
import type { Book } from "../book/book.js";

/** Enough for the saved rules and the last two drafts. */
const KEPT = 3;

let recent: { readonly files: Pick<Book, "sources" | "strays">; readonly graph: Graph }[] = [];

/**
 * A book's graph, compiled once in each thread for the same text.
 * @throws VigenciaError if it does not load.
 */
export function graphOf({ path, sources, strays, unread = [] }: Book): Graph {
  failIfAny(unread);
  const files = { sources, strays };
  const entry = recent.find((each) => isDeepStrictEqual(each.files, files)) ?? {
    files,
    graph: graphFrom(path, files),
  };
  recent = [entry, ...recent.filter((each) => each !== entry)].slice(0, KEPT);
  return entry.graph;
}
