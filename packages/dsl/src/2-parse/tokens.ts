import { createToken, Lexer, type TokenType } from "chevrotain";
import { KEYWORDS, matchName } from "./names.js";

const token = (name: string, pattern: RegExp, label = name): TokenType =>
  createToken({ name, pattern, label, line_breaks: false });

const Name = createToken({ name: "Name", pattern: matchName, line_breaks: false });
const keywords = Object.fromEntries(
  KEYWORDS.map((word) => [
    word,
    createToken({ name: word, pattern: word, label: word, longer_alt: Name }),
  ]),
) as Record<(typeof KEYWORDS)[number], TokenType>;

/** In the order that they are tried. Signs and quotes pasted from a PDF match like their plain forms. */
export const TOKENS = {
  Space: createToken({
    name: "Space",
    // eslint-disable-next-line regexp/no-super-linear-move -- The lexer tries it at one offset, and it cannot fail once begun.
    pattern: /[\s\u200b\u00ad]+/,
    group: Lexer.SKIPPED,
    line_breaks: true,
  }),
  Date: token("Date", /\d{4}[-−–‐‑]\d\d?[-−–‐‑]\d\d?(?!\d)/),
  Month: token("Month", /\d{4}[-−–‐‑](?:0[1-9]|1[0-2])(?!\d|\.\d)/),
  // eslint-disable-next-line regexp/no-super-linear-move -- As for a space.
  Number: token("Number", /\d+(?:\.\d+)?(?:[eE][+-]?\d+)?/),
  Text: token("Text", /["“”](?:[^"“”\\]|\\[^])*["“”]|['‘’][^'‘’]*['‘’]/),
  ...keywords,
  Name,
  Comparator: token("Comparator", /!=|<>|<=|>=|==|[=<>≤≥≠]/),
  Sign: token("Sign", /[-+−–‐‑]/),
  Factor: token("Factor", /[*/×·⋅∗÷∕]/),
  Power: token("^", /\^/),
  Percent: token("%", /%/),
  Range: token("..", /\.\./),
  Dot: token(".", /\./),
  Comma: token(",", /,/),
  Open: token("(", /\(/),
  Close: token(")", /\)/),
  OpenSquare: token("[", /\[/),
  CloseSquare: token("]", /\]/),
};

const PLAIN_FORMS: ReadonlyMap<string, string> = new Map([
  ["==", "="],
  ["<>", "!="],
  ["≠", "!="],
  ["≤", "<="],
  ["≥", ">="],
]);

export function plainForm(image: string): string {
  return (
    PLAIN_FORMS.get(image) ??
    image
      .replace(/[−–‐‑]/g, "-")
      .replace(/[×·⋅∗]/g, "*")
      .replace(/[÷∕]/g, "/")
  );
}
