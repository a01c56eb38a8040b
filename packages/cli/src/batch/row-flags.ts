import { fail } from "@vigencia/dsl";
import type { RowSettings } from "@vigencia/files";
import { splitAssignment } from "../case-flags.js";
import type { Flag } from "../commands/command.js";
import { phrase, problem } from "./messages.js";

/** The flags that say how a file of rows is read. */
export interface RowFlags {
  readonly map?: readonly string[];
  readonly ignore?: readonly string[];
  readonly against?: readonly string[];
  readonly locale?: string;
  readonly sheet?: string;
}

export const ROW_FLAGS: readonly Flag[] = [
  { usage: "--map <name=heading>", help: phrase("flag.map"), repeats: true },
  { usage: "--ignore <heading>", help: phrase("flag.ignore"), repeats: true },
  { usage: "--locale <locale>", help: phrase("flag.locale") },
  { usage: "--sheet <name>", help: phrase("flag.sheet") },
];

export function rowSettingsOf({
  map = [],
  against = [],
  ignore,
  locale,
  sheet,
}: RowFlags): Required<Pick<RowSettings, "map" | "against">> & RowSettings {
  return {
    map: Object.fromEntries(map.map((text) => splitAssignment("--map", text))),
    against: Object.fromEntries(against.map((text) => splitAssignment("--against", text, text))),
    ignore,
    locale,
    sheet,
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
