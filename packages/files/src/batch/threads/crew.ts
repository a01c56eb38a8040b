import { join } from "node:path";
import { setImmediate } from "node:timers/promises";
import type { Worker } from "node:worker_threads";
import { type Problem, VigenciaError } from "@vigencia/dsl";
import { packageRoot } from "../../locate.js";
import type { Notation } from "../../tables/cells/notation.js";
import { problem } from "../messages.js";
import { memoryProblemOf } from "./memory.js";
import type { Answer, Briefing, Order, Task } from "./protocol.js";

/** Tasks that a helper holds, so that it has the next at hand while this thread is busy. */
const IN_HAND = 3;
/** For each thread, how many tasks may be done ahead of the one whose turn it is. */
const AHEAD = 6;

interface Helper {
  readonly worker: Worker;
  /** The numbers of its tasks, in order. */
  readonly tasks: number[];
}

/** This thread and its helpers, which share numbered tasks. */
export class Crew {
  private readonly helpers: Helper[] = [];
  private readonly results = new Map<number, unknown>();
  private failure: Error | undefined;
  private wake: (() => void) | undefined;

  async hire(count: number, briefing: Briefing): Promise<void> {
    const { Worker } = await import("node:worker_threads");
    const path = join(packageRoot(), "dist/batch-helper.cjs");
    for (let hired = 0; hired < count; hired++) {
      const helper: Helper = {
        worker: new Worker(path, { workerData: briefing, execArgv: [] }),
        tasks: [],
      };
      const died = (reason: string, known?: Problem): void =>
        this.fail(new VigenciaError([known ?? problem("internal.thread", { reason })]));
      helper.worker
        .on("message", (answer: Answer) => this.hear(helper, answer))
        .on("error", (error: Error) => died(error.message, memoryProblemOf(error)))
        .on("exit", (code) => died(`exit ${code}`));
      this.helpers.push(helper);
    }
  }

  get hasHelpers(): boolean {
    return this.helpers.length > 0;
  }

  tell(notation: Notation): void {
    for (const { worker } of this.helpers) worker.postMessage({ notation } satisfies Order);
  }

  /** Gives the results of the tasks from `first` to before `end`, in order. `doHere` does one as a helper would. */
  async *share<Given extends Task, Result>(
    first: number,
    end: number,
    taskOf: (number: number) => Given,
    doHere: (task: Given) => Result,
  ): AsyncGenerator<Result> {
    const { helpers, results } = this;
    let next = first;
    for (let due = first; due < end; due++) {
      const last = Math.min(end, due + AHEAD * (helpers.length + 1));
      while (!results.has(due)) {
        if (this.failure) throw this.failure;
        for (const { worker, tasks } of helpers)
          for (
            ;
            tasks.length < IN_HAND && next < last && (tasks.length === 0 || next + IN_HAND < end);
            next++
          ) {
            tasks.push(next);
            worker.postMessage({ task: taskOf(next) } satisfies Order);
          }
        if (next < last) {
          results.set(next, doHere(taskOf(next++)));
          await setImmediate();
        } else await new Promise<void>((wake) => (this.wake = wake));
      }
      yield results.get(due) as Result;
      results.delete(due);
    }
  }

  dismiss(): void {
    for (const { worker } of this.helpers) void worker.terminate();
  }

  private hear({ tasks }: Helper, answer: Answer): void {
    if ("problems" in answer) return this.fail(new VigenciaError(answer.problems));
    this.results.set(tasks.shift()!, answer.done);
    this.wake?.();
  }

  private fail(error: Error): void {
    this.failure ??= error;
    this.wake?.();
  }
}
