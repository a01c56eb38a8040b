const NAME = /[\p{L}_][\p{L}\p{N}\p{M}_]*/uy;

export const KEYWORDS = [
  "if",
  "then",
  "else",
  "and",
  "or",
  "not",
  "in",
  "for",
  "where",
  "by",
  "true",
  "false",
] as const;

export function isName(text: string): boolean {
  return (
    matchName(text, 0)?.[0] === text &&
    text !== "date" &&
    !(KEYWORDS as readonly string[]).includes(text)
  );
}

// Chevrotain drops a pattern's Unicode flag, so names are matched by a function.
export function matchName(text: string, offset: number): RegExpExecArray | null {
  NAME.lastIndex = offset;
  return NAME.exec(text);
}
