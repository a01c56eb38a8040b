import { type Code, type Diagnostic, type Label, type Problem, toDiagnostic } from "@vigencia/dsl";
import type { Voice } from "./voice.js";

/** These tell of the figures. In a terminal every other diagnostic asks the user to type or mend something, and keeps the identifiers for that. */
const ONLY_READ: readonly Code[] = [
  "check-failed",
  "caution",
  "reconstructed",
  "proposal",
  "mid-period",
  "not-checked",
  "duplicate",
];

type Texts = Pick<Diagnostic, "code" | "rule"> & { message: Label | string; help?: Label | string };

function inWords(
  { code, rule, message, help }: Texts,
  voice: Voice,
): Pick<Diagnostic, "message" | "help"> {
  const how = { typed: voice.inTerminal && !ONLY_READ.includes(code), rule };
  return { message: voice.say(message, how), help: help && voice.say(help, how) };
}

/** A finding, a warning or an error of a run, as a reader is shown it. Its `rule` stays an identifier. */
export function spokenProblem(problem: Problem, voice: Voice): Diagnostic {
  return { ...toDiagnostic(problem, voice.language), ...inWords(problem, voice) };
}

/** The same for one that is already in a language. */
export function spokenDiagnostic<Each extends Diagnostic>(diagnostic: Each, voice: Voice): Each {
  return { ...diagnostic, ...inWords(diagnostic, voice) };
}
