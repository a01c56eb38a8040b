import {
  applyQuickly,
  compact,
  Decimal,
  fail,
  Figure,
  LIMITS,
  OPERATORS,
  shownUnit,
  ZERO_FIGURE,
  type Question,
} from "@vigencia/dsl";
import { detached } from "../detached.js";
import { problem } from "../messages.js";

/** What was billed above and below one result, over the rows in which it is beyond the tolerance. */
export interface Differences {
  readonly overcharged: string;
  readonly undercharged: string;
  /** Overcharged less undercharged. */
  readonly net: string;
  readonly unit?: string;
}

/** How the rows of an audit, or of one group of them, came out. */
export interface AuditTotals {
  readonly rows: number;
  readonly matched: number;
  readonly differing: number;
  readonly failed: number;
  /** By the name of each result that was compared. */
  readonly differences: Readonly<Record<string, Differences>>;
}

/** The rows that share their values in the columns that an audit is summed by. */
export interface AuditGroup extends AuditTotals {
  readonly by: Readonly<Record<string, string>>;
}

function drain(sum: Figure): string {
  const digits = sum.toDecimal().toFixed();
  sum.narrow(0, 0);
  return digits;
}

function increase(sum: Figure, digits: string): void {
  applyQuickly(OPERATORS["+"], sum, sum, new Figure().set(new Decimal(digits)));
}

/** The counts and sums of one group of rows, as plain data that another ledger can add. */
export interface GroupData {
  readonly key: readonly string[];
  readonly matched: number;
  readonly differing: number;
  readonly failed: number;
  /** For each result, what was billed above it and below it, with every digit. */
  readonly sums: readonly (readonly [over: string, under: string])[];
}

/** The rows that share their values in the columns that an audit is summed by, or with no key all rows. */
export class Group {
  matched = 0;
  differing = 0;
  failed = 0;
  readonly sums: { over: Figure; under: Figure }[];

  constructor(
    private readonly questions: readonly Question[],
    readonly key: readonly string[] = [],
  ) {
    this.sums = questions.map(() => ({ over: new Figure(), under: new Figure() }));
  }

  /** Gives all that it has counted, and begins again. */
  take(): GroupData {
    const { key, matched, differing, failed } = this;
    const sums = this.sums.map(({ over, under }) => [drain(over), drain(under)] as const);
    this.matched = this.differing = this.failed = 0;
    return { key, matched, differing, failed, sums };
  }

  add({ matched, differing, failed, sums }: GroupData): void {
    this.matched += matched;
    this.differing += differing;
    this.failed += failed;
    for (const [at, { over, under }] of this.sums.entries()) {
      increase(over, sums[at]![0]);
      increase(under, sums[at]![1]);
    }
  }

  totals(): AuditTotals {
    const { matched, differing, failed } = this;
    const differences = this.sums.map(({ over, under }, at) => {
      const { text, type } = this.questions[at]!;
      const sums = {
        overcharged: String(over),
        undercharged: String(under),
        net: String(applyQuickly(OPERATORS["-"], new Figure(), over, under)),
      };
      return [text, compact({ ...sums, unit: shownUnit(type) })] as const;
    });
    return {
      rows: matched + differing + failed,
      matched,
      differing,
      failed,
      differences: Object.fromEntries(differences),
    };
  }
}

/** Sums the differences between what was billed and what was computed, exactly. */
export class Ledger {
  private readonly groups = new Map<string, Group>();
  private readonly above: Figure;
  private readonly below: Figure;

  constructor(
    private readonly questions: readonly Question[],
    tolerance: Decimal,
    private readonly by: readonly string[],
  ) {
    this.above = new Figure().set(tolerance);
    this.below = new Figure().set(tolerance.negated());
  }

  /** Gives the groups that have gained rows since it was last called. */
  take(): GroupData[] {
    return [...this.groups.values()]
      .filter(({ matched, differing, failed }) => matched + differing + failed > 0)
      .map((group) => group.take());
  }

  add(groups: readonly GroupData[]): void {
    for (const data of groups) this.groupOf(data.key).add(data);
  }

  exceeds(difference: Figure): boolean {
    return difference.compare(this.above) > 0 || difference.compare(this.below) < 0;
  }

  /** To be called once, at the end. */
  totals(): AuditTotals & { groups?: AuditGroup[] } {
    const sorted = [...this.groups.values()].sort((a, b) => compareKeys(a.key, b.key));
    const groups = sorted.map((group) => ({
      by: Object.fromEntries(this.by.map((heading, at) => [heading, group.key[at]!])),
      ...group.totals(),
    }));
    const whole = new Group(this.questions);
    for (const group of sorted) whole.add(group.take());
    return compact({ ...whole.totals(), groups: this.by.length > 0 ? groups : undefined });
  }

  /** Enters a row, which has no `differences` if it failed, and says whether it differs. */
  enter(group: Group, differences: readonly Figure[] | undefined): boolean {
    let differs = false;
    for (let at = 0; differences && at < differences.length; at++) {
      const difference = differences[at]!;
      const { over, under } = group.sums[at]!;
      if (!this.exceeds(difference)) continue;
      if (difference.compare(ZERO_FIGURE) > 0) applyQuickly(OPERATORS["+"], over, over, difference);
      else applyQuickly(OPERATORS["-"], under, under, difference);
      differs = true;
    }
    if (!differences) group.failed++;
    else if (differs) group.differing++;
    else group.matched++;
    return differs;
  }

  groupOf(key: readonly string[]): Group {
    const found = this.groups.get(key.length === 1 ? key[0]! : key.join("\0"));
    if (found) return found;
    if (this.groups.size >= LIMITS.listLength)
      fail(problem("limit.groups", { ...LIMITS, by: this.by.join(", ") }));

    const group = new Group(this.questions, key.map(detached));
    this.groups.set(group.key.join("\0"), group);
    return group;
  }
}

/** Numbers by their size, and other text by its letters. */
function compareKeys(first: readonly string[], second: readonly string[]): number {
  const at = first.findIndex((text, index) => text !== second[index]);
  return Number(first[at]) - Number(second[at]) || (first[at]! < second[at]! ? -1 : 1);
}
