import { parseDay } from "@vigencia/dsl";
import { serialOf, type SheetCell } from "@vigencia/report";
import { secondsOf } from "../../tables/cells/dates.js";
import type { CellKind, FormatCode } from "../../tables/table.js";

/** A spreadsheet opens no workbook with many more formats than these and our own. */
const MOST_FORMATS = 170;
const SECONDS = 86_400;

const DATE_AND_TIME = "yyyy\\-mm\\-dd hh:mm:ss";
const TIME = "[hh]:mm:ss";

function daysIn(time: string): number | undefined {
  const [, hours, minutes, seconds] = /^(\d+):(\d+):([\d.]+)$/.exec(time) ?? [];
  if (hours === undefined) return undefined;
  return (3600 * Number(hours) + 60 * Number(minutes) + Number(seconds)) / SECONDS;
}

/** Copies a workbook's own numbers, dates and times to another, each with its format. */
export class CellCopier {
  private readonly indexes = new Map<FormatCode, number>();

  /** Those that the cells have named so far, in the order of their indexes. */
  get formats(): FormatCode[] {
    return [...this.indexes.keys()];
  }

  /** Undefined for a cell that stays text. */
  copy(text: string, kind: CellKind, code: FormatCode | undefined): SheetCell {
    if (kind === "boolean") return { truth: text === "true" };
    if (kind === "number" || kind === "percent") {
      const format = kind === "percent" ? "percent" : "general";
      return { number: text, format, copiedFormat: this.indexOf(code) };
    }
    if (kind === "time") return this.serial(daysIn(text), code ?? TIME);
    const day = kind === "date" ? parseDay(text.slice(0, 10)) : undefined;
    if (day === undefined) return undefined;
    const serial = serialOf(day);
    if (serial === undefined) return undefined;
    const seconds = secondsOf(text);
    return seconds === undefined
      ? { day, copiedFormat: this.indexOf(code) }
      : this.serial(serial + seconds / SECONDS, code ?? DATE_AND_TIME);
  }

  private serial(days: number | undefined, code: FormatCode): SheetCell {
    const copiedFormat = this.indexOf(code);
    if (days === undefined || copiedFormat === undefined) return undefined;
    return { number: String(days), copiedFormat };
  }

  private indexOf(code: FormatCode | undefined): number | undefined {
    const { indexes } = this;
    // A row that waited as JSON has null for no format.
    if (!code) return undefined;
    if (!indexes.has(code) && indexes.size < MOST_FORMATS) indexes.set(code, indexes.size);
    return indexes.get(code);
  }
}
