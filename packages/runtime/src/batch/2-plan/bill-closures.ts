import {
  addDays,
  type Day,
  daysIn,
  EQUAL,
  equalValues,
  Figure,
  includes,
  LIMITS,
  type Moment,
  type Node,
  OPERATORS,
  periodAt,
} from "@vigencia/dsl";
import { isSureOfPeriod } from "../../3-evaluate/bill-words.js";
import { prevailingAmong, type Stretch } from "../../3-evaluate/spread.js";
import type { Loan } from "../3-compute/loans.js";
import { type Quick, toValue } from "../quick.js";
import type { Run, Slot } from "./slot.js";
import type { Pass, Tools } from "./pass.js";
import type { Recorder } from "./recorder.js";
import type { RowDay } from "./reviewer.js";

/** What these closures need of the frame that they are in. */
interface Setting {
  readonly pass: Pass;
  readonly tools: Tools;
  dayOf(): RowDay;
  slotOf(node: Node<"spread">["of"]): Slot;
  frameAt(offset: number): Pick<Setting, "slotOf">;
}

function prorated(
  stretches: readonly Stretch<Quick>[],
  result: Figure,
  recorder: Recorder,
): Quick | undefined {
  const part = new Figure();
  let total: Figure | undefined;
  let days = 0;
  for (const stretch of stretches) {
    const weight = new Figure().narrow(daysIn(stretch), 0);
    const product = recorder.apply(
      OPERATORS["*"],
      total ? part : result,
      stretch.value as Figure,
      weight,
    );
    total = product && (total ? recorder.apply(OPERATORS["+"], result, total, product) : product);
    if (!total) return undefined;
    days += daysIn(stretch);
  }
  return recorder.apply(OPERATORS["/"], result, total!, new Figure().narrow(days, 0));
}

function prevailing(stretches: readonly Stretch<Quick>[], recorder: Recorder): Quick {
  const isSame = (left: Quick, right: Quick): boolean =>
    left instanceof Figure
      ? recorder.test(left, EQUAL, right as Figure)
      : equalValues(toValue(left), toValue(right));
  const kinds = stretches.map((stretch, index) => {
    const first = stretches.findIndex(
      (each, at) => at === index || isSame(each.value, stretch.value),
    );
    return { ...stretch, value: String(first), held: stretch.value };
  });
  return prevailingAmong(kinds).held;
}

/** A `prorate` or a `prevailing`, with each stretch computed in the frame of its first day. */
export function spreading(node: Node<"spread">, frame: Setting): Run {
  const { pass } = frame;
  const { row, recorder, board } = frame.tools;
  const result = new Figure();
  return () => {
    const { period, fault, doubt } = row.dates;
    if (fault) return undefined;
    if (!isSureOfPeriod(node, row.graph))
      pass.notices = pass.notices
        .with(board.periodNeeded)
        .with(doubt ? board.of(doubt) : board.none);
    const outer = pass.until;
    const stretches: Stretch<Quick>[] = [];
    for (let from = period.from; from <= period.to; from = addDays(pass.until, 1)) {
      pass.until = period.to;
      const value = frame
        .frameAt(from - period.from)
        .slotOf(node.of)
        .run();
      if (value === undefined) return undefined;
      stretches.push({ from, to: pass.until, value });
    }
    pass.until = outer;
    if (stretches.length === 1) return stretches[0]!.value;
    return node.how === "prorate"
      ? prorated(stretches, result, recorder)
      : prevailing(stretches, recorder);
  };
}

/** Gives how many bills or months away an end of a subscript lies. A recording holds for that number alone. */
function offsetReader(
  end: Moment & { offset: Node<"shift">["of"] },
  frame: Setting,
): () => number | undefined {
  const slot = frame.slotOf(end.offset);
  return () => {
    const offset = slot.run() as Figure | undefined;
    if (!offset?.isWhole()) return undefined;
    frame.tools.recorder.test(offset, EQUAL, new Figure().copy(offset));
    const count = offset.toDecimal().toNumber();
    return Math.abs(count) <= LIMITS.periods ? count : undefined;
  };
}

/** A subscript that counts bills or months, whose values are borrowed from the account's other rows. */
export function borrowing(node: Node<"shift">, frame: Setting): Run | undefined {
  const { pass } = frame;
  const { lender, recorder, row } = frame.tools;
  const ends = [node.from, node.to ?? node.from].flatMap((end) =>
    end.kind === "bill" || (end.kind === "relative" && end.grain === "month") ? [end] : [],
  );
  if (!lender || node.by || ends.length < 2) return undefined;
  const of = lender.lendable(node.of, node.from.kind === "bill" ? "bill" : "month");
  const [readFirst, readLast] = ends.map((end) => offsetReader(end, frame));
  const result = new Figure();

  const borrow = (offset: number): Quick | undefined => {
    const { day } = frame.dayOf();
    const at: Day | number = of.by === "bill" ? offset : periodAt(day, "month", offset).to;
    if (of.by === "month") {
      const month = periodAt(day, "month");
      // Months that are counted from outside the bill's own are a doubt, which the evaluator raises.
      if (!includes(month, row.dates.on.to)) return undefined;
      pass.narrow(month.to);
    }
    const loan: Loan = { of, at, silent: pass.checking };
    const lent = lender.lend(loan);
    if (!lent) return undefined;
    if (!loan.silent) pass.borrowed = pass.borrowed.with(lent.notices);
    if (!node.to && lent.value instanceof Figure)
      return recorder.borrow(loan, result.copy(lent.value));
    recorder.spoil();
    return lent.value;
  };

  const run: Run = () => {
    const first = readFirst!();
    if (!node.to) return first === undefined ? undefined : borrow(first);
    const last = readLast!();
    if (first === undefined || last === undefined || first > last) return undefined;
    const items = Array.from({ length: last - first + 1 }, (_, at) => borrow(first + at));
    return items.includes(undefined) ? undefined : (items as Quick[]).map(toValue);
  };
  return () => run() ?? void (pass.lacksRows = true);
}
