import { fail, lineAt, type Position } from "@vigencia/dsl";
import { BATCH_KIND, BATCH_RECORD, type SealedBatch } from "./batch.js";
import { RECORD_FORMAT, RECORD_KIND, type SealedRecord } from "./format.js";
import { problem } from "./messages.js";
import { RUN_RECORD } from "./run-shape.js";
import { isObject } from "./shapes.js";

const DEEPEST = 200;

function positionIn(name: string, json: string, offset: number): Position {
  const { line, start } = lineAt({ name, text: json }, offset);
  return { file: name, line, column: offset - start + 1 };
}

/** Just past the text that opens at `start`. A pattern would overflow the stack on many escapes. */
function endOfText(json: string, start: number): number {
  let at = start + 1;
  while (json[at] !== '"') at += json[at] === "\\" ? 2 : 1;
  return at + 1;
}

/** `JSON.parse` keeps the last of two equal keys, so the first could show a reader what no hash covers. */
function checkStructure(json: string, file: string): void {
  const open: Set<string>[] = [];
  let [start, end] = [0, 0];
  for (let at = 0; at < json.length; at++) {
    const sign = json[at];
    if (sign === '"') {
      [start, end] = [at, endOfText(json, at)];
      at = end - 1;
    } else if (sign === "]" || sign === "}") open.pop();
    else if ((sign === "[" || sign === "{") && open.push(new Set()) > DEEPEST)
      fail(problem("limit.depth", { depth: DEEPEST }, positionIn(file, json, at)));
    if (sign !== ":") continue;
    const [keys, quoted] = [open.at(-1)!, json.slice(start, end)];
    const key = JSON.parse(quoted) as string;
    if (keys.has(key))
      fail(problem("duplicate-key.record", { key: quoted }, positionIn(file, json, start)));
    keys.add(key);
  }
}

function parse(json: string, file: string): unknown {
  try {
    return JSON.parse(json);
  } catch (error) {
    const offset = /at position (\d+)/.exec(String(error))?.[1];
    return fail(
      problem("syntax.record", {}, offset ? positionIn(file, json, Number(offset)) : { file }),
    );
  }
}

/**
 * Reads the text of a record of either kind, and holds it to its format.
 * @throws VigenciaError if it is no record, a newer one, or malformed.
 */
export function readRecord(written: string, file: string): SealedRecord | SealedBatch {
  const json = written.replace(/^\uFEFF/, "");
  const data = parse(json, file);
  if (!isObject(data) || (data.kind !== RECORD_KIND && data.kind !== BATCH_KIND))
    fail(problem("bad-value.notRecord", {}, { file }));
  if (typeof data.format === "number" && data.format > RECORD_FORMAT)
    fail(problem("bad-value.newer", { format: data.format, known: RECORD_FORMAT }, { file }));
  checkStructure(json, file);
  const misfit = (data.kind === BATCH_KIND ? BATCH_RECORD : RUN_RECORD)(data, "");
  return misfit
    ? fail(problem("bad-value.part", misfit, { file }))
    : (data as unknown as SealedRecord | SealedBatch);
}
