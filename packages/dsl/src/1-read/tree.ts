import { problem } from "../diagnostics/messages.js";
import type { Place } from "../diagnostics/place.js";
import { fail } from "../diagnostics/problem.js";
import { LIMITS } from "../values/limits.js";
import { Decimal } from "../values/numbers.js";

/** Scalars are text. What they mean depends on where they stand, never on YAML's guess. */
export interface Scalar {
  readonly kind: "scalar";
  readonly text: string;
  readonly at?: Place;
  /** The YAML tag before it, which is no part of `text`. */
  readonly tag?: string;
}
export interface List {
  readonly kind: "list";
  readonly items: readonly Tree[];
  readonly at?: Place;
}
export interface Entry {
  readonly key: Scalar;
  readonly value: Tree;
}
export interface Mapping {
  readonly kind: "map";
  readonly entries: ReadonlyMap<string, Entry>;
  readonly at?: Place;
}

/** A file's data, or a program's, with the place of each part where it has one. */
export type Tree = Scalar | List | Mapping;

export function scalar(text: string, at?: Place): Scalar {
  return { kind: "scalar", text, at };
}

export function mapping(entries: Iterable<Entry>, at?: Place): Mapping {
  return {
    kind: "map",
    entries: new Map([...entries].map((entry) => [entry.key.text, entry])),
    at,
  };
}

// These give nothing for a part of the wrong shape, which the schema check has already reported.

export function child(tree: Tree | undefined, key: string): Tree | undefined {
  return tree?.kind === "map" ? tree.entries.get(key)?.value : undefined;
}

export function scalarAt(tree: Tree | undefined, key: string): Scalar | undefined {
  const found = child(tree, key);
  return found?.kind === "scalar" ? found : undefined;
}

export function entriesOf(tree: Tree | undefined): Entry[] {
  return tree?.kind === "map" ? [...tree.entries.values()] : [];
}

export function itemsOf(tree: Tree | undefined): readonly Tree[] {
  return tree?.kind === "list" ? tree.items : [];
}

/** The scalars of a list, or a lone scalar as a list of one. */
export function scalarsOf(tree: Tree | undefined): Scalar[] {
  return (tree?.kind === "scalar" && tree.text !== "" ? [tree] : itemsOf(tree)).filter(
    (item) => item.kind === "scalar",
  );
}

/** The same mapping with `key` set, or removed if `value` is undefined. */
export function withChild(tree: Mapping, key: string, value: Tree | undefined): Mapping {
  const entries = new Map(tree.entries);
  if (value) entries.set(key, { key: tree.entries.get(key)?.key ?? scalar(key, value.at), value });
  else entries.delete(key);
  return { ...tree, entries };
}

export type PlainData = string | PlainData[] | { [key: string]: PlainData };

export function toPlain(tree: Tree): PlainData {
  if (tree.kind === "scalar") return tree.text;
  if (tree.kind === "list") return tree.items.map(toPlain);
  return Object.fromEntries(entriesOf(tree).map(({ key, value }) => [key.text, toPlain(value)]));
}

/** A program's data as a tree. A float is taken only where it is sure to be the number that was typed. */
export function toTree(data: unknown, path = "case", depth = 0): Tree {
  const at = { file: path };
  if (depth > LIMITS.nesting) fail(problem("limit.nesting", LIMITS, at));
  if (typeof data === "number") {
    const exact =
      Number.isSafeInteger(data) ||
      (Number.isFinite(data) && new Decimal(data).precision(true) <= 15);
    return exact
      ? scalar(new Decimal(data).toFixed(), at)
      : fail(problem("bad-value.float", { value: data }, at));
  }
  if (
    typeof data === "string" ||
    typeof data === "boolean" ||
    typeof data === "bigint" ||
    Decimal.isDecimal(data)
  ) {
    return scalar(String(data).normalize("NFC"), at);
  }
  if (Array.isArray(data))
    return {
      kind: "list",
      items: Array.from(data, (item, index) => toTree(item, `${path}[${index}]`, depth + 1)),
      at,
    };
  if (Object.prototype.toString.call(data) !== "[object Object]")
    fail(problem("bad-value.data", {}, at));
  const entries = Object.entries(data as object).filter(([, value]) => value !== undefined);
  return mapping(
    entries.map(([key, value]) => ({
      key: scalar(key.normalize("NFC"), { file: `${path}.${key}` }),
      value: toTree(value, `${path}.${key}`, depth + 1),
    })),
    at,
  );
}
