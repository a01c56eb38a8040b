import { join } from "node:path";
import type { Problem } from "@vigencia/dsl";
import { sha256 } from "../crypto.js";
import { readText } from "../disk/read.js";
import { PLAN_FILE, planIn } from "../disk/unfinished.js";
import { caseFilesIn } from "../case.js";
import { problem } from "../messages.js";
import { readFolder, type RuleFolder } from "../sources.js";
import { JOURNAL_FILE, type JournalEntry, readJournal } from "./entries.js";

/** Each file's hash in the last entry that wrote it or found it, and that entry's day. */
function lastKnown(entries: readonly JournalEntry[]): Map<string, { hash: string; day: string }> {
  const known = new Map<string, { hash: string; day: string }>();
  for (const { action, files, found = {}, when } of entries) {
    const day = when.slice(0, 10);
    for (const [name, hash] of Object.entries(found)) known.set(name, { hash, day });
    if (action === "saved" || action === "approved")
      for (const { name, sha256, removed } of files)
        if (removed) known.delete(name);
        else known.set(name, { hash: sha256, day });
  }
  return known;
}

/** Warnings of where a folder is not as its journal says. One with no journal has none. */
export function departuresFromJournal({ prefix, path }: RuleFolder): Problem[] {
  const { entries, unreadable } = readJournal(path);
  const warnings = unreadable.map((line) =>
    problem("caution.journalLine", { line }, { file: prefix + JOURNAL_FILE }),
  );
  if (planIn(path)) warnings.push(problem("caution.unfinished", {}, { file: prefix + PLAN_FILE }));
  if (entries.length === 0) return warnings;
  const known = lastKnown(entries);
  const rules = new Map(readFolder({ prefix: "", path }).map(({ name, text }) => [name, text]));
  const cases = caseFilesIn(join(path, "cases"));
  for (const [name, { hash, day }] of known) {
    const file = prefix + name;
    const inner = join(path, name);
    const text = rules.get(name) ?? (cases.includes(inner) ? readText(inner) : undefined);
    if (text === undefined)
      warnings.push(problem("caution.journalMissing", { file, day }, { file }));
    else if (sha256(text) !== hash)
      warnings.push(problem("caution.journalDiffers", { file, day }, { file }));
  }
  for (const name of rules.keys()) {
    const file = prefix + name;
    if (!known.has(name)) warnings.push(problem("caution.journalNew", { file }, { file }));
  }
  return warnings;
}
