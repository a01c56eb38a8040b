/** The languages of messages and number formats. */
export type Language = "en" | "es";

/** One text in each language. */
export interface Label extends Readonly<Record<Language, string>> {
  /** The same with ⟦ and ⟧ around the rulebook's names in it, where the plain text has no backticks. A reader is shown those in words. What a user wrote is between ⟪ and ⟫, and is shown as it is. */
  readonly marked?: Readonly<Record<Language, string>>;
  /** Of a suggestion: the word that was written, and the one to put in its place. */
  readonly mend?: Mend;
}

export interface Mend {
  readonly written: string;
  readonly meant: string;
}

export function labelOf(write: (language: Language) => string): Label {
  return { en: write("en"), es: write("es") };
}

export function inLanguage(text: Label | string | number, language: Language): string {
  return typeof text === "object" ? text[language] : String(text);
}

/** A text made of parts, which keeps their marks. `textOf` gives a part's text. */
export function composeLabel(
  parts: readonly (Label | string | number)[],
  write: (textOf: (part: Label | string | number) => string, language: Language) => string,
): Label {
  const plain = labelOf((language) => write((part) => inLanguage(part, language), language));
  if (!parts.some((part) => typeof part === "object" && part.marked)) return plain;
  const markedOf = (part: Label | string | number): Label | string | number =>
    typeof part === "object" ? (part.marked ?? part) : part;
  const marked = labelOf((language) =>
    write((part) => inLanguage(markedOf(part), language), language),
  );
  return { ...plain, marked };
}

export function joinLabels(labels: readonly (Label | string)[], separator: string): Label {
  return composeLabel(labels, (textOf) => labels.map(textOf).join(separator));
}

/** A name, an option or a formula, for a message that does not put it between backticks. */
export function mention(formula: string): Label {
  return { ...labelOf(() => formula), marked: labelOf(() => `⟦${formula}⟧`) };
}

/** A figure that the engine wrote, which a reader is shown in their own notation. A bare one may be what they typed. */
export function mentionFigure(figure: string): Label {
  return { ...labelOf(() => figure), marked: mention(`(${figure})`).marked };
}

/** Names or values for a message, each once and between backticks. */
export function quotedList(names: Iterable<string>): string {
  return [...new Set(names)].map((name) => `\`${name}\``).join(", ");
}

/** A remark in brackets, for a program's user. A reader who is shown words is not shown it. */
export function aside(remark: Label | string): Label {
  return { ...joinLabels([" (", remark, ")"], ""), marked: { en: "", es: "" } };
}

/** Several names or formulas. A summary keeps only the plain text, so there they have backticks. */
export function mentionAll(formulas: readonly string[]): Label {
  return { ...joinLabels(formulas.map(mention), ", "), ...labelOf(() => quotedList(formulas)) };
}
