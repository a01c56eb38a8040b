import type { IToken } from "chevrotain";
import type { Locator } from "../1-read/offsets.js";
import { problem } from "../diagnostics/messages.js";
import { type Span, spanning } from "../diagnostics/place.js";
import type { Problem } from "../diagnostics/problem.js";
import {
  ANCHORS,
  EDGES,
  type Calendar,
  type CalendarMoment,
  type Node,
  LETTERS,
  type Arithmetic,
  type Comparator,
  type Expression,
  type Moment,
} from "../graph/expression.js";
import { FUNCTIONS } from "../operations/table.js";
import { BEFORE_ALL, type Grain, parseDay, parseSinglePeriod } from "../values/calendar.js";
import { LIMITS } from "../values/limits.js";
import { parseNumber } from "../values/numbers.js";
import { plainForm } from "./tokens.js";

/** The words of a rulebook that change how a formula is read. */
export interface OwnWords {
  readonly calendars?: ReadonlyMap<string, Calendar>;
  /** Whether some rule of this name has parameters. */
  readonly isOwnFunction?: (name: string) => boolean;
}

/** Makes the nodes of one formula from what the grammar recognises, and notes faults in its literals. */
export class NodeMaker {
  constructor(
    private readonly locate: Locator,
    private readonly problems: Problem[],
    private readonly words: OwnWords = {},
  ) {}

  span(first: IToken, last: IToken = first): Span {
    // A token that recovery made up has no offset. Its formula is dropped, so any place will do.
    return this.locate(first.startOffset || 0, (last.startOffset || 0) + last.image.length);
  }

  number(digits: IToken, unit: readonly IToken[]): Expression {
    const at = this.span(digits, unit.at(-1));
    if (parseNumber(digits.image) === "limit")
      this.problems.push(problem("limit.number", LIMITS, at));
    return {
      kind: "number",
      digits: digits.image,
      unit: unit.map((part) => plainForm(part.image)).join(""),
      at,
    };
  }

  date(token: IToken): Expression {
    const [value, at] = [parseDay(plainForm(token.image)), this.span(token)];
    if (value === undefined)
      this.problems.push(problem("bad-value.day", { text: token.image }, at));
    return { kind: "date", value: value ?? BEFORE_ALL, at };
  }

  /** Outside a subscript `2020-09` could be a month or a subtraction. */
  strayMonth(token: IToken): Expression {
    this.problems.push(problem("syntax.month", { text: token.image }, this.span(token)));
    return { kind: "invalid", at: this.span(token) };
  }

  text(token: IToken): Expression {
    return {
      kind: "text",
      value: token.image.slice(1, -1).replace(/\\(["“”\\])/g, "$1"),
      at: this.span(token),
    };
  }

  binary(left: Expression, token: IToken, right: Expression): Expression {
    const [operator, at] = [plainForm(token.image), spanning(left.at, right.at)];
    if (operator === "and" || operator === "or")
      return { kind: "logic", operator, left, right, at };
    return { kind: "arithmetic", operator: operator as Arithmetic, left, right, at };
  }

  prefix(token: IToken, of: Expression): Expression {
    if (token.image === "+") return of;
    return {
      kind: token.image === "not" ? "not" : "negate",
      of,
      at: spanning(this.span(token), of.at),
    };
  }

  compare(operands: readonly Expression[], tokens: readonly IToken[]): Expression {
    const operators = tokens.map((token) => plainForm(token.image) as Comparator);
    return {
      kind: "compare",
      operators,
      operands,
      at: spanning(operands[0]!.at, operands.at(-1)!.at),
    };
  }

  member(item: Expression, list: Expression, negated: boolean): Expression {
    const node: Expression = { kind: "in", item, list, at: spanning(item.at, list.at) };
    return negated ? { kind: "not", of: node, at: node.at } : node;
  }

  /** `else if` adds an arm, as one more entry of `cases` would. */
  choice(start: IToken, when: Expression, then: Expression, otherwise: Expression): Expression {
    const rest = otherwise.kind === "choice" ? otherwise.arms : [{ then: otherwise }];
    return {
      kind: "choice",
      form: "if",
      arms: [{ when, then }, ...rest],
      at: spanning(this.span(start), otherwise.at),
    };
  }

  call(token: IToken, args: readonly Expression[], end: IToken): Expression {
    const name = token.image;
    const at = this.span(token, end);
    const edge = EDGES.find((each) => each === name);
    const of = edge && args.length === 1 && this.calendarMoment(args[0]!);
    if (of) return { kind: "edge", edge, of, at };
    const isOwn = FUNCTIONS.get(name)?.yields && this.words.isOwnFunction?.(name);
    return isOwn ? { kind: "call", name, args, own: true, at } : { kind: "call", name, args, at };
  }

  private calendarMoment(written: Expression): CalendarMoment | undefined {
    let first = written;
    while (first.kind === "arithmetic") first = first.left;
    const calendar = first.kind === "name" ? this.words.calendars?.get(first.name) : undefined;
    const offset = calendar && anchored(written, "calendar");
    return offset && { kind: "calendar", calendar, offset };
  }

  /** One end of a subscript. Only as its very first token is `m`, `y`, `q` or `d` a period's letter. */
  moment(first: IToken, written: Expression | undefined): Moment {
    const isYear = written?.kind === "number" && written.unit === "" && /^\d{4}$/.test(first.image);
    if (!written || isYear) {
      const period = parseSinglePeriod(plainForm(first.image));
      if (period) return { kind: "fixed", period };
      this.problems.push(problem("limit.date", LIMITS, this.span(first)));
    }
    const day: Expression = written ?? { kind: "invalid", at: this.span(first) };
    // No date can be added to, so `b-1` counts bills even beside a name `b`.
    const counted = first.image === LETTERS.bill && day.kind !== "name" && anchored(day, "bill");
    if (counted) return { kind: "bill", offset: counted };
    const grain = ANCHORS.get(first.image);
    const offset = grain && anchored(day, grain);
    if (offset) return { kind: "relative", grain, offset };
    return this.calendarMoment(day) ?? { kind: "day", day };
  }

  grain(token: IToken): Grain | Calendar {
    const calendar = this.words.calendars?.get(token.image);
    if (calendar) return calendar;
    const grains = [...ANCHORS.values()];
    if (!grains.includes(token.image as Grain))
      this.problems.push(problem("syntax.grain", { text: token.image }, this.span(token)));
    return token.image as Grain;
  }
}

function anchored(
  node: Expression,
  grain: Node<"anchor">["grain"],
  depth = 0,
): Expression | undefined {
  if (node.kind === "name") return { kind: "anchor", grain, word: node.name, at: node.at };
  if (node.kind !== "arithmetic" || !"+-".includes(node.operator) || depth > LIMITS.formulaDepth)
    return undefined;
  const left = anchored(node.left, grain, depth + 1);
  return left && { ...node, left };
}
