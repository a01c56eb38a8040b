import type { SourceFile } from "../diagnostics/place.js";
import { parseDay, type Period } from "../values/calendar.js";
import { child, entriesOf, scalarAt, scalarsOf, type Tree } from "./tree.js";
import { readYaml } from "./yaml.js";

/** When a stray file, or a definition in it, would hold. An open end is left out, since JSON has no infinity. */
export interface StrayTerms extends Partial<Period> {
  readonly option?: string;
}

/** What a stray file would do if it were loaded. */
export interface StrayContents extends StrayTerms {
  readonly id?: string;
  readonly published?: Period["from"];
  readonly definitions: readonly (StrayTerms & { readonly name: string })[];
  /** The ids of the files that it would silence. */
  readonly replaces: readonly string[];
}

/**
 * Something in a rulebook's folder that is not loaded, and may have been meant to be. It is no part of
 * the law, so only what it could change is kept of it.
 */
export type Stray = {
  /** That of the rule files of its rulebook. */
  readonly prefix: string;
  /** From its rulebook's folder, with `/` between the parts. */
  readonly path: string;
} & (
  | { readonly kind: "resolution"; readonly contents: StrayContents }
  /** It has the keys of a resolution, and is not valid YAML. */
  | { readonly kind: "malformed" }
  /** A subfolder too large to be searched to its end. */
  | { readonly kind: "unsearched" }
);

/** No case, schema or data file has one of these. */
const DATING_KEYS = ["published", "valid", "amends"];
const CHANGING_KEYS = ["rules", "inputs", "replaces", "incorporates"];

const isResolution = (keys: readonly string[]): boolean =>
  [DATING_KEYS, CHANGING_KEYS].every((wanted) => wanted.some((key) => keys.includes(key)));

/** What seem to be a file's outermost keys. Most files can be passed over by these, with no YAML parsed. */
function likelyKeys(text: string): string[] {
  const matches = (pattern: RegExp): string[] =>
    Array.from(text.matchAll(pattern), ([, key = ""]) => key);
  if (!/^\s*\{/.test(text)) return matches(/^ {0,3}["']?(\w+)["']? ?:/gm);
  try {
    return Object.keys(JSON.parse(text) as object);
  } catch {
    return matches(/[\s{,]["']?(\w+)["']? ?:/g);
  }
}

function termsOf(tree: Tree, outer: StrayTerms = {}): StrayTerms {
  const valid = child(tree, "valid");
  const option = scalarAt(tree, "option")?.text ?? outer.option;
  return {
    from: parseDay(scalarAt(valid, "from")?.text ?? "") ?? outer.from,
    to: valid ? parseDay(scalarAt(valid, "to")?.text ?? "") : outer.to,
    option: option === "none" ? undefined : option,
  };
}

function contentsOf(tree: Tree): StrayContents {
  const terms = termsOf(tree);
  return {
    ...terms,
    id: scalarAt(tree, "id")?.text,
    published: parseDay(scalarAt(tree, "published")?.text ?? ""),
    definitions: ["inputs", "rules"]
      .flatMap((key) => entriesOf(child(tree, key)))
      .map(({ key, value }) => ({ name: key.text, ...termsOf(value, terms) })),
    replaces: ["replaces", "incorporates"]
      .flatMap((key) => scalarsOf(child(tree, key)))
      .map(({ text }) => text),
  };
}

/** A file that is not loaded, if it is a resolution. `source` is named by its path from its rulebook's folder. */
export function readStray(source: SourceFile, prefix: string): Stray | undefined {
  const { name: path, text } = source;
  const keys = likelyKeys(text);
  if (!isResolution(keys)) return undefined;
  const tree = readYaml(source, []);
  if (!tree) return keys.includes("id") ? { kind: "malformed", prefix, path } : undefined;
  return isResolution(entriesOf(tree).map(({ key }) => key.text))
    ? { kind: "resolution", prefix, path, contents: contentsOf(tree) }
    : undefined;
}

/** Windows and macOS take two paths for one if they differ only in case. */
const plainPath = (path: string): string =>
  path
    .normalize("NFC")
    .toLowerCase()
    .split(/[\\/]/)
    .filter((part) => part !== "" && part !== ".")
    .join("/");

/** The test of whether the `ignore` of a `rulebook.yaml` covers a path from its folder. */
export function ignoredBy(root: Tree | undefined): (path: string) => boolean {
  const entries = scalarsOf(child(root, "ignore")).map(({ text }) => `${plainPath(text)}/`);
  return (path) => entries.some((entry) => `${plainPath(path)}/`.startsWith(entry));
}
