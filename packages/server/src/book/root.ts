// The `rulebook.yaml` of a folder that the studio starts.
import { basename } from "node:path";
import { labelAt, readYaml, RULEBOOK_FILE, type SourceFile } from "@vigencia/dsl";
import { referenceFrom } from "@vigencia/files";
import { phrase } from "../messages.js";

/** As a YAML scalar, in quotes unless it is only words. */
export function written(text: string): string {
  return /^[\p{L}\p{N}][\p{L}\p{N} _-]*$/u.test(text) ? text : JSON.stringify(text);
}

export function rootOf(name: string, lines: readonly string[]): SourceFile {
  const schema = "# yaml-language-server: $schema=schema/rulebook.json";
  const text = [schema, "format: 1", `name: ${written(name)}`, ...lines, ""].join("\n");
  return { name: RULEBOOK_FILE, text };
}

export const extensionName = (path: string): string => `${basename(path)}-local`;

/** For a bundled rulebook its text does not depend on `folder`, so a draft can begin on it before it is written. */
export function extensionRoot(
  { path, sources }: { readonly path: string; readonly sources: readonly SourceFile[] },
  folder: string,
): SourceFile {
  const root = sources.find(({ name }) => name === RULEBOOK_FILE);
  const title = phrase("extensionTitle", {
    title: labelAt(root && readYaml(root, []), "title") ?? basename(path),
  });
  return rootOf(extensionName(path), [
    `extends: ${written(referenceFrom(folder, path))}`,
    "title:",
    `  en: ${written(title.en)}`,
    `  es: ${written(title.es)}`,
  ]);
}
