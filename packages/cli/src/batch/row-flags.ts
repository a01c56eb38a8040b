import { fail } from "@vigencia/dsl";
import type { RowSettings } from "@vigencia/files";
import { splitAssignment } from "../case-flags.js";
import type { Flag } from "../commands/command.js";
import { phrase, problem } from "./messages.js";

/** The flags that say how a file of rows is read. */
export interface RowFlags {
  readonly account?: string;
  readonly map?: readonly string[];
  readonly ignore?: readonly string[];
  readonly ignoreRest?: boolean;
  readonly value?: readonly string[];
  readonly against?: readonly string[];
  readonly locale?: string;
  readonly sheet?: string;
}

export const ROW_FLAGS: readonly Flag[] = [
  { usage: "--account <heading>", help: phrase("flag.account") },
  { usage: "--map <name=heading>", help: phrase("flag.map"), repeats: true },
  { usage: "--ignore <heading>", help: phrase("flag.ignore"), repeats: true },
  { usage: "--ignore-rest", help: phrase("flag.ignoreRest") },
  { usage: "--value <name:cell=value>", help: phrase("flag.value"), repeats: true },
  { usage: "--locale <locale>", help: phrase("flag.locale") },
  { usage: "--sheet <name>", help: phrase("flag.sheet") },
];

/** Reads each `NAME:CELL=VALUE`. A cell may hold `:` and `=`. */
function spellingsOf(texts: readonly string[]): RowSettings["values"] {
  const byName = new Map<string, Record<string, string>>();
  for (const text of texts.map((each) => each.normalize("NFC"))) {
    const colon = text.indexOf(":");
    const equals = text.lastIndexOf("=");
    if (colon < 1 || equals < colon) fail(problem("usage.value", { text }));
    const name = text.slice(0, colon).trim();
    const cell = text.slice(colon + 1, equals).trim();
    byName.set(name, { ...byName.get(name), [cell]: text.slice(equals + 1).trim() });
  }
  return Object.fromEntries(byName);
}

export function rowSettingsOf({
  value = [],
  map = [],
  against = [],
  ignore,
  ignoreRest,
  locale,
  sheet,
  account,
}: RowFlags): Required<Pick<RowSettings, "map" | "against">> & RowSettings {
  return {
    map: Object.fromEntries(map.map((text) => splitAssignment("--map", text))),
    against: Object.fromEntries(against.map((text) => splitAssignment("--against", text, text))),
    values: spellingsOf(value),
    ignore,
    ignoreRest,
    locale,
    sheet,
    account,
  };
}

/** The case may be left out, and the rows may not. */
export function caseAndRows([first, second]: readonly (string | undefined)[]): [
  path: string | undefined,
  rows: string,
] {
  if (second !== undefined) return [first, second];
  return first === undefined || /\.ya?ml$/i.test(first)
    ? fail(problem("usage.rows", {}))
    : [undefined, first];
}
