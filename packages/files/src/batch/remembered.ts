import { type Cell, detached } from "@vigencia/runtime";
import type { TableRow } from "../tables/table.js";

const SLOTS = 1 << 14;

/**
 * Reads each text of a column whose values repeat only once. A `Map` would do, but it takes several
 * times as long to hash a text that it has not met. A text that clashes with another takes its slot.
 */
export function remembered(read: (row: TableRow) => Cell, at: number): (row: TableRow) => Cell {
  const texts = new Array<string | undefined>(SLOTS).fill(undefined);
  const cells = new Array<string>(SLOTS).fill("");
  return (row) => {
    const text = row.cells[at] ?? "";
    let hash = 0;
    for (let index = 0; index < text.length; index++)
      hash = (Math.imul(hash, 31) + text.charCodeAt(index)) | 0;
    const slot = Math.imul(hash, 0x9e3779b1) >>> 18;
    if (texts[slot] === text) return cells[slot]!;
    const cell = read(row);
    // A problem names its own row.
    if (typeof cell !== "string" || text.length > 200) return cell;
    texts[slot] = detached(text);
    return (cells[slot] = detached(cell));
  };
}
