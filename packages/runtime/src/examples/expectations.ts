import {
  aside,
  child,
  compareNumbers,
  type Decimal,
  entriesOf,
  type Entry,
  equalValues,
  failIfAny,
  type Graph,
  isList,
  isNumber,
  joinLabels,
  type Label,
  labelAt,
  languageProblem,
  type Mapping,
  mention,
  mentionFigure,
  type Place,
  PLAIN,
  printValue,
  type Problem,
  scalar,
  scalarAt,
  scalarsOf,
  subtract,
  suggest,
  type Type,
  type Value,
  VigenciaError,
  withChild,
} from "@vigencia/dsl";
import { bindCase } from "../1-bind/case.js";
import { readTyped } from "../1-bind/values.js";
import { Session } from "../3-evaluate/session.js";
import { askAll, type Outcome, runCase } from "../4-review/outcome.js";
import { type AssumptionKind, assumptionsOf } from "../assumptions/assumptions.js";
import { phrase, problem } from "../messages.js";
import type { Coverage } from "./coverage.js";
import { hasExpectations } from "./discovery.js";

/** How one example came out. It passed if there is nothing in `misses` or `errors`. */
export interface Verdict {
  readonly name?: Label;
  readonly at?: Place;
  readonly misses: readonly { readonly message: Label; readonly at?: Place }[];
  readonly errors: readonly Problem[];
}

export function passed({ misses, errors }: Verdict): boolean {
  return misses.length + errors.length === 0;
}

/** An expected figure is compared, not fed in, so a percentage may be written as its plain number. */
function lenient(type: Type): Type {
  if (type.kind === "list") return { kind: "list", of: lenient(type.of) };
  return type.kind === "number" ? { ...type, percent: false } : type;
}

function isNear(found: Value, wanted: Value, within: Decimal | undefined): boolean {
  if (within && isList(found) && isList(wanted))
    return (
      found.length === wanted.length &&
      found.every((item, index) => isNear(item, wanted[index]!, within))
    );
  return within && isNumber(found)
    ? compareNumbers(subtract(found, wanted as Decimal).abs(), within) <= 0
    : equalValues(found, wanted);
}

function missOf({ key, value: tree }: Entry, outcome: Outcome): Verdict["misses"] {
  const { question, value: found } = outcome.answers.find(
    (answer) => answer.question.text === key.text,
  )!;
  const problems: Problem[] = [];
  const detailed = tree.kind === "map" && question.type.kind !== "row";
  const [written, tolerance] = detailed
    ? [child(tree, "value"), child(tree, "within")]
    : [tree, undefined];
  for (const { key: stray } of detailed ? entriesOf(tree) : []) {
    const allowed = ["value", "within"];
    if (!allowed.includes(stray.text))
      problems.push(
        languageProblem(
          "unknown-key.key",
          {
            key: stray.text,
            suggestion: suggest(stray.text, allowed),
            allowed: allowed.join(", "),
          },
          stray.at,
        ),
      );
  }
  if (!written)
    problems.push(
      languageProblem("missing-key.key", { owner: `\`${key.text}\``, key: "value" }, tree.at),
    );
  const wanted = written && readTyped(written, lenient(question.type), key.text, problems);
  const within =
    tolerance &&
    (readTyped(tolerance, { ...PLAIN, zero: true }, "within", problems) as Decimal | undefined);
  failIfAny(problems);
  if (isNear(found, wanted!, within)) return [];
  const show = (value: Value): Label => mentionFigure(printValue(value, question.type));
  return [
    {
      at: key.at,
      message: phrase("wrongValue", {
        name: mention(key.text),
        wanted: joinLabels([wanted!, ...(within ? [within] : [])].map(show), " ± "),
        found: show(found),
      }),
    },
  ];
}

/** Format 1 lets an example expect these codes among its warnings, by which it states the assumptions that settle them. */
const DOUBTS: ReadonlyMap<string, readonly AssumptionKind[]> = new Map([
  ["mid-period", ["mid-period"]],
  ["fallback", ["fallback", "held"]],
  ["gap", ["bills"]],
  ["caution", ["months", "bills", "doubt"]],
]);

