// Whether a column that is not read looks like something that the rows need.
import { distance, fieldsOf, type Name } from "@vigencia/dsl";
import type { Facts } from "@vigencia/runtime";
import { monthNamed, readingsOf } from "../../tables/cells/dates.js";
import { splitNumber } from "../../tables/cells/numbers.js";
import { fold, labelsOf, says, wordsIn } from "../../tables/layout/headings.js";
import { isPlainDate, isYear } from "../../tables/layout/row-shape.js";
import type { UnreadColumn } from "./unread.js";

/** A slip keeps the first letter, and is one edit, or two in a long name. So `Latitud` is not `Altitud`, nor `Estado` `Estrato`. */
function isSlip(written: string, meant: string): boolean {
  const most = meant.length > 8 ? 2 : Number(meant.length > 3);
  return (
    written[0] === meant[0] &&
    written !== meant &&
    Math.abs(written.length - meant.length) <= most &&
    distance(written, meant) <= most
  );
}

/** Whether a heading is a slip for one of a name's, or is one with a bracket that is no unit. */
export function isNearlySpelt(heading: string, name: Name): boolean {
  const aliases = fieldsOf(name).flatMap((field) => field.aliases);
  const spellings = [name.name, ...aliases, ...labelsOf(name.definitions)].map(fold);
  const title = fold(heading.replace(/[([].*/, ""));
  const hasBracket = title !== fold(heading);
  return spellings.some((each) => (hasBracket && each === title) || isSlip(title, each));
}

/** The texts by which a name picks the rows of the case's lookups. */
export function lookupKeysOf(name: Name, { lookups }: Facts): string[] {
  const keyed = name.type.kind === "text" ? [...lookups.values()].flat() : [];
  const keys = keyed.flatMap(({ by, rows }) =>
    by.includes(name.name)
      ? [...rows.keys()].map((key) => (JSON.parse(key) as string[])[by.indexOf(name.name)]!)
      : [],
  );
  return [...new Set(keys)];
}

/** The ways to write a name's values, folded: those of `one_of`, or else the texts that pick its lookups' rows. */
export function allowedFor(name: Name, facts: Facts): Set<string> {
  const choices = fieldsOf(name).flatMap((field) => field.choices ?? []);
  const spellings = choices.flatMap((choice) => [choice.text, ...labelsOf([choice])]);
  return new Set((choices.length > 0 ? spellings : lookupKeysOf(name, facts)).map(fold));
}

/** Past this many spellings, a column's values are held only to the whole of each. */
const FEW = 50;

/** A cell that shows a column to hold these values. Small numbers are in any file, so of those all must be allowed. */
export function cellShowing(
  column: UnreadColumn,
  allowed: ReadonlySet<string>,
): string | undefined {
  const { values } = column;
  const words = allowed.size > FEW ? [] : [...allowed].filter((each) => /^\p{L}{4}/u.test(each));
  const isAllowed = (text: string): boolean => allowed.has(fold(text));
  // A utility's own codes: `COM` or `2-Comercial`. Initials are in any file too, as `U` and `R` under `Zona`.
  const hasInitials =
    values.length > 1 && says(column.heading, /^(?:tipo|clase|uso|categoria|type|class)$/);
  const isCode = (text: string): boolean =>
    words.some(
      (word) =>
        wordsIn(text).includes(word) ||
        ((text.length > 2 || hasInitials) && word.startsWith(fold(text))),
    );
  if (values.every((text) => isAllowed(text) || isCode(text))) return values[0];
  const named = values.filter((text) => isAllowed(text) && /\p{L}/u.test(text));
  return 4 * named.length >= values.length ? named[0] : undefined;
}

const mostly = ({ values }: UnreadColumn, holds: (text: string) => boolean): boolean =>
  values.length > 0 && 2 * values.filter(holds).length >= values.length;

const isDate = (text: string): boolean =>
  isPlainDate(text) ||
  Boolean(monthNamed(text)) ||
  (/^(?:19|20)\d{4}(?:\d\d)?$/.test(text) && Boolean(readingsOf(text)));

/** A bare year or month is a date only under a heading that says so. */
export const holdsDates = (column: UnreadColumn): boolean =>
  mostly(column, isDate) ||
  (says(column.heading, /^(?:ano|year|vigencia)$/) && mostly(column, isYear)) ||
  (says(column.heading, /^(?:mes|month)$/) &&
    mostly(column, (text) => /^(?:0?[1-9]|1[0-2])$/.test(text)));

/** A number with a leading zero is a code. */
export const holdsFigures = (column: UnreadColumn): boolean =>
  mostly(column, (text) => !/^0\d/.test(text) && !isDate(text) && splitNumber(text) !== undefined);

/** Two columns of dates that are headed as a start and an end. */
export function endsOfPeriod(
  columns: readonly UnreadColumn[],
): { from: UnreadColumn; to: UnreadColumn } | undefined {
  const dates = columns.filter((column) => mostly(column, isDate));
  const from = dates.find((each) =>
    says(each.heading, /^(?:ini|inicio|inicial|desde|anterior|start|from|previous)$/),
  );
  const to = dates.find((each) =>
    says(each.heading, /^(?:fin|final|hasta|actual|end|to|current)$/),
  );
  return from && to && from !== to ? { from, to } : undefined;
}
