import {
  ALWAYS,
  daysIn,
  fail,
  lineAt,
  parseDay,
  parsePeriod,
  parseSinglePeriod,
  type Label,
  type Position,
} from "@vigencia/dsl";
import { RECORD_FORMAT, RECORD_KIND, type SealedRecord } from "./format.js";
import { phrase, problem } from "./messages.js";

type Misfit = { readonly path: string; readonly wanted: Label } | undefined;
type Shape = (data: unknown, path: string) => Misfit;

const DEEPEST = 200;

const isObject = (data: unknown): data is Record<string, unknown> =>
  typeof data === "object" && data !== null && !Array.isArray(data);

function firstMisfit<Item>(items: Iterable<Item>, test: (item: Item) => Misfit): Misfit {
  for (const item of items) {
    const misfit = test(item);
    if (misfit) return misfit;
  }
  return undefined;
}

const leaf =
  (wanted: Label, fits: (data: unknown) => boolean): Shape =>
  (data, path) =>
    fits(data) ? undefined : { path, wanted };
const textThat = (wanted: Label, fits: (text: string) => boolean): Shape =>
  leaf(wanted, (data) => typeof data === "string" && fits(data));
const oneOf = (...choices: readonly string[]): Shape =>
  textThat(phrase("oneOf", { choices: choices.join(", ") }), (data) => choices.includes(data));
const optional =
  (shape: Shape): Shape =>
  (data, path) =>
    data === undefined ? undefined : shape(data, path);
const list =
  (item: Shape, least = 0): Shape =>
  (data, path) =>
    Array.isArray(data) && data.length >= least
      ? firstMisfit(data.entries(), ([index, each]) => item(each, `${path}[${index}]`))
      : { path, wanted: phrase(least > 0 ? "filled" : "list") };
const object =
  (fields: Readonly<Record<string, Shape>>): Shape =>
  (data, path) =>
    isObject(data)
      ? firstMisfit(Object.entries(fields), ([key, shape]) =>
          shape(data[key], path ? `${path}.${key}` : key),
        )
      : { path, wanted: phrase("object") };
const named =
  (item: Shape): Shape =>
  (data, path) =>
    isObject(data)
      ? firstMisfit(Object.entries(data), ([key, each]) => item(each, `${path}.${key}`))
      : { path, wanted: phrase("object") };

const text = textThat(phrase("text"), () => true);
const day = textThat(phrase("day"), (data) => parseDay(data) !== undefined);
const count = leaf(phrase("count"), (data) => Number.isSafeInteger(data) && (data as number) > 0);
const plain = leaf(
  phrase("value"),
  (data) => typeof data === "string" || typeof data === "boolean",
);
const value: Shape = (data, path) =>
  (Array.isArray(data) ? list(value) : isObject(data) ? named(value) : plain)(data, path);

const given = object({
  from: optional(day),
  to: optional(day),
  grain: optional(oneOf("day", "month", "quarter", "year")),
  held_since: optional(day),
  value,
  source: optional(
    object({ file: text, line: optional(count), column: optional(count), cell: optional(text) }),
  ),
});
const series = list(given);
const period = textThat(phrase("period"), (data) => parseSinglePeriod(data) !== undefined);
const bill = object({
  on: period,
  period: textThat(phrase("period"), (data) =>
    Number.isFinite(daysIn(parsePeriod(data) ?? ALWAYS)),
  ),
  inputs: named(given),
});
const reference = object({ id: text, version: count });
const remarks = list(object({ code: text, message: text }));

const RECORD = object({
  format: count,
  language: oneOf("en", "es"),
  rulebook: text,
  runs: list(
    object({
      on: day,
      results: named(object({ value, unit: optional(text) })),
      documents: list(reference),
      applied: list(text),
      findings: remarks,
      warnings: remarks,
    }),
    1,
  ),
  case: object({
    periods: list(period, 1),
    bills: optional(list(bill, 1)),
    constant: optional(list(text)),
    known: optional(day),
    options: named((data, path) => (data === true ? undefined : day(data, path))),
    get: list(text, 1),
    inputs: named(series),
    lookups: named(
      list(object({ by: list(text), rows: list(object({ key: list(value), values: series })) })),
    ),
  }),
  trace: list(
    object({
      name: text,
      arguments: optional(list(value)),
      day,
      value,
      unit: optional(text),
      definition: optional(reference),
      displaced: optional(reference),
      branches: optional(list(object({}))),
      lost: optional(list(reference)),
      checks: optional(list(object({}))),
    }),
  ),
  rules: named(text),
  sha256: textThat(phrase("hash"), (data) => /^[0-9a-f]{64}$/.test(data)),
  signature: optional(object({ algorithm: oneOf("Ed25519"), public_key: text, value: text })),
});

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
 * Reads a record's text, and holds it to its format.
 * @throws VigenciaError if it is no record, a newer one, or malformed.
 */
export function readRecord(written: string, file: string): SealedRecord {
  const json = written.replace(/^\uFEFF/, "");
  const data = parse(json, file);
  if (!isObject(data) || data.kind !== RECORD_KIND)
    fail(problem("bad-value.notRecord", {}, { file }));
  if (typeof data.format === "number" && data.format > RECORD_FORMAT)
    fail(problem("bad-value.newer", { format: data.format, known: RECORD_FORMAT }, { file }));
  checkStructure(json, file);
  const misfit = RECORD(data, "");
  return misfit
    ? fail(problem("bad-value.part", misfit, { file }))
    : (data as unknown as SealedRecord);
}
