import { child, type Scalar, scalarAt, type Tree } from "../1-read/tree.js";
import { mayHaveBillWords, withBillWords, type IsOwn } from "../2-parse/bill-words.js";
import { parseFormula } from "../2-parse/formula.js";
import { isName, KEYWORDS } from "../2-parse/names.js";
import type { OwnWords } from "../2-parse/nodes.js";
import type { Label } from "../diagnostics/language.js";
import { problem } from "../diagnostics/messages.js";
import type { Span } from "../diagnostics/place.js";
import type { Problem } from "../diagnostics/problem.js";
import { suggest } from "../diagnostics/suggest.js";
import type { Expression } from "../graph/expression.js";
import { type Day, parseDay } from "../values/calendar.js";
import { parseUnit, type Unit } from "../values/units.js";

/** What lowering needs to know of the rulebook, and where it reports faults. */
export interface Lowering extends OwnWords {
  readonly problems: Problem[];
  /** Undefined if `rulebook.yaml` could not be read, so that nothing can be said against a name. */
  readonly units?: ReadonlySet<string>;
  readonly options?: ReadonlySet<string>;
  readonly isOwn: IsOwn;
}

export function formulaIn(written: Scalar, lowering: Lowering): Expression {
  const { isOwn, problems } = lowering;
  const parsed = parseFormula(written, problems, lowering);
  return mayHaveBillWords(written.text) ? withBillWords(parsed, isOwn, problems) : parsed;
}

/** Every part of a rule file was read from its text, and so has a span. */
export function spanOf(tree: Tree): Span {
  return tree.at as Span;
}

/** A label in one language stands for the other too. */
export function labelIn(tree: Tree | undefined): Label | undefined {
  const en = scalarAt(tree, "en")?.text;
  const es = scalarAt(tree, "es")?.text;
  const any = tree?.kind === "scalar" ? tree.text : en || es;
  return any ? { en: en || any, es: es || any } : undefined;
}

export function labelAt(tree: Tree | undefined, key: string): Label | undefined {
  return labelIn(child(tree, key));
}

export function formulaAt(
  tree: Tree | undefined,
  key: string,
  lowering: Lowering,
): Expression | undefined {
  const found = child(tree, key);
  if (!found) return undefined;
  return found.kind === "scalar"
    ? formulaIn(found, lowering)
    : { kind: "invalid", at: spanOf(found) };
}

export function dayAt(
  tree: Tree | undefined,
  key: string,
  { problems }: Lowering,
): Day | undefined {
  const found = scalarAt(tree, key);
  const day = found && parseDay(found.text);
  if (found && day === undefined) problems.push(problem("bad-value.day", found, found.at));
  return day;
}

export function checkName(key: Scalar, { problems }: Lowering): void {
  if (!isName(key.text))
    problems.push(
      problem(
        "syntax.name",
        { text: key.text, reserved: [...KEYWORDS, "date"].join(", ") },
        key.at,
      ),
    );
}

/** The canonical form of a written unit, if every name in it is declared. */
export function resolveUnit(
  text: string,
  at: Span,
  { units, problems }: Lowering,
): Unit | undefined {
  const parsed = parseUnit(text);
  if (!parsed) return void problems.push(problem("syntax.unit", { text }, at));
  const name = units && parsed.names.find((each) => !units.has(each));
  if (name === undefined) return parsed.unit;
  return void problems.push(
    problem("unknown-name.unit", { name, suggestion: suggest(name, units!) }, at),
  );
}
