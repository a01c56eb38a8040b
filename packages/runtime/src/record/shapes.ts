// What a part of a record must look like, as a function that names the first misfit.
import { type Label, parseDay } from "@vigencia/dsl";
import { phrase } from "./messages.js";

type Misfit = { readonly path: string; readonly wanted: Label } | undefined;
export type Shape = (data: unknown, path: string) => Misfit;

export const isObject = (data: unknown): data is Record<string, unknown> =>
  typeof data === "object" && data !== null && !Array.isArray(data);

function firstMisfit<Item>(items: Iterable<Item>, test: (item: Item) => Misfit): Misfit {
  for (const item of items) {
    const misfit = test(item);
    if (misfit) return misfit;
  }
  return undefined;
}

export const leaf =
  (wanted: Label, fits: (data: unknown) => boolean): Shape =>
  (data, path) =>
    fits(data) ? undefined : { path, wanted };
export const textThat = (wanted: Label, fits: (text: string) => boolean): Shape =>
  leaf(wanted, (data) => typeof data === "string" && fits(data));
export const oneOf = (...choices: readonly string[]): Shape =>
  textThat(phrase("oneOf", { choices: choices.join(", ") }), (data) => choices.includes(data));
export const optional =
  (shape: Shape): Shape =>
  (data, path) =>
    data === undefined ? undefined : shape(data, path);
export const list =
  (item: Shape, least = 0): Shape =>
  (data, path) =>
    Array.isArray(data) && data.length >= least
      ? firstMisfit(data.entries(), ([index, each]) => item(each, `${path}[${index}]`))
      : { path, wanted: phrase(least > 0 ? "filled" : "list") };
export const object =
  (fields: Readonly<Record<string, Shape>>): Shape =>
  (data, path) =>
    isObject(data)
      ? firstMisfit(Object.entries(fields), ([key, shape]) =>
          shape(data[key], path ? `${path}.${key}` : key),
        )
      : { path, wanted: phrase("object") };
export const named =
  (item: Shape): Shape =>
  (data, path) =>
    isObject(data)
      ? firstMisfit(Object.entries(data), ([key, each]) => item(each, `${path}.${key}`))
      : { path, wanted: phrase("object") };

export const text = textThat(phrase("text"), () => true);
export const day = textThat(phrase("day"), (data) => parseDay(data) !== undefined);
export const count = leaf(
  phrase("count"),
  (data) => Number.isSafeInteger(data) && (data as number) > 0,
);
const plain = leaf(
  phrase("value"),
  (data) => typeof data === "string" || typeof data === "boolean",
);
export const value: Shape = (data, path) =>
  (Array.isArray(data) ? list(value) : isObject(data) ? named(value) : plain)(data, path);

export const hash = textThat(phrase("hash"), (data) => /^[0-9a-f]{64}$/.test(data));
export const position = object({
  file: text,
  line: optional(count),
  column: optional(count),
  cell: optional(text),
});

/** What every kind of record has. */
export const SEALED = {
  format: count,
  draft: optional(leaf(phrase("truth"), (data) => typeof data === "boolean")),
  language: oneOf("en", "es"),
  rulebook: text,
  rules: named(text),
  sha256: hash,
  signature: optional(object({ algorithm: oneOf("Ed25519"), public_key: text, value: text })),
};
