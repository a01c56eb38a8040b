// The engine's advice speaks of keys and flags. What it means in the studio is told by a word in it.
import type { Voice } from "@vigencia/report";
import { advice } from "./messages.js";

/** Advice that is replaced whole. */
const WHOLE = [
  ["rates", /`unit: 1`/],
  ["outranked", /`yields: true`/],
  ["stray", /`ignore: \[.*\]` \w+ \S*rulebook\.yaml/],
  ["tolerance", / 0\.5 .* 1% /],
  ["number", /(point|punto decimal).* 1500\.5\.$/],
  ["day", /2020-09-30, .*1800|(real day|día real), .* 2020-09-30, /],
  ["date", /--on\b|--from /],
  ["get", /--get\b/],
  ["chosenOn", /--option \S+=/],
  ["gap", /`type: integer`/],
  ["body", /formula, values, cases/],
  ["givenLimit", /given: at_most/],
  ["sameValue", /--value "\w+:[^=]/],
  ["truth", / 1 o\w? 0\.$|true, false \w+ any/],
] as const;

/** Advice on the stored form of a formula, which would mislead someone who writes it in words. */
const IN_WORDS = [
  ["numbers", / 1500\.5\. |decimals with a point|decimales con punto/],
  ["choice", /if a then b else c/],
  ["emptyList", /if count\(…\) = 0 then/],
  ["grain", /day, month, quarter \w+ year|`by day`/],
  ["subscript", /x\[m-1\], x\[y-1\]/],
  ["givenOf", /given\(x\), /],
  ["operators", /!= < <= > >=/],
  ["brackets", /, una coma o un operador/],
  ["keyCell", /3\.\.6|'[^']*(!=|<)|'"| \[a, b\]/],
] as const;

/** Sentences that are replaced. The first sign that one shows decides. */
const SENTENCES = [
  ["locale", /--locale|`locale: /],
  ["combine", /`combine: /],
  ["fileDoubt", /`(parts|stamps|timezone|where): |`map: \{ from: /],
  ["ignoreRest", /--ignore-rest|^(If not, pass|Si no, use) --ignore/],
  ["ownColumn", /^(To compute it|Para calcularlo), \w+ --ignore/],
  ["ownColumns", /(case|caso), .*--ignore [^"]/],
  ["emptyCell", /--value "\w+:=/],
  ["period", /--period|`period: /],
  ["columnUse", /^(?!To take|Para tomar).*--map[ .]/],
  ["account", /--account/],
  ["exclude", /--exclude/],
  ["cite", /`cite`, /],
  ["rank", /`amends`.*`yields_to`/],
  ["rankInRun", /(options|opciones), .*`amends`/],
  ["relations", /`amends`/],
  ["ownCondition", /`applies: true`/],
  ["isNew", /`new: true`/],
  ["match", /`match: first`/],
  ["settings", /`(units|options)` \w+ rulebook\.yaml|(option|opción) \w+ rulebook\.yaml/],
  ["sheet", /`sheet: /],
  ["column", /`column[:`]/],
  ["heading", /`(map: |ignore` )/],
  ["fill", /`fill: forward`/],
  ["otherwise", /(rule with|regla con) `otherwise`\.$/],
  ["less", /, (or use the command line|o use la línea de comandos)/],
  ["columns", /`columns`\.$/],
  ["inputs", /`inputs`.*--set/],
  ["opening", /` \w+ `inputs` (for|para) /],
  ["timeline", /`vigencia timeline`/],
  ["notes", /`vigencia show (NAME|NOMBRE)`/],
] as const;

/** A flag, a command, a route, or a setting of a case's file: nothing that the studio has a place for. */
const FOR_PROGRAMS =
  /(^|[ `])(--[a-z]|vigencia )|\/api\/|`Authorization|`(file|fill|combine|ignore: .*)`|\bmean, max\b/;

/** Advice in terms of the studio's fields, less what is only about the command line. */
export function inStudioTerms(help: string, { language, names }: Voice): string {
  const [whole] = [...WHOLE, ...(names ? [] : IN_WORDS)].find(([, sign]) => sign.test(help)) ?? [];
  if (whole) return advice(whole)[language];
  const sentences = help.split(/(?<=[.?]) (?=[\p{Lu}`¿-])/u).flatMap((sentence) => {
    const [key] = SENTENCES.find(([, sign]) => sign.test(sentence)) ?? [];
    if (key) return advice(key)[language];
    return FOR_PROGRAMS.test(sentence) ? [] : sentence;
  });
  return [...new Set(sentences)].join(" ");
}
