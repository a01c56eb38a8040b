import { existsSync, statSync } from "node:fs";
import { join } from "node:path";
import { hasUnfinishedSave, savedText } from "../disk/unfinished.js";

export const JOURNAL_FILE = "journal.jsonl";

const ACTIONS = ["saved", "submitted", "approved", "returned", "withdrawn"] as const;

/** One line of a rulebook's journal. `docs/http-api.md` states the format. */
export interface JournalEntry {
  readonly when: string;
  readonly action: (typeof ACTIONS)[number];
  readonly who: string;
  /** Absent where nobody signs in. `who` is then the account that ran the server. */
  readonly role?: string;
  readonly why: string;
  readonly draft?: string;
  /** In a submission, the earlier draft that it mends. */
  readonly follows?: string;
  readonly author?: string;
  readonly comment?: string;
  readonly files: readonly {
    readonly name: string;
    readonly before?: string;
    readonly sha256: string;
    /** Set if the file is deleted. Its `sha256` is then that of no text. */
    readonly removed?: true;
  }[];
  /** In the first entry, the hash of each rule file as the journal found it. */
  readonly found?: Readonly<Record<string, string>>;
}

export interface Journal {
  readonly entries: readonly JournalEntry[];
  /** The numbers of the lines that are no entry. */
  readonly unreadable: readonly number[];
}

function entryOf(line: string): JournalEntry | undefined {
  try {
    const entry = JSON.parse(line) as JournalEntry;
    const { when, who, why, role = "", draft = "", author = "", comment = "" } = entry;
    const texts = [
      ...[when, who, why, role, draft, author, comment],
      ...entry.files.flatMap(({ name, sha256 }) => [name, sha256]),
      ...Object.values(entry.found ?? {}),
    ];
    const isSound = texts.every((each) => typeof each === "string") && Date.parse(when) > 0;
    return isSound && ACTIONS.includes(entry.action) ? entry : undefined;
  } catch {
    return undefined;
  }
}

export function readJournal(folder: string): Journal {
  const entries: JournalEntry[] = [];
  const unreadable: number[] = [];
  (savedText(join(folder, JOURNAL_FILE)) ?? "").split("\n").forEach((line, index) => {
    const entry = entryOf(line.trim());
    if (entry) entries.push(entry);
    else if (line.trim() !== "") unreadable.push(index + 1);
  });
  return { entries, unreadable };
}

/** The journal's text with one more entry. What it had is kept, be it readable or not. */
export function journalWith(folder: string, entry: JournalEntry): string {
  const text = savedText(join(folder, JOURNAL_FILE)) ?? "";
  return `${text}${text === "" || text.endsWith("\n") ? "" : "\n"}${JSON.stringify(entry)}\n`;
}

/** Changes when a save begins, and when it ends. */
export function journalStamp(folder: string): string {
  const path = join(folder, JOURNAL_FILE);
  return `${hasUnfinishedSave(folder)} ${existsSync(path) && statSync(path).size}`;
}
