import type { Graph, Problem, Tree } from "@vigencia/dsl";
import type { Notation } from "../../tables/cells/notation.js";
import type { DataSource } from "../../tables/table.js";
import type { Page } from "../2-group/entries.js";
import type { RenderedFormat } from "../4-write/output.js";
import type { RowWork } from "../settings.js";

/** What a helping thread starts with. It reads the file for itself. */
export interface Briefing {
  readonly graph: Graph;
  readonly tree: Tree;
  readonly source: DataSource;
  readonly work: RowWork;
  readonly format: RenderedFormat | undefined;
}

/** A segment of the file by its number, or a bucket's entries. */
export type Task = number | readonly Page[];

/** A thread is first told the notation, and then given tasks, which it answers in order. */
export type Order = { readonly notation: Notation } | { readonly task: Task };

export type Answer = { readonly done: unknown } | { readonly problems: readonly Problem[] };
