import { addDays, formatPeriod, type Period, type Problem } from "@vigencia/dsl";
import { describeBill } from "../1-bind/account.js";
import type { Account, Bill } from "../1-bind/bill.js";
import { type Break, breaksIn } from "../1-bind/breaks.js";
import { problem } from "../messages.js";

/** The bills that a break is told of. A gap is the later one's alone, and their order matters only to what counts them. */
export function concernedBy({ kind, earlier, later }: Break): number[] {
  if (kind === "order") return [];
  return kind === "gap" ? [later] : [earlier, later];
}

function describeBreak({ kind, earlier, later }: Break, bills: readonly Bill[]): Problem {
  const [first, second] = [bills[earlier]!, bills[later]!];
  const filling = { first: describeBill(first), second: describeBill(second) };
  if (kind !== "gap" && kind !== "order") return problem(`duplicate.${kind}`, filling, second.at);
  const between: Period = {
    from: addDays(first.dates!.period.to, 1),
    to: addDays(second.dates!.period.from, -1),
  };
  return problem("gap.bills", { ...filling, days: formatPeriod(between) }, second.at);
}

const remarks = new WeakMap<Account, Map<Bill, Problem[]>>();

/** The findings and warnings of how a bill follows the others. */
export function continuityOf(bill: Bill | undefined, account: Account): readonly Problem[] {
  const { bills } = account;
  if (!bill || bills.length < 2) return [];
  if (!remarks.has(account)) {
    const byBill = new Map(bills.map((each) => [each, [] as Problem[]]));
    for (const found of breaksIn(bills.map(({ dates }) => dates!))) {
      const told = describeBreak(found, bills);
      for (const place of concernedBy(found)) byBill.get(bills[place]!)!.push(told);
    }
    remarks.set(account, byBill);
  }
  return remarks.get(account)!.get(bill) ?? [];
}
