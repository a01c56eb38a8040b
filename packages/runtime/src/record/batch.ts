// The format of the record of a batch, an audit or a comparison over a file.
import { compact, type Language, type PackedTree, pick } from "@vigencia/dsl";
import type {
  AnySummary,
  ChangeTotal,
  Differences,
  RowTotals,
  SummedCause,
  SumTotal,
} from "../batch/4-count/summary.js";
import { canonicalJson, mapValues, type Seal } from "./format.js";
import { phrase } from "./messages.js";
import {
  count,
  hash,
  isObject,
  leaf,
  list,
  named,
  object,
  oneOf,
  optional,
  position,
  SEALED,
  type Shape,
  text,
} from "./shapes.js";

export const BATCH_KIND = "vigencia-batch";

type Total = SumTotal | ChangeTotal;

/** The counts and sums that a record states, of all its rows or of one group. It holds no message. */
export interface RecordedTotals extends Omit<RowTotals<Total>, "causes"> {
  readonly by?: Readonly<Record<string, string>>;
  /** `names` are those that changed. */
  readonly causes?: readonly (Pick<SummedCause, "amounts" | "mean_amounts" | "rows"> & {
    readonly names: readonly string[];
  })[];
  /** By the check's code, name and article, how many times it failed. */
  readonly findings?: Readonly<Record<string, number>>;
  readonly groups?: readonly RecordedTotals[];
}

/** What a record knows of its file of rows. */
export interface RecordedRows {
  readonly name: string;
  /** Of the file's bytes. */
  readonly sha256: string;
  readonly headings: readonly string[];
  readonly count: number;
  /** A checksum of the rows that their order does not move. Like `blocks`, it only helps to say what differs. */
  readonly unordered: number;
  /** How many rows each of `blocks` covers. */
  readonly block: number;
  readonly blocks: readonly string[];
}

/** How the rows were read and summed. Each key is a flag of the command. */
export type RecordedSettings = Readonly<Record<string, unknown>>;

type Rules = Readonly<Record<string, string>>;

/** All that the hash and signature of a batch's record cover. */
export interface BatchRecord {
  readonly kind: typeof BATCH_KIND;
  readonly format: number;
  /** Present if the rules of either run were a draft, and not law. */
  readonly draft?: true;
  readonly language: Language;
  readonly rulebook: string;
  readonly totals: RecordedTotals;
  readonly settings: RecordedSettings;
  /** What was stated, and the figures rest on. A record that has no such list is migrated when it is read. */
  readonly assumptions?: readonly string[];
  /** The headings that each name was read from. */
  readonly read: Readonly<Record<string, readonly string[]>>;
  /** The hash of each row's cells and figures, in order. */
  readonly figures: string;
  readonly output?: { readonly format: string; readonly sha256: string };
  readonly rows: RecordedRows;
  readonly case: PackedTree;
  /** The second run of a comparison. It has `rules` if they are not the first's. */
  readonly versus?: {
    readonly case: PackedTree;
    readonly changes: PackedTree;
    readonly rules?: Rules;
  };
  readonly rules: Rules;
}

export interface SealedBatch extends BatchRecord, Seal {}

// Format 1 states these fields and no others, so that later versions may add to a summary.
const COUNTS = [
  "by",
  "rows",
  "failed",
  "matched",
  "differing",
  "weight",
  "weight_left_out",
] as const;
const TOTAL = ["value", "before", "after", "difference", "unit", "rose", "fell", "same"];
const DIFFERENCES = ["overcharged", "undercharged", "net", "unit"];

function totalsOf({
  causes,
  sums,
  means,
  differences,
  ...counts
}: RowTotals<Total> & Pick<RecordedTotals, "by">): RecordedTotals {
  const each = <Item extends Total | Differences>(
    byName: Readonly<Record<string, Item>> | undefined,
    keys: readonly string[],
  ): Record<string, Item> | undefined =>
    byName &&
    mapValues(Object.entries(byName), (item) => pick(item, keys as (keyof Item)[]) as Item);
  return compact({
    ...pick(counts, COUNTS),
    differences: each(differences, DIFFERENCES),
    sums: each(sums, TOTAL),
    means: each(means, TOTAL),
    causes: causes
      ?.map(({ changes, amounts, mean_amounts, rows }) =>
        compact({ names: changes.map(({ name }) => name), amounts, mean_amounts, rows }),
      )
      .sort((a, b) => (canonicalJson([a.names, a]) < canonicalJson([b.names, b]) ? -1 : 1)),
  });
}

export function recordedTotals(summary: AnySummary): RecordedTotals {
  const findings = new Map<string, number>();
  for (const { code, rule, cite, rows } of summary.findings) {
    const key = [code, rule, cite].filter(Boolean).join(", ");
    findings.set(key, (findings.get(key) ?? 0) + rows);
  }
  return compact({
    ...totalsOf(summary),
    findings: Object.fromEntries(findings),
    groups: summary.groups?.map(totalsOf),
  });
}

const whole = leaf(phrase("whole"), (data) => Number.isSafeInteger(data) && (data as number) >= 0);
const truth = optional(leaf(phrase("truth"), (data) => typeof data === "boolean"));
const texts = optional(list(text));
const figures = (keys: readonly string[], shape: Shape): Shape =>
  optional(
    named(object({ unit: optional(text), ...Object.fromEntries(keys.map((key) => [key, shape])) })),
  );
const total = figures(["value", "before", "after", "difference"], optional(text));
const at = optional(position);
const absent = leaf(phrase("absent"), (data) => data === undefined);

const entry: Shape = (data, path) =>
  list(() => undefined)(data, path) ??
  object({ 0: text, 1: tree })({ ...(data as unknown[]) }, path);
const mapping = object({ at, entries: list(entry), text: absent, items: absent });
const tree: Shape = (data, path) => {
  if (isObject(data) && "text" in data) return object({ at, text })(data, path);
  return (isObject(data) && "items" in data ? object({ at, items: list(tree) }) : mapping)(
    data,
    path,
  );
};

export const BATCH_RECORD = object({
  ...SEALED,
  totals: object({
    rows: whole,
    failed: whole,
    differing: optional(whole),
    sums: total,
    means: total,
    differences: figures(["overcharged", "undercharged", "net"], text),
    groups: optional(list(object({ by: named(text) }))),
  }),
  settings: object({
    map: optional(named(text)),
    against: optional(named(text)),
    values: optional(named(named(text))),
    ...Object.fromEntries(
      ["account", "locale", "sheet", "tolerance", "weight"].map((key) => [key, optional(text)]),
    ),
    ...Object.fromEntries(["ignore", "sum", "mean", "by"].map((key) => [key, texts])),
    ...Object.fromEntries(
      ["monthly", "causes", "strict", "remarks", "draft", "ignoreRest", "dated"].map((key) => [
        key,
        truth,
      ]),
    ),
  }),
  assumptions: texts,
  read: named(list(text)),
  figures: hash,
  output: optional(object({ format: oneOf("csv", "tsv", "txt", "xlsx"), sha256: hash })),
  rows: object({
    name: text,
    sha256: hash,
    headings: list(text),
    count: whole,
    unordered: whole,
    block: count,
    blocks: list(text),
  }),
  case: mapping,
  versus: optional(object({ case: mapping, changes: mapping, rules: optional(named(text)) })),
});
