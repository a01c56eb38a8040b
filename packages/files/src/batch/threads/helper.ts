// The program of a helping thread.
import { on } from "node:events";
import { parentPort, workerData } from "node:worker_threads";
import { VigenciaError } from "@vigencia/dsl";
import { bindCase } from "@vigencia/runtime";
import type { Notation } from "../../tables/cells/notation.js";
import { matchFile, rowsOf } from "../1-read/rows.js";
import type { Page } from "../2-group/entries.js";
import { LoneRows, type Part } from "../3-compute/lone-rows.js";
import { reckoningOf } from "../3-compute/reckoning.js";
import { TiedRows } from "../3-compute/tied-rows.js";
import { textRenderer } from "../4-write/open.js";
import type { Answer, Briefing, Order, Task } from "./protocol.js";

type Doer = (task: Task) => Part | undefined;

async function prepare({
  graph,
  tree,
  source,
  work,
  format,
}: Briefing): Promise<(notation: Notation) => Doer> {
  const bound = bindCase(graph, tree);
  const file = await matchFile(source, bound, work);
  return (notation) => {
    const rows = rowsOf(file, notation, bound, work);
    const reckoning = reckoningOf(rows, bound, work);
    const renderer = format && textRenderer(rows, reckoning, format, work.language);
    if (rows.account === undefined) {
      const lone = new LoneRows(rows, reckoning, work, renderer);
      return (segment) => lone.suppose(segment as number);
    }
    const tied = new TiedRows(rows, reckoning, work, renderer);
    return (bucket) => tied.computeBucket(bucket as Page[]);
  };
}

async function serve(port: NonNullable<typeof parentPort>): Promise<void> {
  const answer = (message: Answer, moved: ArrayBuffer[] = []): void =>
    port.postMessage(message, moved);
  const orders = on(port, "message") as AsyncIterable<[Order]>;
  try {
    const begin = await prepare(workerData as Briefing);
    let doer!: Doer;
    for await (const [order] of orders) {
      if ("notation" in order) doer = begin(order.notation);
      else {
        const done = doer(order.task);
        answer({ done }, done ? [done.rendered.buffer as ArrayBuffer] : []);
      }
    }
  } catch (error) {
    if (!(error instanceof VigenciaError)) throw error;
    answer({ problems: error.problems });
  }
}

void serve(parentPort!);
