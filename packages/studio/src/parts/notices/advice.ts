import { showsNames } from "../../state/voice.js";
import { t } from "../messages.js";

/** The engine's advice speaks of keys and flags. What it means here, told by a word in it. */
const FIELDS = [
  ["advice.locale", /--locale|`locale: /],
  ["advice.combine", /`combine: /],
  ["advice.fileDoubt", /`(parts|stamps|timezone|where): /],
  ["advice.ignoreRest", /--ignore-rest|^(If not, pass|Si no, use) --ignore/],
  ["advice.ownColumn", /^(To compute it|Para calcularlo), \w+ --ignore/],
  ["advice.emptyCell", /--value "\w+:=/],
  ["advice.period", /--period/],
  ["advice.columnUse", /^(?!To take|Para tomar).*--map "/],
  ["advice.account", /--account/],
  ["advice.exclude", /--exclude/],
  ["advice.cite", /`cite`/],
  ["advice.relations", /`amends`/],
  ["advice.settings", /`(units|options)` \w+ rulebook\.yaml/],
  ["advice.sheet", /`sheet: /],
  ["advice.column", /`column: /],
  ["advice.fill", /`fill: forward`/],
  ["advice.otherwise", /, .*`otherwise`\.$/],
  ["advice.less", /, (or use the command line|o use la línea de comandos)/],
  ["advice.columns", /`columns`\.$/],
  ["advice.inputs", /`inputs`.*--set/],
] as const;

/** Advice on the stored form of a formula, which would mislead someone who writes it in words. */
const IN_WORDS = [
  ["advice.numbers", / 1500\.5\./],
  ["advice.choice", /if a then b else c/],
  ["advice.emptyList", /if count\(…\) = 0 then/],
  ["advice.grain", /day, month, quarter \w+ year/],
] as const;

/** Advice in terms of the studio's fields, less what is only about the command line. */
export function inStudioTerms(help: string): string {
  if (/`unit: 1`/.test(help)) return t("advice.rates");
  const [worded] = IN_WORDS.find(([, sign]) => sign.test(help)) ?? [];
  if (worded && !showsNames.get()) return t(worded);
  return help
    .split(/(?<=[.?]) (?=[\p{Lu}`¿-])/u)
    .flatMap((sentence) => {
      const [key] = FIELDS.find(([, sign]) => sign.test(sentence)) ?? [];
      return key ? [t(key)] : /(^|[ `])(--[a-z]|vigencia )/.test(sentence) ? [] : [sentence];
    })
    .join(" ");
}
