import { type NumberType, type PackedSum, type Question, Sum, type Type } from "@vigencia/dsl";

/** A figure of each row that is added up or averaged. */
export interface Measure {
  readonly name: string;
  readonly kind: "sum" | "mean";
  readonly type: NumberType;
  /** Its place among the figures that a row is entered with. */
  readonly at: number;
}

/** What is added up, and by what. */
export interface Accounting {
  readonly measures: readonly Measure[];
  /** The results that are held against figures billed. */
  readonly audited: readonly Question[];
  /** The names of a group's keys. */
  readonly by: readonly string[];
  /** How many of those were asked for. Any other has only subtotals of its own. */
  readonly asked: number;
  readonly isWeighted: boolean;
  /** In a comparison: how many places a figure of the second run stands behind the first's. */
  readonly second?: number;
  readonly hasCauses?: boolean;
}

/** The counts and sums of one group of rows, as plain data that another group can add. */
export interface GroupData {
  readonly key: readonly string[];
  readonly counts: readonly [rows: number, failed: number, differing: number];
  readonly sums: readonly PackedSum[];
  readonly causes: readonly (readonly [key: string, sums: readonly PackedSum[]])[];
}

/** A row's move is its place in this list. */
export const MOVES = ["fell", "same", "rose"] as const;

const addAll = (sums: readonly Sum[], packed: readonly PackedSum[]): void =>
  sums.forEach((sum, at) => sum.addPacked(packed[at]!));

/** The rows that share their keys, or with no key all rows. */
export class Group {
  rows = 0;
  failed = 0;
  differing = 0;
  /** The sums of all the lists below. */
  private readonly all: Sum[] = [];
  /** Of the rows that are summed, and of those that failed. Empty without weights. */
  readonly weights: Sum[];
  /** By result audited. */
  readonly over: Sum[];
  readonly under: Sum[];
  /** By measure. Only a comparison has the second. */
  readonly before: Sum[];
  readonly after: Sum[];
  /** By measure and then by move: the weight of the rows, and with weights also their number. */
  readonly moves: Sum[];
  readonly movedRows: Sum[];
  /** By each cause's key: its amount for each measure, and then its number of rows. */
  readonly causes = new Map<string, Sum[]>();

  constructor(
    { measures, audited, isWeighted, second }: Accounting,
    readonly key: readonly string[] = [],
  ) {
    const compared = second === undefined ? 0 : measures.length;
    this.weights = this.open(isWeighted ? 2 : 0);
    this.over = this.open(audited.length);
    this.under = this.open(audited.length);
    this.before = this.open(measures.length);
    this.after = this.open(compared);
    this.moves = this.open(compared * MOVES.length);
    this.movedRows = this.open(isWeighted ? compared * MOVES.length : 0);
  }

  sumsOfCause(key: string): Sum[] {
    if (!this.causes.has(key))
      this.causes.set(
        key,
        [...this.before, 0].map(() => new Sum()),
      );
    return this.causes.get(key)!;
  }

  pack(): GroupData {
    const packed = (sums: readonly Sum[]): PackedSum[] => sums.map((sum) => sum.pack());
    return {
      key: this.key,
      counts: [this.rows, this.failed, this.differing],
      sums: packed(this.all),
      causes: [...this.causes].map(([key, sums]) => [key, packed(sums)]),
    };
  }

  add({ counts: [rows, failed, differing], sums, causes }: GroupData): void {
    this.rows += rows;
    this.failed += failed;
    this.differing += differing;
    addAll(this.all, sums);
    for (const [key, amounts] of causes) addAll(this.sumsOfCause(key), amounts);
  }

  clear(): void {
    this.rows = this.failed = this.differing = 0;
    for (const sum of this.all) sum.clear();
    this.causes.clear();
  }

  private open(count: number): Sum[] {
    const sums = Array.from({ length: count }, () => new Sum());
    this.all.push(...sums);
    return sums;
  }
}

/** A percentage, or so much for each of something. Rates do not add. */
export const isRate = (type: Type): boolean =>
  type.kind === "number" && (type.percent === true || type.unit.includes("/"));
