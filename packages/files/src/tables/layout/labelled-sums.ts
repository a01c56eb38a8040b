import { detached } from "@vigencia/runtime";
import type { TableRow } from "../table.js";
import { figureColumns, type Label, type LabelFinder, labelFinder } from "./labelled-rows.js";
import type { Layout } from "./layout.js";
import { cellOf, filledIn } from "./row-shape.js";
import { isNear, MARKS, numbersIn } from "./sums.js";
import { MAY_HAVE_LABEL } from "./total-words.js";
import { isUnlabelled } from "./totals.js";

/** How many of a row's figures are sums of other rows. With only one other row, it is `some`. */
export type Agreement = "most" | "some";

/** Rows that are kept of the plain labels, and of the others, so that memory does not grow with the file. Later ones go by their label. */
const MOST_KEPT = 20_000;
const MOST_KEYINGS = 8;
/** A word in this many of the first rows may be a plain value of its column. */
const OFTEN = 5;

class Group {
  rows = 0;
  readonly sums: number[] = [];

  add(numbers: readonly number[]): void {
    this.rows++;
    for (let at = 0; at < numbers.length; at++)
      this.sums[at] = (this.sums[at] ?? 0) + (numbers[at] || 0);
  }

  agreementWith(numbers: readonly number[]): Agreement | undefined {
    const { rows, sums } = this;
    const found = MARKS.map((_, mark) => {
      const figures = [...numbers.entries()].filter(([at, figure]) => at % 2 === mark && figure);
      const summed = figures.filter(([at, figure]) => isNear(sums[at] ?? 0, figure));
      // A code or a price that all the rows share is repeated in their total.
      const shared = figures.filter(([at, figure]) => isNear(sums[at] ?? 0, rows * figure));
      if (rows === 1)
        return summed.length > 0 && summed.length === figures.length ? "some" : undefined;
      if (summed.length === 0) return undefined;
      return 2 * summed.length >= figures.length - shared.length ? "most" : "some";
    });
    return best(found);
  }
}

const best = (found: readonly (Agreement | undefined)[]): Agreement | undefined =>
  found.includes("most") ? "most" : found.find(Boolean);

/** The groups that labelled rows may add up: the rows above, those below, those of the same keys, and all. */
class Groups {
  readonly ofLine = new Map<
    number,
    { label: string; isPlain: boolean; numbers: number[]; groups: Group[] }
  >();
  private readonly counts = { plain: 0, other: 0 };
  private readonly all = new Group();
  private run = new Group();
  private readonly keyings = new Map<string, { columns: number[]; groups: Map<string, Group> }>();

  add(numbers: readonly number[]): void {
    this.all.add(numbers);
    this.run.add(numbers);
  }

  /** `columns` are those of its keys, such as its month. */
  addLabelled(row: TableRow, label: Label, numbers: number[], columns: number[]): void {
    const above = this.run;
    this.run = new Group();
    if (this.counts[label.isPlain ? "plain" : "other"]++ >= MOST_KEPT) return;
    const groups = [above, this.run, this.all];
    this.ofLine.set(row.line, {
      label: detached(label.text),
      isPlain: label.isPlain,
      numbers,
      groups,
    });
    if (columns.length === 0) return;
    const name = columns.join();
    if (!this.keyings.has(name) && this.keyings.size < MOST_KEYINGS)
      this.keyings.set(name, { columns, groups: new Map() });
    const keyed = this.keyings.get(name)?.groups;
    const key = detached(keyOf(row, columns));
    const group = keyed?.get(key) ?? new Group();
    keyed?.set(key, group);
    groups.push(group);
  }

  get hasKeys(): boolean {
    return this.keyings.size > 0;
  }

  keyedGroupsOf(row: TableRow): Group[] {
    const found: Group[] = [];
    for (const { columns, groups } of this.keyings.values()) {
      const group = groups.get(keyOf(row, columns));
      if (group) found.push(group);
    }
    return found;
  }
}

const keyOf = (row: TableRow, columns: readonly number[]): string =>
  columns.map((column) => cellOf(row, column)).join("\0");

/** Tells whether a labelled row is the sum of others. */
export type LabelledSums = (row: TableRow, label: Label) => Agreement | undefined;

/**
 * Finds the labelled rows that are sums of others, wherever those lie. Each of its `passes` must be
 * shown every row, in order.
 */
