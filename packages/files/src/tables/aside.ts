import { filledOf, isValue, type Layout } from "./layout.js";
import type { DraftRow } from "./table.js";

const NOTE =
  /^(?:(?:fuentes?|sources?|notas?|notes?|observaci[oó]n(?:es)?|elabor[oó]|generado|generated)\s*\d?\s*:|(?:actualizado|generado|elaborado|descargado|exportado|updated|generated|exported|downloaded) (?:el|por|en|on|by|at|\d)|(?:[*#]+|\(\*+\)|\d ?\/) +\p{L})/iu;
const TOTAL = /^(?:(?:sub|gran |grand )?total(?:es|s| general)?|suma total)\s*:?$/i;
/** What any row that is set aside, and has more than one cell filled, begins with. */
const SUSPECT =
  /^(?:\s|$|[*#(]|\d ?\/ |fue|sou|not|obs|ela|gen|act|des|exp|upd|dow|tot|sub|gra|sum)/i;

const wordsIn = (text: string): number => text.match(/\p{L}{2,}/gu)?.length ?? 0;

/**
 * Marks the rows that are not data, given in order. In doubt a row is data: it then gets an error
 * if it is not, whereas one that is wrongly set aside goes missing without a word.
 */
export function setAside({ heading, body }: Layout): (row: DraftRow) => void {
  const headings = filledOf(heading);
  let afterGap = false;

  /** Whether the first column holds only numbers or dates, so that words there are no data. */
  let ofValues: boolean | undefined;
  const firstHoldsValues = (): boolean => {
    const full = body.filter((row) => filledOf(row).length > 1 && row.cells[0]!.trim() !== "");
    return full.length > 0 && full.slice(0, 20).every(({ cells }) => isValue(cells[0]!.trim()));
  };

  const isAside = (row: DraftRow): boolean => {
    const [first, ...others] = filledOf(row);
    if (first === undefined) return !row.fault;
    if (row.kinds?.includes("error") && !TOTAL.test(first)) return false;
    if (others.length + 1 === headings.length && first === headings[0])
      return others.every((cell, index) => cell === headings[index + 1]);
    if (TOTAL.test(first)) return others.every((cell) => isValue(cell) || cell.startsWith("="));
    if (NOTE.test(first)) return others.length < 2 ? isNote(first, others) : !others.some(isValue);
    if (others.length > 0 || headings.length < 2 || isValue(first)) return false;
    const words = wordsIn(first);
    if (words >= 3 && row.cells[0]!.trim() !== "" && (ofValues ??= firstHoldsValues())) return true;
    return afterGap && words >= 8;
  };

  const firstHeading = heading.cells[0];
  return (row) => {
    const { cells } = row;
    const first = cells[0] ?? "";
    const plainlyData =
      cells.length > 1 &&
      cells[1]!.charCodeAt(0) > 32 &&
      first !== firstHeading &&
      !SUSPECT.test(first);
    afterGap = !plainlyData && isAside(row);
    if (!afterGap) return;
    row.aside = true;
    row.fault = undefined;
  };
}

/** Beside a value, only a label such as `Generated:` is a note: `# 12 Main St` is an address. */
function isNote(first: string, others: readonly string[]): boolean {
  return first.includes(":") || !others.some(isValue);
}
