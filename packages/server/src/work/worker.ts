// The entry of each thread of a pool.
import { type Problem, VigenciaError } from "@vigencia/dsl";
import { draftDocument } from "../outputs/documents.js";
import { findSample } from "../outputs/sample.js";
import { packSite } from "../outputs/site.js";
import { batch } from "./batch.js";
import { checkDraft, listCases, openCase, seal } from "./cases.js";
import { judgeAll } from "./examples.js";
import { diff, document } from "./law.js";
import { compare, names, run, show, timeline } from "./questions.js";
import { rows, verify } from "./rows.js";
import {
  batchFile,
  readCodes,
  readColumns,
  readData,
  readRow,
  readTerms,
  summarise,
} from "./uploaded.js";

const TASKS = {
  run,
  compare,
  batch,
  rows,
  verify,
  timeline,
  names,
  show,
  document,
  diff,
  listCases,
  openCase,
  checkDraft,
  seal,
  judgeAll,
  readData,
  readColumns,
  readCodes,
  readRow,
  readTerms,
  batchFile,
  summarise,
  draftDocument,
  packSite,
  findSample,
};

export type Tasks = typeof TASKS;

/** A thrown error would lose its problems on the way out of the thread. */
export type Answer = { readonly result: unknown } | { readonly problems: readonly Problem[] };

/** @public The pool calls it by name. */
export async function perform(task: { name: keyof Tasks; input: never }): Promise<Answer> {
  try {
    return { result: await TASKS[task.name](task.input) };
  } catch (error) {
    if (!(error instanceof VigenciaError)) throw error;
    return { problems: error.problems };
  }
}
