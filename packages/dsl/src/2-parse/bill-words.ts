import { problem } from "../diagnostics/messages.js";
import type { Problem } from "../diagnostics/problem.js";
import { mapChildren } from "../graph/children.js";
import { BILL_WORDS, type Expression, LETTERS, type Moment, SPREADS } from "../graph/expression.js";

/** Whether a word is one of the rulebook's own names. */
export type IsOwn = (word: string) => boolean;

const WORDS = new RegExp(`\\b(?:${[...BILL_WORDS, ...SPREADS, LETTERS.bill].join("|")})\\b`);

/** False if `withBillWords` would leave a formula as it is. */
export const mayHaveBillWords = (formula: string): boolean => WORDS.test(formula);

function countingBills(moment: Moment, isOwn: IsOwn, other?: Moment): Moment {
  const day = moment.kind === "day" ? moment.day : undefined;
  const isLetter = day?.kind === "name" && day.name === LETTERS.bill;
  return isLetter && (other?.kind === "bill" || !isOwn(day.name))
    ? { kind: "bill", offset: { kind: "anchor", grain: "bill", word: day.name, at: day.at } }
    : moment;
}

/** Gives the words about bills their meaning. None is reserved: a name of the rulebook's own wins. */
export function withBillWords(node: Expression, isOwn: IsOwn, problems: Problem[]): Expression {
  const { at } = node;
  const word = node.kind === "name" && BILL_WORDS.find((each) => each === node.name);
  if (word && !isOwn(word)) return { kind: "bill", word, at };
  const mapped = mapChildren(node, (child) => {
    const variable = node.kind === "each" && child !== node.list ? node.variable : undefined;
    return withBillWords(child, (name) => name === variable || isOwn(name), problems);
  });
  if (mapped.kind === "shift") {
    const { from, to } = mapped;
    return {
      ...mapped,
      from: countingBills(from, isOwn, to),
      to: to && countingBills(to, isOwn, from),
    };
  }
  const how = mapped.kind === "call" && SPREADS.find((each) => each === mapped.name);
  if (!how || isOwn(how)) return mapped;
  const count = mapped.args.length;
  if (count === 1) return { kind: "spread", how, of: mapped.args[0]!, at };
  problems.push(problem("type-mismatch.arguments", { name: how, count, usage: `${how}(x)` }, at));
  return { kind: "invalid", at };
}
