// A loop of rules in words, with a way out of it.
import { type Label, mention } from "../diagnostics/language.js";
import { phrase, problem } from "../diagnostics/messages.js";
import type { Problem } from "../diagnostics/problem.js";
import { nodesOf } from "../graph/children.js";
import { describePeriod } from "../graph/describe-period.js";
import { Edition } from "../graph/edition.js";
import type { Expression, Node } from "../graph/expression.js";
import { printExpression } from "../graph/print.js";
import { addDays, BEFORE_ALL, formatDay, type Period } from "../values/calendar.js";
import { foresee, type Scenario } from "./scenario.js";
import { formulaBefore, totalBefore } from "./way-out.js";

/** One rule's reading of the next. */
interface Link {
  readonly reader: string;
  readonly read: Node<"name" | "call">;
}

export interface Loop {
  readonly links: readonly Link[];
  /** The names of this loop, and of any other that holds with it. */
  readonly entangled: ReadonlySet<string>;
  readonly scenario: Scenario;
}

/** The link to change, and how. */
interface WayOut {
  readonly link: Link;
  readonly help: Label;
  readonly formula?: Expression;
}

const MOST_TOLD = 6;

/** "`a` needs `b`, which needs `c`, which in turn needs `a`". Each is a name or a formula. */
export function describeChain([name = "", ...others]: readonly string[]): Label {
  const last = others.at(-1);
  if (last === undefined) return phrase("needsItself", { name });
  const named: (Label | string)[] = others.map((other) => `\`${other}\``);
  const count = others.length - MOST_TOLD;
  if (count > 1) named.splice(MOST_TOLD, count, phrase("throughOthers", { count, name: last }));
  const chain = named.reduce((first, next) => phrase("whichNeeds", { first, next }));
  return phrase("needsInTurn", { name, others: chain });
}

/** The links that are written in the newest file, since that is the one that closed the loop. */
function newestLinks(edition: Edition, links: readonly Link[]): Link[] {
  const days = new Map(edition.documents.map(({ at, published }) => [at.source, published]));
  const dayOf = ({ read }: Link): number => days.get(read.at.source) ?? BEFORE_ALL;
  const newest = links.reduce<number>((day, link) => Math.max(day, dayOf(link)), BEFORE_ALL);
  return links.filter((link) => dayOf(link) === newest);
}

function isOwnCondition(edition: Edition, { reader, read }: Link, scenario: Scenario): boolean {
  const { tested } = foresee(edition, reader, scenario);
  return read.name === reader && tested.some((condition) => nodesOf(condition).includes(read));
}

/** Where a term of a total reads that total. Of two sums that read each other, the longer is the total. */
function byTotalBefore(edition: Edition, loop: Loop, among: readonly Link[]): WayOut | undefined {
  const ways = among.flatMap((link) => {
    const { reader, read } = link;
    const [total] = read.name === reader ? [] : foresee(edition, read.name, loop.scenario).winners;
    const formula = total && totalBefore(total, loop.entangled);
    if (!formula) return [];
    const term = loop.links.find((each) => each.reader === read.name)?.read.name ?? reader;
    const filling = { reader, name: read.name, term, formula: quoted(formula) };
    return { link, formula, help: phrase("wayOut.total", filling) };
  });
  return ways.sort((a, b) => nodesOf(b.formula).length - nodesOf(a.formula).length)[0];
}

/** Where an amendment reads the name that it amends, as if that were the old value. */
function byFormulaBefore(edition: Edition, loop: Loop, link: Link): WayOut | undefined {
  const { reader, read } = link;
  const current = foresee(edition, read.name, loop.scenario).winners.map((each) => each.document);
  const without = new Edition(edition.documents.filter((each) => !current.includes(each)));
  const [old] = foresee(without, read.name, loop.scenario).winners;
  const formula = old && formulaBefore(old, loop.entangled);
  if (!formula) return undefined;
  const filling = { reader, name: read.name, formula: quoted(formula) };
  return { link, formula, help: phrase("wayOut.earlier", filling) };
}

function byParts(link: Link, { from }: Period): WayOut {
  const day = Number.isFinite(from) ? formatDay(addDays(from, -1)) : "m-1";
  const earlier = `${printExpression(link.read)}[${day}]`;
  const filling = { reader: link.reader, name: link.read.name, earlier };
  return { link, help: phrase("wayOut.parts", filling) };
}

function wayOutOf(edition: Edition, loop: Loop, period: Period): WayOut {
  const newest = newestLinks(edition, loop.links);
  const first = newest[0] as Link;
  if (isOwnCondition(edition, first, loop.scenario))
    return { link: first, help: phrase("wayOut.condition") };
  // The older formula of a rule that the newest file leaves alone would undo some other amendment.
  const amended = newest.filter(({ read }) => newest.some(({ reader }) => reader === read.name));
  return (
    byTotalBefore(edition, loop, newest) ??
    amended.map((link) => byFormulaBefore(edition, loop, link)).find(Boolean) ??
    byParts(first, period)
  );
}

const bracketed = (formula: Expression, text: string): string =>
  ["name", "number", "call"].includes(formula.kind) ? text : `(${text})`;

/** The brackets stay outside the backticks, since a formula that is put in words loses those that it does not need. */
const quoted = (formula: Expression): string =>
  bracketed(formula, `\`${printExpression(formula)}\``);

/** It is told from the place that is to be changed. */
export function describeLoop(edition: Edition, loop: Loop, period: Period): Problem {
  const { link, help, formula } = wayOutOf(edition, loop, period);
  const start = loop.links.indexOf(link);
  const links = [...loop.links.slice(start), ...loop.links.slice(0, start)];
  const labelOf = ({ reader, read }: Link): Label =>
    phrase("needs", { name: mention(reader), other: mention(read.name) });
  const filling = {
    chain: describeChain(links.map(({ reader }) => reader)),
    when: describePeriod(period, [...loop.scenario.options].join(", ")),
    wayOut: help,
  };
  return {
    ...problem("cycle.rules", filling, link.read.at),
    ...(formula && {
      mend: { written: link.read.name, meant: bracketed(formula, printExpression(formula)) },
    }),
    label: labelOf(link),
    related: links.slice(1, MOST_TOLD).map((each) => ({ at: each.read.at, label: labelOf(each) })),
  };
}
