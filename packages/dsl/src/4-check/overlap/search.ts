// Looks for a case in which a claim holds.
import { printQuantity } from "../../graph/print.js";
import type { Period } from "../../values/calendar.js";
import { compareValues, equalValues, isNumber, type Value } from "../../values/value.js";
import { type Domain, samplesAround } from "../table/domain.js";
import type { Claim, Test } from "./claims.js";
import { areLinked, type Subject, type Subjects } from "./subjects.js";

/** The tests that a subject must pass, and a value that does. Undefined is a text that none names. */
interface Choice {
  readonly tests: readonly Test[];
  readonly value: Value | undefined;
}

export type Example = ReadonlyMap<Subject, Choice>;

/** The claims still to be met. */
interface Agenda {
  readonly claim: Claim;
  readonly rest: Agenda | undefined;
}

/** Claims looked at. Conditions that vary apart multiply the cases, and past this the rest is left to the runs. */
const MOST_WORK = 500_000;

function cutsOf(tests: readonly Test[]): Value[] {
  const sorted = tests.flatMap(({ cuts }) => cuts).sort(compareValues);
  return sorted.filter((cut, index) => index === 0 || !equalValues(cut, sorted[index - 1] ?? cut));
}

function domainDuring({ text, domain }: Subject, { from, to }: Period): Domain {
  if (text !== "date") return domain;
  const least = Number.isFinite(from) ? from : undefined;
  return { ...domain, least, most: Number.isFinite(to) ? to : undefined };
}

export class Search {
  private work = 0;

  constructor(private readonly subjects: Subjects) {}

  /** Once it is, finding nothing proves nothing. */
  get isSpent(): boolean {
    return this.work > MOST_WORK;
  }

  /** A case on a day of `period`, supposing that no subject limits another. If there is none, the claim never holds. */
  possible(claim: Claim, period: Period): Example | undefined {
    return this.find(claim, period, false);
  }

  /** A case that supposes nothing of how a rule's value goes with what the rule reads. */
  certain(claim: Claim, period: Period): Example | undefined {
    return this.find(claim, period, true);
  }

  private find(claim: Claim, period: Period, mustBeSure: boolean): Example | undefined {
    const open: { agenda: Agenda | undefined; example: Example }[] = [
      { agenda: { claim, rest: undefined }, example: new Map() },
    ];
    for (let next = open.pop(); next && !this.isSpent; next = open.pop()) {
      const { agenda, example } = next;
      if (!agenda) return example;
      const { claim: first, rest } = agenda;
      this.work += first.kind === "test" ? example.size + 1 : first.parts.length;
      if (first.kind === "test") {
        const narrowed = this.passing(first, example, period, mustBeSure);
        if (narrowed) open.push({ agenda: rest, example: narrowed });
      } else if (first.kind === "any") {
        for (const part of first.parts.toReversed())
          open.push({ agenda: { claim: part, rest }, example });
      } else {
        let all = rest;
        for (const part of first.parts.toReversed()) all = { claim: part, rest: all };
        open.push({ agenda: all, example });
      }
    }
    return undefined;
  }

  private passing(
    test: Test,
    example: Example,
    period: Period,
    mustBeSure: boolean,
  ): Example | undefined {
    const subject = this.subjects.of(test.subject);
    if (mustBeSure && [...example.keys()].some((other) => areLinked(subject, other)))
      return undefined;
    const tests = [...(example.get(subject)?.tests ?? []), test];
    const cuts = cutsOf(tests);
    const domain = domainDuring(subject, period);
    // A formula may give only whole numbers, or only the texts that are named.
    const isWary = mustBeSure && !subject.isFree;
    const whole = domain.whole || (isWary && cuts.every((cut) => isNumber(cut) && cut.isInteger()));
    const values = domain.listed ?? samplesAround(cuts, { ...domain, whole }).map((at) => at.value);
    this.work += tests.length * cuts.length;
    const found = values.findIndex(
      (value) => !(isWary && value === undefined) && tests.every(({ passes }) => passes(value)),
    );
    return found < 0 ? undefined : new Map(example).set(subject, { tests, value: values[found] });
  }
}

/** An example as a condition, such as `stratum = 2 and use = 21 m3`. It is empty where any case will do. */
export function printExample(example: Example): string {
  const parts = [...example].flatMap(([{ text, domain, isFree }, { tests, value }]) => {
    const subject = isFree ? text : `(${text})`;
    if (typeof value === "boolean") return value ? subject : `not ${subject}`;
    if (value !== undefined) return `${subject} = ${printQuantity(value, domain.type)}`;
    return cutsOf(tests).map((cut) => `${subject} != ${printQuantity(cut, domain.type)}`);
  });
  return parts.join(" and ");
}
