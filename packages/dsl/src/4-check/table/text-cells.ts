// Under a text, nearly anything is a valid cell. One that was meant otherwise would never hold, or always.
import type { Scalar } from "../../1-read/tree.js";
import { plainForm } from "../../2-parse/tokens.js";
import { spanOf } from "../../3-lower/scalars.js";
import { phrase, problem } from "../../diagnostics/messages.js";
import type { Problem } from "../../diagnostics/problem.js";
import type { Comparator, KeyCell, KeyTest, Node } from "../../graph/expression.js";
import { looseText } from "../../values/loose-text.js";
import type { Scope } from "../scope.js";
import { AND, COMPARATOR, refused } from "./cell-syntax.js";

const MEANT_AS_ANY = /^(?:\*|any|all|else|otherwise|cualquiera|tod[ao]s)$/i;
const FURTHER_TEST = /[!<>]=|[<>≤≥≠]|\s(?:and|or|[oy])\s+=|,/;

/** Why a text with no quotes may not be meant as itself. */
function doubtAbout(
  text: string,
  isCompared: boolean,
  written: Scalar,
  scope: Scope,
): Problem | undefined {
  const { at } = written;
  if (text.includes("..")) return problem("type-mismatch.textRange", written, at);
  if (MEANT_AS_ANY.test(text)) return problem("ambiguous.wildcard", { text }, at);
  if (isCompared && FURTHER_TEST.test(text)) return problem("ambiguous.listOfTests", {}, at);
  const named = scope.locals.get(text) ?? scope.names.get(text)?.type;
  return named?.kind === "text" ? problem("ambiguous.nameCell", { text }, at) : undefined;
}

/** A text is as it is written. Quotes are needed only around one that would be read as something else. */
export function testsOfText(
  written: Scalar,
  allowed: readonly string[] | undefined,
  scope: Scope,
): KeyTest[] {
  const at = spanOf(written);
  const isCompared = !allowed?.includes(written.text) && COMPARATOR.test(written.text);
  return (isCompared ? written.text.split(AND) : [written.text]).flatMap((part) => {
    const sign = isCompared ? (COMPARATOR.exec(part)?.[0] ?? "") : "";
    const operator = (plainForm(sign) || "=") as Comparator;
    if (operator !== "=" && operator !== "!=")
      return refused(problem("type-mismatch.textRange", written, at), written, scope);
    const text = part.slice(sign.length).trim();
    const quoted = /^["“][^"“”]*["”]$/.test(text);
    const isPlain = quoted || allowed?.includes(text);
    const doubt = isPlain ? undefined : doubtAbout(text, isCompared, written, scope);
    if (doubt) return refused(doubt, written, scope);
    return { operator, bound: { kind: "text", value: quoted ? text.slice(1, -1) : text, at } };
  });
}

/** Refuses two spellings of one text among a key's cells, since a case could meet only the rows of one. */
export function checkSpellings(cells: readonly KeyCell[], { problems }: Scope): void {
  const firsts = new Map<string, Node<"text">>();
  const met = new Set<string>();
  for (const { bound } of cells.flatMap(({ options }) => options.flat())) {
    if (bound.kind !== "text" || met.has(bound.value)) continue;
    met.add(bound.value);
    const loose = looseText(bound.value);
    const first = firsts.get(loose);
    if (!first) firsts.set(loose, bound);
    else
      problems.push({
        ...problem("ambiguous.spelling", { text: bound.value, other: first.value }, bound.at),
        related: [{ at: first.at, label: phrase("firstHere") }],
      });
  }
}
