import { t } from "../messages.js";

/** The engine's advice speaks of keys and flags. What it means here, told by a word in it. */
const FIELDS = [
  ["advice.locale", /--locale|`locale: /],
  ["advice.combine", /`combine: /],
  ["advice.columnUse", /--map "/],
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

/** Advice in terms of the studio's fields, less what is only about the command line. */
export function inStudioTerms(help: string): string {
  if (/`unit: 1`/.test(help)) return t("advice.rates");
  return help
    .split(/(?<=[.?]) (?=[\p{Lu}`¿-])/u)
    .flatMap((sentence) => {
      const [key] = FIELDS.find(([, sign]) => sign.test(sentence)) ?? [];
      return key ? [t(key)] : /(^|[ `])(--[a-z]|vigencia )/.test(sentence) ? [] : [sentence];
    })
    .join(" ");
}
