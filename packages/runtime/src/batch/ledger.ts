import {
  applyQuickly,
  compact,
  type Decimal,
  fail,
  Figure,
  LIMITS,
  OPERATORS,
  type Question,
  shownUnit,
  ZERO_FIGURE,
} from "@vigencia/dsl";
import { detached } from "./detached.js";
import { problem } from "./messages.js";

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

class Account {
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
  private readonly whole: Account;
  private readonly groups = new Map<string, Account>();
  private readonly above: Figure;
  private readonly below: Figure;

  constructor(
    private readonly questions: readonly Question[],
    tolerance: Decimal,
    private readonly by: readonly string[],
  ) {
    this.whole = new Account(questions);
    this.above = new Figure().set(tolerance);
    this.below = new Figure().set(tolerance.negated());
  }

  /** Enters a row, which has no `differences` if it failed, and says whether it differs. */
  enter(differences: readonly Figure[] | undefined, key: readonly string[]): boolean {
    if (this.by.length > 0) this.post(this.accountOf(key), differences);
    return this.post(this.whole, differences);
  }

  exceeds(difference: Figure): boolean {
    return difference.compare(this.above) > 0 || difference.compare(this.below) < 0;
  }

  totals(): AuditTotals & { groups?: AuditGroup[] } {
    const groups = [...this.groups.values()]
      .sort((a, b) => compareKeys(a.key, b.key))
      .map((account) => ({
        by: Object.fromEntries(this.by.map((heading, at) => [heading, account.key[at]!])),
        ...account.totals(),
      }));
    return compact({ ...this.whole.totals(), groups: this.by.length > 0 ? groups : undefined });
  }

  private post(account: Account, differences: readonly Figure[] | undefined): boolean {
    let differs = false;
    for (let at = 0; differences && at < differences.length; at++) {
      const [difference, { over, under }] = [differences[at]!, account.sums[at]!];
      if (!this.exceeds(difference)) continue;
      if (difference.compare(ZERO_FIGURE) > 0) applyQuickly(OPERATORS["+"], over, over, difference);
      else applyQuickly(OPERATORS["-"], under, under, difference);
      differs = true;
    }
    account[!differences ? "failed" : differs ? "differing" : "matched"]++;
    return differs;
  }

  private accountOf(key: readonly string[]): Account {
    const found = this.groups.get(key.length === 1 ? key[0]! : key.join("\0"));
    if (found) return found;
    if (this.groups.size >= LIMITS.listLength)
      fail(problem("limit.groups", { ...LIMITS, by: this.by.join(", ") }));

    const account = new Account(this.questions, key.map(detached));
    this.groups.set(account.key.join("\0"), account);
    return account;
  }
}

/** Numbers by their size, and other text by its letters. */
function compareKeys(first: readonly string[], second: readonly string[]): number {
  const at = first.findIndex((text, index) => text !== second[index]);
  return Number(first[at]) - Number(second[at]) || (first[at]! < second[at]! ? -1 : 1);
}