function withExpectedDoubts(example: Mapping): Mapping {
  const kinds = scalarsOf(child(example, "expect_warnings")).flatMap(
    ({ text }) => DOUBTS.get(text) ?? [],
  );
  const items = [...scalarsOf(child(example, "assume")), ...kinds.map((kind) => scalar(kind))];
  return kinds.length === 0 ? example : withChild(example, "assume", { kind: "list", items });
}

function missesOf(example: Mapping, outcomes: readonly Outcome[]): Verdict["misses"] {
  const [error, findings] = [
    scalarAt(example, "expect_error"),
    scalarAt(example, "expect_findings"),
  ];
  const found = outcomes.flatMap((outcome) => outcome.findings);
  const warned = new Set<string>(
    outcomes.flatMap(({ warnings }) => warnings.map(({ code }) => code)),
  );
  const assumed = assumptionsOf(outcomes).map(({ setting }) => setting.split(":")[0]);
  for (const [code, kinds] of DOUBTS)
    if (kinds.some((kind) => assumed.includes(kind))) warned.add(code);
  if (outcomes.some(({ events }) => events.length > 0)) warned.add("mid-period");
  const which = joinLabels(
    found.map(({ message }) => message),
    "; ",
  );
  return [
    // A history is held to the figures of its last period.
    ...entriesOf(child(example, "expect")).flatMap((entry) => missOf(entry, outcomes.at(-1)!)),
    ...(error ? [{ at: error.at, message: phrase("noError", { code: aside(error.text) }) }] : []),
    ...(findings && findings.text !== String(found.length)
      ? [
          {
            at: findings.at,
            message: phrase("wrongFindings", { wanted: findings.text, found: found.length, which }),
          },
        ]
      : []),
    ...scalarsOf(child(example, "expect_warnings"))
      .filter(({ text }) => !warned.has(text))
      .map(({ text, at }) => ({ at, message: phrase("noWarning", { code: aside(text) }) })),
  ];
}

/** A verdict, with the run that it judged. */
export interface JudgedRun {
  readonly verdict: Verdict;
  /** One for each period, or none if the run failed. */
  readonly outcomes: readonly Outcome[];
  /** Why it failed, also where that was expected. */
  readonly failures: readonly Problem[];
}

/** Runs a case and holds it to what it expects. `load` reads its files, and its faults count as the example's. */
export async function judgeExample(
  graph: Graph,
  example: Mapping,
  coverage?: Coverage,
  load?: (tree: Mapping) => Promise<Mapping>,
): Promise<JudgedRun> {
  const about = { name: labelAt(example, "name"), at: child(example, "name")?.at ?? example.at };
  const asked = [
    ...scalarsOf(child(example, "get")),
    ...entriesOf(child(example, "expect")).map(({ key }) => key),
  ];
  let outcomes: readonly Outcome[] = [];
  try {
    const tree = withChild(withExpectedDoubts(example), "get", { kind: "list", items: asked });
    const bound = bindCase(graph, (await load?.(tree)) ?? tree);
    const session = new Session(bound.facts);
    if (child(example, "expect_error"))
      coverage?.noteFailure(bound.periods.flatMap((on) => askAll(session, bound.questions, on)));
    outcomes = runCase(bound, {}, session);
    for (const outcome of outcomes) coverage?.note(outcome);
    const errors = hasExpectations(example) ? [] : [problem("missing-key.expect", {}, about.at)];
    const verdict = { ...about, misses: missesOf(example, outcomes), errors };
    return { verdict, outcomes, failures: [] };
  } catch (error) {
    if (!(error instanceof VigenciaError)) throw error;
    const expected = scalarAt(example, "expect_error")?.text;
    const errors = error.problems.some(({ code }) => code === expected) ? [] : error.problems;
    const failures = outcomes.length > 0 ? [] : error.problems;
    return { verdict: { ...about, misses: [], errors }, outcomes, failures };
  }
}

/** The verdict alone, which does not keep the run's steps alive. */
export async function runExample(...args: Parameters<typeof judgeExample>): Promise<Verdict> {
  return (await judgeExample(...args)).verdict;
}