export class LabelledSumFinder {
  private readonly labelOf: LabelFinder;
  private readonly isFigure: boolean[];
  private readonly holdsWords: boolean[];
  /** `Todos` may add up a class called `General`, so the rows are grouped both with such rows and without. */
  private readonly byPlainLabels = new Groups();
  private readonly byAllLabels = new Groups();

  constructor(
    private readonly layout: Layout,
    ordinary?: readonly (readonly string[])[],
  ) {
    this.labelOf = labelFinder(layout, ordinary);
    this.isFigure = figureColumns(layout);
    this.holdsWords = this.isFigure.map((is) => !is);
  }

  *passes(): Generator<(row: TableRow) => void> {
    yield (row) => this.addToRuns(row);
    if (this.byAllLabels.hasKeys) yield (row) => this.addByKeys(row);
  }

  /** One row in many adds up by chance, so a label counts only if at least half of its rows do. */
  result(): LabelledSums {
    const agreements = new Map<number, Agreement | undefined>();
    const votes = new Map<string, number>();
    for (const [line, { label, isPlain, numbers, groups }] of this.byAllLabels.ofLine) {
      const all = [...groups, ...(this.byPlainLabels.ofLine.get(line)?.groups ?? [])];
      const found = best(all.map((group) => group.agreementWith(numbers)));
      const agreement = isPlain || found === "most" ? found : undefined;
      agreements.set(line, agreement);
      votes.set(label, (votes.get(label) ?? 0) + (agreement ? 1 : -1));
    }
    return ({ line }, { text }) => {
      const vote = votes.get(text) ?? -1;
      if (vote < 0) return undefined;
      return agreements.get(line) ?? "some";
    };
  }

  private numbersOf(row: TableRow): number[] | undefined {
    const { heading, subheadings } = this.layout;
    if (row.line <= (subheadings.passed.at(-1) ?? heading).line || isUnlabelled(row))
      return undefined;
    const numbers = numbersIn(row, this.holdsWords);
    for (let at = 0; at < numbers.length; at++) if (!this.isFigure[at >> 1]) numbers[at] = NaN;
    return numbers.some((number) => !Number.isNaN(number)) ? numbers : undefined;
  }

  private addToRuns(row: TableRow): void {
    const numbers = this.numbersOf(row);
    if (!numbers) return;
    const label = this.labelOf(row);
    if (!label?.isPlain) this.byPlainLabels.add(numbers);
    if (!label) return this.byAllLabels.add(numbers);
    const keys = filledIn(row).filter(
      (at) => !this.isFigure[at] && !MAY_HAVE_LABEL.test(cellOf(row, at)),
    );
    this.byAllLabels.addLabelled(row, label, numbers, keys);
    if (label.isPlain) this.byPlainLabels.addLabelled(row, label, numbers, keys);
  }

  private addByKeys(row: TableRow): void {
    const groups = this.byAllLabels.keyedGroupsOf(row);
    const ofPlain = this.byPlainLabels.keyedGroupsOf(row);
    if (groups.length + ofPlain.length === 0) return;
    const label = this.labelOf(row);
    if (label?.isPlain) return;
    const numbers = this.numbersOf(row);
    if (!numbers) return;
    for (const group of ofPlain) group.add(numbers);
    if (!label) for (const group of groups) group.add(numbers);
  }
}

/** `rows` is called for each pass. */
export function findLabelledSums(
  layout: Layout,
  rows: () => Iterable<TableRow>,
  ordinary?: readonly (readonly string[])[],
): LabelledSums {
  const finder = new LabelledSumFinder(layout, ordinary);
  for (const see of finder.passes()) for (const row of rows()) see(row);
  return finder.result();
}

/** By column, the words that the first rows show to be plain values. A long file is then not read again for them. */
export function ordinaryWordsOf(layout: Layout): string[][] {
  const labelOf = labelFinder(layout);
  const ordinary = layout.heading.cells.map((): string[] => []);
  const counts = new Map<string, number>();
  let sums: LabelledSums | undefined;
  for (const row of layout.body) {
    const label = labelOf(row);
    if (!label?.word || (label.isPlain && label.leads)) continue;
    sums ??= findLabelledSums(layout, () => layout.body);
    const count = (counts.get(label.text) ?? 0) + (sums(row, label) ? -Infinity : 1);
    counts.set(label.text, count);
    if (count === OFTEN) ordinary[label.column]?.push(label.word);
  }
  return ordinary;
}
