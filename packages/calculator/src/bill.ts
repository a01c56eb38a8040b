import { type Expression, type Problem, toJson, type Value } from "@vigencia/dsl";
import { formatAnswer, quantityOf, type Voice } from "@vigencia/report";
import type { Outcome, Trace, Working } from "@vigencia/runtime";
import { element } from "./element.js";
import { phrase } from "./messages.js";

type Answer = Outcome["answers"][number];

interface Term {
  readonly sign: "+" | "−";
  readonly working: Working;
}

function workingOf({ question, root }: Answer, { steps }: Trace): Working | undefined {
  if (question.expression.kind !== "name") return undefined;
  return steps.find(({ step }) => step === root.uses[0]);
}

/** The rulebook's own result, or else the last that no other rests on. */
function mainAnswer(trace: Trace, { graph }: Voice): Answer {
  const { answers } = trace.outcome;
  const used = new Set(trace.steps.flatMap(({ uses, forCheck }) => (forCheck ? [] : uses)));
  return (
    answers.find(({ question }) => question.text === graph.get.at(-1)) ??
    answers.findLast((answer) => !used.has(workingOf(answer, trace)?.id ?? -1)) ??
    answers.at(-1)!
  );
}

/** The lines of a formula that only adds and subtracts other steps. */
function termsOf(node: Expression, { steps }: Pick<Trace, "steps">): Term[] | undefined {
  if (node.kind === "figure" && node.step !== undefined && !node.path)
    return [{ sign: "+", working: steps[node.step]! }];
  if (node.kind !== "arithmetic" || !["+", "-"].includes(node.operator)) return undefined;
  const left = termsOf(node.left, { steps });
  const [right, more] = termsOf(node.right, { steps }) ?? [];
  if (!left || !right || more) return undefined;
  return [...left, { ...right, sign: node.operator === "+" ? "+" : "−" }];
}

function line(title: string, sign: string, figure: string, value: Value): HTMLElement {
  const exact = element("data", { value: String(toJson(value)) }, figure);
  return element("tr", {}, element("th", { scope: "row" }, title), element("td", {}, sign, exact));
}

const figureOf = (answer: Answer, voice: Voice): string =>
  `${formatAnswer(answer, voice)} ${voice.unit(answer.question.type)}`.trimEnd();

/** The main result in one line, for a screen reader to announce. */
export function headlineOf(trace: Trace, voice: Voice): string {
  const main = mainAnswer(trace, voice);
  return `${voice.question(main.question)}: ${figureOf(main, voice)}`;
}

/** The main result under the lines that add up to it, and then the other results. */
export function billOf(trace: Trace, voice: Voice): HTMLElement {
  const main = mainAnswer(trace, voice);
  const formula = workingOf(main, trace)?.worked?.expression;
  const terms = (formula?.kind === "arithmetic" && termsOf(formula, trace)) || [];
  const lines = terms.map(({ sign, working }, index) =>
    line(
      voice.title(working.step.name, working.step.args),
      index === 0 ? "" : `${sign}\u00a0`,
      quantityOf(working, voice),
      working.value,
    ),
  );
  const lineOf = (answer: Answer): HTMLElement =>
    line(voice.question(answer.question), "", figureOf(answer, voice), answer.value);
  const others = trace.outcome.answers.filter(
    (answer) =>
      answer !== main && !terms.some(({ working }) => working === workingOf(answer, trace)),
  );
  return element(
    "table",
    { class: "bill" },
    lines.length > 0 && element("tbody", {}, lines),
    element("tbody", { class: "total" }, lineOf(main)),
    others.length > 0 && element("tbody", { class: "others" }, others.map(lineOf)),
  );
}

/** A message's help speaks of files and flags, which a visitor does not have. */
export function remarksOf({ findings, warnings }: Outcome, voice: Voice): HTMLElement[] {
  const remark = (
    kind: "finding" | "warning",
    { message, rule, cite }: Pick<Problem, "message" | "rule" | "cite">,
  ): HTMLElement =>
    element(
      "p",
      { class: `notice ${kind}` },
      element("strong", {}, `${phrase(kind)[voice.language]}: `),
      voice.say(message, { rule }),
      cite && ` (${cite[voice.language]})`,
    );
  return [
    ...findings.map((each) => remark("finding", each)),
    ...warnings.map((each) => remark("warning", each)),
  ];
}
