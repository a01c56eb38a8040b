import { problem } from "../diagnostics/messages.js";
import type { SourceFile } from "../diagnostics/place.js";
import type { Problem } from "../diagnostics/problem.js";
import { LIMITS } from "./limits.js";

/** Nearly every node of YAML or of a formula needs one of these, so their number bounds what parsing holds. */
const MARKS = /[\n,:?[{(+\-*/^<>=]/g;

/** The matches of a global pattern, counted no further than one past `most`. */
export function countMatches(text: string, pattern: RegExp, most: number): number {
  let count = 0;
  pattern.lastIndex = 0;
  while (count <= most && pattern.test(text)) count++;
  return count;
}

/** Why a file is too large to be parsed, if it is. */
export function oversizedFile({ name, text }: SourceFile): Problem | undefined {
  if (text.length > LIMITS.fileSize) return problem("limit.file", LIMITS, { file: name });
  if (text.length <= LIMITS.marks || countMatches(text, MARKS, LIMITS.marks) <= LIMITS.marks)
    return undefined;
  const at = { source: { name, text }, start: MARKS.lastIndex - 1, end: MARKS.lastIndex };
  return problem("limit.marks", LIMITS, at);
}

/** Why a rulebook's files are too many or too large together, at the one that passes the limit. */
export function oversizedRulebook(sources: readonly SourceFile[]): Problem | undefined {
  let [files, characters, marks] = [0, 0, 0];
  for (const source of sources) {
    const alone = oversizedFile(source);
    if (alone) return alone;
    characters += source.text.length;
    marks += countMatches(source.text, MARKS, LIMITS.marks);
    if (++files > LIMITS.ruleFiles || characters > LIMITS.rulebookSize || marks > LIMITS.marks)
      return problem("limit.rulebook", LIMITS, { file: source.name });
  }
  return undefined;
}
