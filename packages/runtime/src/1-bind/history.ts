import { formatDay, type Period, periodAt, type Problem } from "@vigencia/dsl";
import { problem } from "../messages.js";
import type { Account, Effective, Standpoint } from "./bill.js";
import { doubtOfOneDay } from "./dates.js";

/** The account of a case that has no bills. Each of its periods counts as one, and so a day tells its bill. */
export function historyAccount(periods: readonly Effective[], isHistory: boolean): Account {
  const grain = periods[0]?.grain ?? "day";
  const periodOf = ({ day }: Standpoint): Period => periodAt(day, grain);
  let numbers: Map<number, number> | undefined;
  const numberAt = (at: Standpoint): number | Problem => {
    numbers ??= new Map(periods.map(({ to }, index) => [to, index + 1]));
    return (
      numbers.get(periodOf(at).to) ??
      problem("missing-input.noBill", { period: formatDay(at.day, grain) })
    );
  };
  return {
    bills: [],
    isHistory,
    moved: (_, day) => ({ day }),
    counted(from, offset) {
      const number = numberAt(from);
      if (typeof number !== "number") return number;
      const period = periods[number - 1 + offset];
      return period ? { day: period.to } : noSuchBill(number, offset, periods.length);
    },
    periodAt: periodOf,
    doubtOfPeriod: () => (grain === "day" ? doubtOfOneDay() : undefined),
    numberAt,
  };
}

const beyond = new WeakSet<Problem>();

/** Marks the fault of a bill that is known not to be there, so that `given` can answer no. */
export function beyondAccount(fault: Problem): Problem {
  beyond.add(fault);
  return fault;
}

export const isBeyondAccount = (fault: Problem): boolean => beyond.has(fault);

export function noSuchBill(number: number, offset: number, count: number): Problem {
  const distance = Math.abs(offset);
  return beyondAccount(
    offset < 0
      ? problem("missing-input.earlier", { number, distance })
      : problem("missing-input.later", { number, distance, count }),
  );
}
