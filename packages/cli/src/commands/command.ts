import type { Label } from "@vigencia/dsl";
import { phrase } from "../messages.js";
import type { Status, Terminal } from "../terminal.js";

export interface Flag {
  /** As commander writes it: `--on <date>`. */
  readonly usage: string;
  readonly help: Label;
  readonly repeats?: boolean;
  readonly choices?: readonly string[];
  readonly required?: boolean;
}

/** One command: how it is called, and what it does. */
export interface Command<Flags = never> {
  /** The name and the arguments: `run [case]`. */
  readonly usage: string;
  readonly summary: Label;
  readonly flags: readonly Flag[];
  readonly examples: readonly string[];
  readonly run: (
    args: readonly (string | undefined)[],
    flags: Flags,
    terminal: Terminal,
  ) => Status | Promise<Status>;
}

export const RULES_FLAG: Flag = { usage: "--rules <rulebook>", help: phrase("flag.rules") };

export const VIEW_FLAGS: readonly Flag[] = [
  RULES_FLAG,
  { usage: "--on <date>", help: phrase("flag.on") },
  { usage: "--known <date>", help: phrase("flag.known") },
  { usage: "--option <name[=day]>", help: phrase("flag.option"), repeats: true },
  { usage: "--names", help: phrase("flag.names") },
];

export const CASE_FLAGS: readonly Flag[] = [
  ...VIEW_FLAGS,
  { usage: "--period <from..to>", help: phrase("flag.period") },
  { usage: "--exclude <end>", help: phrase("flag.exclude"), choices: ["from", "to"] },
  { usage: "--constant <name>", help: phrase("flag.constant"), repeats: true },
  { usage: "--assume <kind[:name]>", help: phrase("flag.assume"), repeats: true },
  { usage: "--set <name=value>", help: phrase("flag.set"), repeats: true },
  { usage: "--data <name=file>", help: phrase("flag.data"), repeats: true },
  { usage: "--get <names>", help: phrase("flag.get"), repeats: true },
  { usage: "--strict", help: phrase("flag.strict") },
];

export const HISTORY_FLAGS: readonly Flag[] = [
  { usage: "--from <month>", help: phrase("flag.from") },
  { usage: "--to <month>", help: phrase("flag.to") },
  { usage: "--every <period>", help: phrase("flag.every"), choices: ["month", "year"] },
];
