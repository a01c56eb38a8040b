/** The languages of messages and number formats. */
export type Language = "en" | "es";

/** One text in each language. */
export type Label = Readonly<Record<Language, string>>;

export function labelOf(write: (language: Language) => string): Label {
  return { en: write("en"), es: write("es") };
}

export function inLanguage(text: Label | string | number, language: Language): string {
  return typeof text === "object" ? text[language] : String(text);
}

export function joinLabels(labels: readonly (Label | string)[], separator: string): Label {
  return labelOf((language) => labels.map((label) => inLanguage(label, language)).join(separator));
}
