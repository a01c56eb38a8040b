// A doubt is an error that a case can settle, by stating under `assume` what is to be taken as true.
import {
  child,
  type Graph,
  joinLabels,
  type Label,
  type Language,
  type Problem,
  scalarsOf,
  suggest,
  type Tree,
} from "@vigencia/dsl";
import { unknownInput } from "../1-bind/inputs.js";
import { phrase, problem } from "./messages.js";

/** These are written `KIND:NAME` for one name, and `KIND` for all. */
const NAMED = ["fallback", "held", "empty", "carried", "shared", "column", "doubt"] as const;

export const ASSUMPTION_KINDS = [
  ...NAMED,
  "mid-period",
  "period",
  "first-bill",
  "months",
  "bills",
  "accounts",
  "spelling",
  "rulebook",
  "no-change",
  "same-period",
  "tolerance",
  "decimal-point",
  "every-row",
  "one-sheet",
  "single-spaces",
  "numeric-times",
  "utc-days",
  "plain-dates",
] as const;

export type AssumptionKind = (typeof ASSUMPTION_KINDS)[number];

/** What a case states under `assume`. */
export type Assumed = ReadonlySet<string>;

/** Something that the figures rest on, and that was stated rather than found. */
export interface Assumption<Text = string> {
  /** How it is stated: an entry of `assume`, or a setting for the columns of a file. */
  readonly setting: string;
  readonly message: Text;
}

/** An error, with the entry of `assume` that settles it. */
export type Doubt = Problem & { readonly assumption: string };

const partsOf = (setting: string): string[] => setting.split(":").map((part) => part.trim());

export function assumptionOf(setting: string): Assumption<Label> {
  const [kind, name = ""] = partsOf(setting);
  return { setting, message: phrase(kind as "fallback", { name }) };
}

/** Makes a doubt of an error, whose help then ends with how to settle it. */
export function doubt(error: Problem, kind: AssumptionKind, name?: string): Doubt {
  const { setting, message: meaning } = assumptionOf(name ? `${kind}:${name}` : kind);
  const helps = [...(error.help?.en ? [error.help] : []), phrase("toAssume", { meaning, setting })];
  return { rule: name, ...error, assumption: setting, help: joinLabels(helps, " ") };
}

export function isAssumed(setting: string, assumed: Assumed): boolean {
  return assumed.has(setting) || assumed.has(partsOf(setting)[0]!);
}

export function unsettled(doubts: readonly Doubt[], assumed: Assumed): Doubt[] {
  return doubts.filter(({ assumption }) => !isAssumed(assumption, assumed));
}

/** What settles these doubts, each once and in order. */
export function assumptionsFor(doubts: readonly Doubt[]): Assumption<Label>[] {
  return [...new Set(doubts.map(({ assumption }) => assumption))].sort().map(assumptionOf);
}

/** The assumptions of several runs, each once. */
export function assumptionsOf(
  runs: readonly { readonly assumptions: readonly Assumption<Label>[] }[],
): Assumption<Label>[] {
  const all = runs.flatMap(({ assumptions }) => assumptions);
  return [...new Map(all.map((each) => [each.setting, each])).values()];
}

/** As JSON holds them, which leaves out an empty list. */
export function assumptionsData(
  assumptions: readonly Assumption<Label>[],
  language: Language,
): Assumption[] | undefined {
  if (assumptions.length === 0) return undefined;
  return assumptions.map(({ setting, message }) => ({ setting, message: message[language] }));
}

/** A case's `assume`. An amount under `constant` is assumed to be carried. */
export function bindAssumed(
  tree: Tree,
  graph: Graph,
  constants: ReadonlySet<string>,
  problems: Problem[],
): Assumed {
  const written = scalarsOf(child(tree, "assume"));
  for (const { text, at } of written) {
    const [kind = "", name] = partsOf(text);
    const kinds: readonly string[] = name === undefined ? ASSUMPTION_KINDS : NAMED;
    if (!ASSUMPTION_KINDS.some((each) => each === kind)) {
      const filling = { text, suggestion: suggest(kind, kinds), kinds: kinds.join(", ") };
      problems.push(problem("unknown-name.assumption", filling, at));
    } else if (!kinds.includes(kind)) problems.push(problem("bad-value.unnamed", { kind }, at));
    else if (name !== undefined && !graph.names.has(name))
      problems.push(unknownInput(graph, { kind: "scalar", text: name, at }));
  }
  return new Set([
    ...written.map(({ text }) => partsOf(text).join(":")),
    ...[...constants].map((name) => `carried:${name}`),
  ]);
}
