import {
  isDay,
  type Language,
  phraseCatalogue,
  shownUnit,
  type Type,
  unitIn,
  type Value,
} from "@vigencia/dsl";
import type { SheetValue } from "../xlsx/cells.js";
import { type CellFormat, type CellStyle, numberFormat } from "../xlsx/styles.js";
import type { SheetCell } from "../xlsx/writer.js";
import * as en from "./messages.en.js";
import * as es from "./messages.es.js";
import type { Model } from "./model.js";
import { literalText, sheetValueOf } from "./term.js";

export const wording = phraseCatalogue(en.phrases, es.phrases);

type Word = Exclude<keyof typeof en.phrases, "tally">;

/** The row under a sheet's headings. */
export const FIRST_ROW = 2;

function formatOf(type: Type | undefined, value: Value | undefined, places?: number): CellFormat {
  return isDay(value) ? "day" : numberFormat(type, places);
}

/** Makes the cells of one sheet, in one language. */
export class Page {
  readonly name: string;

  constructor(
    name: Word,
    readonly language: Language,
    private readonly model: Pick<Model, "addresses" | "algebra">,
  ) {
    this.name = this.say(name);
  }

  say(word: Word): string {
    return wording(word)[this.language];
  }

  headings(...words: Word[]): SheetCell[] {
    return words.map((word) => ({ text: this.say(word), style: "heading" }));
  }

  /** The widths of a sheet's first three columns, where the one that holds the labels is the widest. */
  widths(name: number, day: number, label: number): number[] {
    return this.model.algebra.captions.notes === "label" ? [name, day, label] : [label, day, 12];
  }

  text(text: string | undefined): SheetCell {
    return text ? { text, style: "wrapped" } : undefined;
  }

  unit(type: Type): SheetCell {
    return this.text(unitIn(shownUnit(type) ?? "", this));
  }

  value(value: Value | undefined, type?: Type, style?: CellStyle): SheetCell {
    const held = this.held(value);
    return (
      held && { ...held, style, format: typeof value === "string" ? "text" : formatOf(type, value) }
    );
  }

  formula(
    text: string,
    value: Value | undefined,
    type?: Type,
    style?: CellStyle,
    places?: number,
  ): SheetCell {
    const formula = this.model.addresses.resolve(text, this.name);
    return { formula, cached: this.held(value), style, format: formatOf(type, value, places) };
  }

  private held(value: Value | undefined): SheetValue | undefined {
    return sheetValueOf(this.model.algebra.captions.value(value));
  }

  /** Whether the cell `live` still holds the engine's `value`, which is in the cell `engine`. */
  agreement(live: string, engine: string, value: Value | undefined): SheetCell {
    if (value === undefined) return undefined;
    const same =
      typeof value === "object"
        ? `ABS(${live}-${engine})<=IF(${engine}=0,1E-6,1E-9*ABS(${engine}))`
        : typeof value === "string"
          ? `EXACT(${live},${engine})`
          : `${live}=${engine}`;
    const [yes, no] = [this.say("yes"), this.say("no")];
    const formula = `IF(IFERROR(${same},FALSE),${literalText(yes)},${literalText(no)})`;
    return { formula, cached: { text: yes }, style: "wrapped" };
  }
}
