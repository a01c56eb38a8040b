// Rows as spreadsheets write nearly all of theirs: with no formula, no entity and no markup within a text.
import type { Shortcuts } from "../../../table.js";
import type { Format } from "../stored.js";
import { lettersOf } from "./ranges.js";

const TEXT = "([^<>&\\0-\\x08\\v-\\x1f\\ufffe\\uffff]*)";
const ROW = /<row r="(\d+)"[^<>/]*>/y;
const CELL = new RegExp(
  `<c r="([A-Z]{1,3})\\d+"(?: s="(\\d+)")?(?: t="(\\w+)")?` +
    `(?:/>|><v>${TEXT}</v></c>|><is><t(?: xml:space="preserve")?>${TEXT}</t></is></c>)`,
  "y",
);
const ROW_END = "</row>";

/** After the whole of it: its column's letters, its style, its type, its value and its inline text. */
export type PlainCell = RegExpExecArray;

/** Reads plain rows from `at` on, and gives where the last one ends. */
export function readPlainRows(
  text: string,
  at: number,
  take: (line: string, cells: readonly PlainCell[]) => void,
): number {
  for (;;) {
    ROW.lastIndex = at;
    const row = ROW.exec(text);
    if (!row) return at;
    const cells: PlainCell[] = [];
    let end = (CELL.lastIndex = ROW.lastIndex);
    for (let cell; (cell = CELL.exec(text)); end = CELL.lastIndex) cells.push(cell);
    if (!text.startsWith(ROW_END, end)) return at;
    take(row[1]!, cells);
    at = end + ROW_END.length;
  }
}

type Columns = NonNullable<ReturnType<NonNullable<Shortcuts["dullIfStored"]>>>;

/** Gives a function that passes over all the whole rows from `at`, if these columns hold only stored numbers and dates in them. */
export function dullRowSkipper(
  { numbers, dates }: Columns,
  formats: readonly Format[],
): (text: string, at: number) => number {
  const anyOf = (parts: readonly (string | number)[]): string => `(?:${parts.join("|") || "(?!)"})`;
  const styles = anyOf([...formats.keys()].filter((style) => formats[style]!.kind === "date"));
  const telling = new RegExp(
    `<[!?]|<c(?:(?! r=")| r="(?:${anyOf(numbers.map(lettersOf))}\\d+"[^<>]* t="(?!n")|` +
      `${anyOf(dates.map(lettersOf))}\\d+"(?! s="${styles}"(?: t="n")?>)))`,
    "g",
  );
  return (text, at) => {
    telling.lastIndex = at;
    const end = text.lastIndexOf(ROW_END, telling.exec(text)?.index ?? text.length);
    return end < at ? at : end + ROW_END.length;
  };
}
