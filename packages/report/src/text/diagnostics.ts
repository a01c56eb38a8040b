import { type Diagnostic, formatPosition, type Problem, toDiagnostic } from "@vigencia/dsl";
import { spokenProblem } from "../format/remarks.js";
import type { Voice } from "../format/voice.js";
import { phrase } from "../messages.js";
import type { Style } from "./style.js";

export type Severity = "error" | "warning" | "finding";

function placeOf(
  { file, rule, cite, ...position }: Diagnostic,
  style: Style,
  voice?: Voice,
): string[] {
  const under = rule ? `${voice?.title(rule) ?? rule}${cite ? ` (${cite})` : ""}` : cite;
  const parts = [file ? formatPosition({ file, ...position }) : "", under ?? ""].filter(Boolean);
  return parts.length > 0 ? [`  ${style.cyan(parts.join(", "))}`] : [];
}

/** One problem, with its place, its excerpt and its help. */
function problemText(problem: Problem, severity: Severity, style: Style, voice?: Voice): string {
  const diagnostic = voice ? spokenProblem(problem, voice) : toDiagnostic(problem, style.language);
  const { code, message, excerpt, related = [], help } = diagnostic;
  const paint = severity === "warning" ? style.yellow : style.red;
  const word = phrase(severity)[style.language];
  return [
    `${style.bold(paint(severity === "finding" ? word : `${word}[${code}]`))}: ${style.bold(message)}`,
    ...placeOf(diagnostic, style, voice),
    // A check's own line is beside the point for whoever reads its result.
    ...(excerpt && !diagnostic.days ? [excerpt] : []),
    ...related.flatMap((other) => [
      `  ${style.cyan(formatPosition(other))}${other.excerpt || !other.message ? "" : `: ${other.message}`}`,
      ...(other.excerpt ? [other.excerpt] : []),
    ]),
    ...(help ? [`${phrase("help")[style.language]}: ${help}`] : []),
  ].join("\n");
}

/** More than a screenful of faults helps no one; `--json` has them all. */
const MOST_SHOWN = 50;

/** With no `voice`, as for a rulebook that does not load, names are shown as they are written. */
export function problemsText(
  problems: readonly Problem[],
  severity: Severity,
  style: Style,
  voice?: Voice,
): string {
  const more =
    problems.length > MOST_SHOWN
      ? [phrase("moreProblems", { count: problems.length - MOST_SHOWN })[style.language]]
      : [];
  return [
    ...problems.slice(0, MOST_SHOWN).map((problem) => problemText(problem, severity, style, voice)),
    ...more,
  ].join("\n\n");
}
