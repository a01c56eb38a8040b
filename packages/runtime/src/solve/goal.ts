import {
  addDays,
  ALWAYS,
  byStart,
  type Decimal,
  describeType,
  fail,
  failIfAny,
  fieldsOf,
  type Graph,
  type Mapping,
  mapping,
  type Name,
  type Problem,
  type Question,
  readLiteral,
  scalar,
  type Type,
  withChild,
} from "@vigencia/dsl";
import { refuseIfBilled } from "../1-bind/bills.js";
import { bindCase, type BoundCase } from "../1-bind/case.js";
import { nameOfTitle, bindInputs, unknownInput } from "../1-bind/inputs.js";
import { type Given, readKey } from "../1-bind/series.js";
import { problem as runProblem } from "../messages.js";
import { writeValue } from "../record/capture.js";
import { problem } from "./messages.js";

/** What to solve for. Values may carry their units, and a percentage needs its sign. */
export interface Goal {
  /** The input to vary: `consumption`, or `PV[2020-10..]` for one period of it. */
  readonly for: string;
  /** The result to reach: `total=25000`. */
  readonly target: string;
  /** The range in which to look, both ends included: `0%..5%`. */
  readonly between: string;
}

/** A goal whose names and values have been checked against a rulebook. */
export interface BoundGoal {
  readonly varied: string;
  readonly name: Name;
  readonly question: Question;
  readonly target: Decimal;
  readonly from: Decimal;
  readonly to: Decimal;
  readonly whole: boolean;
  /**
   * The case with the input set.
   * @throws VigenciaError if the input does not allow that value.
   */
  readonly caseAt: (input: Decimal) => { readonly bound: BoundCase; readonly given: Given };
}

function readNumber(text: string, type: Type, name: string, file: string): Decimal {
  if (type.kind !== "number")
    fail(problem("type-mismatch.solve", { name, type: describeType(type) }));
  const read = readLiteral(scalar(text.trim(), { file }), type, name);
  return "value" in read ? (read.value as Decimal) : fail(read.problem);
}

/** What is left of a given value once `period` is taken out of its days. */
function outside(given: Given, period: Given["period"]): Given[] {
  const { from, to } = given.period;
  if (to < period.from || from > period.to) return [given];
  return [
    ...(from < period.from ? [{ ...given, period: { from, to: addDays(period.from, -1) } }] : []),
    ...(to > period.to ? [{ ...given, period: { from: addDays(period.to, 1), to } }] : []),
  ];
}

export function bindGoal(graph: Graph, tree: Mapping, goal: Goal): BoundGoal {
  const [varied, aim, range] = [goal.for, goal.target, goal.between].map((text: unknown) =>
    typeof text === "string" ? text.trim().normalize("NFC") : "",
  ) as [string, string, string];
  const at = { file: "--for" };
  const subscript = /\[([^[\]]*)\]$/.exec(varied);
  const title = varied.slice(0, subscript?.index).trimEnd();
  const days = subscript?.[1];
  const [, asked, wanted] = /^((?:"[^"]*"|[^="])+)=([^]*)$/.exec(aim) ?? [];
  const ends = range.split("..");
  if (!title) fail(problem("usage.for", {}));
  if (!asked || !wanted) fail(problem("usage.target", { text: aim }));
  if (ends.length !== 2 || ends.includes("")) fail(problem("usage.between", { text: range }));

  const name = graph.names.get(nameOfTitle(title)) ?? fail(unknownInput(graph, scalar(title, at)));
  const fields = fieldsOf(name);
  const whole = fields.length > 0 && fields.every(({ integer }) => integer);
  const [low, high] = ends.map((end) => readNumber(end, name.type, name.name, "--between"));
  const [from, to] = whole ? [low!.ceil(), high!.floor()] : [low!, high!];
  if (from.gt(to)) fail(problem("bad-value.range", { text: range, name: name.name }));
  const problems: Problem[] = [];
  const period = days === undefined ? ALWAYS : readKey(scalar(days.trim(), at), name, problems)!;
  failIfAny(problems);

  const single = withChild(withChild(tree, "from", undefined), "to", undefined);
  const get = scalar(asked.trim(), { file: "--target" });
  const base = bindCase(graph, withChild(single, "get", { kind: "list", items: [get] }));
  if (base.history) fail(runProblem("missing-key.on", {}));
  refuseIfBilled(title, base.facts.account);
  const question = base.questions[0]!;
  const target = readNumber(wanted, question.type, question.text, "--target");

  const caseAt: BoundGoal["caseAt"] = (input) => {
    const faults: Problem[] = [];
    const value = scalar(writeValue(input, name.type) as string, { file: "--between" });
    const [entry] = bindInputs(mapping([{ key: scalar(title, at), value }]), graph, faults);
    failIfAny(faults);
    const [key, [only]] = entry!;
    const given = { ...only!, period };
    const rest = (base.facts.inputs.get(key) ?? []).flatMap((each) => outside(each, period));
    const inputs = new Map(base.facts.inputs).set(key, [...rest, given].sort(byStart));
    return { given, bound: { ...base, facts: { ...base.facts, inputs } } };
  };
  return { varied, name, question, target, from, to, whole, caseAt };
}
