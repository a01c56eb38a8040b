import { createReadStream } from "node:fs";
import { mkdir, writeFile } from "node:fs/promises";
import { basename, dirname, join, posix } from "node:path";
import { isSpan, readYaml, scalarAt } from "@vigencia/dsl";
import { entriesIn, failOnFile, isRulebookFolder, isYamlName, readText } from "@vigencia/files";
import { freshName, makeFolder } from "./fresh-folder.js";
import { pathInside } from "./inside.js";
import type { Shelf } from "./shelf.js";

export function copyName({ path }: Shelf): string {
  return freshName(`${basename(path)}-copy`);
}

/** Every file of a rulebook, but for what is hidden or installed, and other rulebooks within it. */
function namesUnder(folder: string, prefix = ""): string[] {
  return entriesIn(join(folder, prefix)).flatMap((entry) => {
    const name = prefix + entry.name;
    if (entry.name.startsWith(".") || entry.name === "node_modules") return [];
    if (entry.isDirectory())
      return isRulebookFolder(join(folder, name)) ? [] : namesUnder(folder, `${name}/`);
    // A rule file is part of the rulebook wherever its link leads.
    return (prefix === "" && isYamlName(name)) || pathInside(folder, name) ? [name] : [];
  });
}

/** A case's text with its `rulebook` pointing at the folder that holds it. Nothing if it names none. */
function repointed(name: string, text: string): string | undefined {
  const at = scalarAt(readYaml({ name, text }, []), "rulebook")?.at;
  if (!at || !isSpan(at) || at.start === at.end) return undefined;
  const upward = posix.dirname(name).replace(/[^/]+/g, "..");
  return text.slice(0, at.start) + upward + text.slice(at.end);
}

async function* contentsOf(path: string): AsyncGenerator<Buffer> {
  try {
    yield* createReadStream(path);
  } catch (error) {
    failOnFile(error, "read", path);
  }
}

/** Copies the rulebook into the working folder, and serves the copy. */
export async function copyRulebook(shelf: Shelf): Promise<void> {
  const [names, copy] = [namesUnder(shelf.path), copyName(shelf)];
  await makeFolder(copy, async (staging) => {
    for (const name of names) {
      const [from, to] = [join(shelf.path, name), join(staging, name)];
      const isCase = name.startsWith("cases/") && isYamlName(name);
      const text = isCase ? repointed(name, readText(from)) : undefined;
      await mkdir(dirname(to), { recursive: true });
      // `copyFile` would keep the mode, and an installed package may be read-only.
      await writeFile(to, text ?? contentsOf(from), { flush: true });
    }
  });
  shelf.serve(copy);
}
