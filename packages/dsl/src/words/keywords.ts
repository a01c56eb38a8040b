import type { Label, Language } from "../diagnostics/language.js";
import { OPERATORS } from "../operations/operators.js";
import { FUNCTIONS } from "../operations/table.js";

/** The words that join a formula's parts, by their stored form. */
export const JOINING: Readonly<Record<string, Label>> = {
  if: { en: "if", es: "si" },
  then: { en: "then", es: "entonces" },
  else: { en: "else", es: "si no" },
  for: { en: "for", es: "para cada" },
  where: { en: "where", es: "donde" },
  by: { en: "by", es: "por" },
  and: OPERATORS.and.words,
  or: OPERATORS.or.words,
  not: OPERATORS.not.words,
  in: OPERATORS.in.words,
};

/** The words that are values. */
export const VALUES: Readonly<Record<string, Label>> = {
  true: { en: "true", es: "verdadero" },
  false: { en: "false", es: "falso" },
  date: { en: "date", es: "fecha" },
  period_start: { en: "first day of the period", es: "primer día del periodo" },
  period_end: { en: "last day of the period", es: "último día del periodo" },
  period_days: { en: "days of the period", es: "días del periodo" },
  bill_number: { en: "bill number", es: "número de factura" },
};

/** What a subscript counts from or steps by. `day` is also the unit. */
export const GRAINS: Readonly<Record<string, Label>> = {
  day: { en: "day", es: "día" },
  month: { en: "month", es: "mes" },
  quarter: { en: "quarter", es: "trimestre" },
  year: { en: "year", es: "año" },
  bill: { en: "bill", es: "factura" },
};

/** All that is called, and is no rule. */
export const CALLED: Readonly<Record<string, Label>> = {
  ...Object.fromEntries([...FUNCTIONS].map(([name, { words }]) => [name, words])),
  given: { en: "given", es: "se dio" },
  chosen: { en: "chosen on", es: "fecha de elección" },
  prorate: { en: "prorate", es: "prorratear" },
  prevailing: { en: "prevailing", es: "predominante" },
  start_of: { en: "start of", es: "inicio de" },
  end_of: { en: "end of", es: "fin de" },
};

/** Those of bands and tables, which are printed as formulas and never read back. */
const PRINTED: Readonly<Record<string, Label>> = {
  "bands of": { en: "by the band of", es: "según el rango de" },
  "marginal bands of": { en: "by blocks of", es: "por bloques de" },
  "table by": { en: "table by", es: "tabla según" },
  "first of table by": { en: "first row by", es: "primera fila según" },
  "sum of table by": { en: "sum of the rows by", es: "suma de las filas según" },
  across: { en: "columns", es: "columnas" },
  otherwise: { en: "otherwise", es: "en otro caso" },
  anything: { en: "any", es: "cualquiera" },
};

const SIGNS: Readonly<Record<string, string>> = { "*": "×", "<=": "≤", ">=": "≥", "!=": "≠" };

const ALL = new Map(Object.entries({ ...PRINTED, ...CALLED, ...GRAINS, ...VALUES, ...JOINING }));

/** One of the language's own words or signs, as a reader of this language says it. */
export function keywordIn(word: string, language: Language): string {
  return ALL.get(word)?.[language] ?? (Object.hasOwn(SIGNS, word) ? SIGNS[word]! : word);
}

/** The single words that a name may not be shown as, since they would be read back as something else. */
export function reservedIn(language: Language): ReadonlySet<string> {
  const words = Object.values({ ...JOINING, ...VALUES, ...GRAINS, ...CALLED });
  return new Set([
    ...words.map((each) => each[language]),
    ...Object.keys({ ...JOINING, ...VALUES }),
  ]);
}
