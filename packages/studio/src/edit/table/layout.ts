// What the columns of a pasted table seem to be. The dialog shows each guess, and the reader may change it.
import { choiceFinder, fieldsOf, looseText, type Name } from "@vigencia/dsl";
import type { Voice } from "@vigencia/report";
import type { Cells } from "../../grid/clipboard.js";
import { isFigure } from "../../grid/notation.js";
import { spellingsOf } from "../../grid/records.js";
import { readKey } from "./cells.js";
import { keyOf, possibleKeys } from "./keys.js";

/** Besides a name, what a column or the headings may stand for. No name has a space. */
export const NEW_INPUT = " new";
export const VALUES = " values";
export const SEPARATE = " separate";

export interface Layout {
  readonly headed: boolean;
  /** For each column: a name, `NEW_INPUT` or `VALUES`. */
  readonly roles: readonly string[];
  /** For several columns of values: the name that their headings are values of, `NEW_INPUT` or `SEPARATE`. */
  readonly across: string;
  /** The labels of new inputs, by column. That of the headings comes last. */
  readonly labels: readonly string[];
}

/** `Cargo fijo (COP)` as its label and what is in its brackets. */
export function partsOfHeading(heading: string): [label: string, bracketed: string] {
  const [, label = heading, bracketed = ""] = /^([^()]+)\(([^()]+)\)$/.exec(heading) ?? [];
  return [label.trim(), bracketed];
}

/** Whether cells are numbers or ranges of them. */
export const areNumbers = (cells: readonly string[], voice: Voice, noun = ""): boolean =>
  cells.every((cell) =>
    [readKey(withoutNoun(cell, noun), { kind: "number", fields: [] }, { voice, locals: [] })]
      .flat()
      .every((item) => /^(?:any$|(?:[<>!]=? )?-?\d[\d.]*(?:$|[% ]))/.test(item as string)),
  );

/** `Nivel 2` under `Nivel` is 2. */
export const withoutNoun = (cell: string, noun: string): string =>
  noun && looseText(cell).startsWith(`${looseText(noun)} `) ? cell.slice(noun.length + 1) : cell;

const only = (names: readonly Name[]): string | undefined =>
  names.length === 1 ? names[0]!.name : undefined;

/** The one input whose values most of these cells name in words. */
function inputOfCells(cells: readonly string[], voice: Voice): string | undefined {
  const wording = { voice, locals: [] };
  const sample = [...new Set(cells)].slice(0, 20).filter((cell) => /\p{L}{3}/u.test(cell));
  return only(
    possibleKeys(voice).filter(({ name }) => {
      const key = keyOf(name, wording);
      if (!key.fields.some(({ choices }) => choices?.length)) return false;
      const find = choiceFinder(key.fields);
      const called = key.fields.flatMap(spellingsOf);
      const named = sample.filter(
        (cell) =>
          find(cell) !== undefined ||
          called.some((noun) =>
            new RegExp(`^${noun.replace(/\W/g, ".")}s? \\d`).test(looseText(cell)),
          ) ||
          Array.isArray(key.kind === "text" && readKey(cell, key, wording)),
      );
      return named.length > 0 && 2 * named.length >= sample.length;
    }),
  );
}

function nameOfHeading(heading: string, voice: Voice): string | undefined {
  const wanted = [heading, partsOfHeading(heading)[0]].map(looseText);
  return only(
    possibleKeys(voice).filter((name) =>
      [
        ...Object.values(name.label ?? {}).map(looseText),
        ...fieldsOf(name).flatMap(spellingsOf),
      ].some((spelling) => wanted.includes(spelling)),
    ),
  );
}

/** A first row with a rate or an amount in it is no row of headings. */
function seemsHeaded([first = []]: Cells, voice: Voice): boolean {
  const isAmount = (cell: string): boolean => isFigure(cell) && /[%.,$]/.test(cell);
  if (first.some(isAmount)) return false;
  if (!isFigure(first.at(-1)!)) return true;
  return first.length > 2 && !/\d/.test(first[0]!) && !inputOfCells([first[0]!], voice);
}

export function guessLayout(
  cells: Cells,
  voice: Voice,
  headed = seemsHeaded(cells, voice),
): Layout {
  const headings = cells[0]!.map((heading) => (headed ? heading : ""));
  const body = cells.slice(Number(headed));
  let inValues = false;
  const roles = headings.map((heading, column) => {
    const own = body.map((row) => row[column]!);
    const name = nameOfHeading(heading, voice) ?? inputOfCells(own, voice);
    const isListed =
      name && fieldsOf(voice.graph.names.get(name)!).some(({ choices }) => choices?.length);
    const areFigures =
      2 * own.filter((cell) => isFigure(cell) || /^-?$/.test(cell)).length > own.length;
    inValues ||= column === headings.length - 1 || (column > 0 && areFigures && !isListed);
    return inValues ? VALUES : (name ?? NEW_INPUT);
  });
  const above = headings.filter((_, column) => roles[column] === VALUES);
  const across = inputOfCells(above, voice) ?? (areNumbers(above, voice) ? NEW_INPUT : SEPARATE);
  return {
    headed,
    roles,
    across,
    labels: [...headings.map((each) => partsOfHeading(each)[0]), ""],
  };
}
