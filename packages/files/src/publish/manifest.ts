import { sha256 } from "../crypto.js";

/** It marks a folder as a published site, and tells the site's own files from any others. */
export const MANIFEST = "vigencia-site.json";

const KIND = "vigencia-site";

/** Line ends do not count, since git may change them. */
export const hashOf = (text: string): string => sha256(text.replaceAll("\r\n", "\n"));

export function manifestOf(files: ReadonlyMap<string, string>): string {
  const hashes = Object.fromEntries([...files].map(([name, text]) => [name, hashOf(text)]));
  return `${JSON.stringify({ kind: KIND, files: hashes }, undefined, 2)}\n`;
}

/** The hash of each file, by name. Undefined if the text is no manifest. */
export function readManifest(text: string): Map<string, unknown> | undefined {
  try {
    const { kind, files } = JSON.parse(text) as { kind: unknown; files: object };
    return kind === KIND ? new Map(Object.entries(files)) : undefined;
  } catch {
    return undefined;
  }
}
