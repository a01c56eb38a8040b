// What comes into a task from a request, and what goes back as its answer.
import {
  child,
  fail,
  type Language,
  languageProblem,
  type Mapping,
  type Tree,
} from "@vigencia/dsl";
import { filesNamedBy } from "@vigencia/files";
import type { Book } from "../book/book.js";
import { CAPS } from "../caps.js";
import { problem } from "../messages.js";

/** A request's rulebook, query and body. */
export interface Asked<Body, Rules extends Book = Book> {
  readonly book: Rules;
  readonly language: Language;
  readonly strict?: boolean;
  readonly every?: "month" | "year";
  readonly body: Body;
}

/** A case that came in a request, and so must hold all of its own data. */
export function sentCase(tree: Tree): Mapping {
  if (tree.kind !== "map") return fail(languageProblem("bad-value.data", {}, tree.at));
  if (child(tree, "rulebook")) fail(problem("file.named", { key: "rulebook" }, tree.at));
  if (filesNamedBy(tree).length > 0) fail(problem("file.named", { key: "file" }, tree.at));
  return tree;
}

export function capped(answer: string): string {
  return answer.length > CAPS.answer ? fail(problem("limit.size", {})) : answer;
}

/** An answer is written out in its thread, since text crosses to the main one at little cost. */
export function jsonOf(data: unknown): string {
  try {
    return capped(JSON.stringify(data));
  } catch (error) {
    // Longer than any string can be.
    if (error instanceof RangeError) fail(problem("limit.size", {}));
    throw error;
  }
}
