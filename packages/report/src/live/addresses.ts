/** As wide as the longest address, so that a formula never grows when its marks are replaced. */
const WIDTH = 16;

/** Stands for cells in formulas until their rows are put in order. No text in a formula holds a mark. */
export class Addresses {
  private count = 0;
  private readonly places = new Map<string, { sheet: string; cell: string }>();

  reserve(): string {
    return `\ue000${String(this.count++).padStart(WIDTH, "0")}`;
  }

  place(mark: string, sheet: string, cell: string): void {
    this.places.set(mark, { sheet, cell });
  }

  /** A formula as it is written on the sheet `here`. */
  resolve(formula: string, here: string): string {
    return formula.replace(/\ue000\d{16}/g, (mark) => {
      const { sheet, cell } = this.places.get(mark)!;
      return sheet === here ? cell : `${sheet}!${cell}`;
    });
  }
}
