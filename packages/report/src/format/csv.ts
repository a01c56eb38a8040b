/** What a spreadsheet would run as a formula. A plain signed number, or a lone dash, is not one. */
const FORMULA = /^\s*(?:[=@]|[+-](?!(?:\s*\$)?[\d.,\s]*%?$))|^[\t\r]/;

export const isFormula = (text: string): boolean => FORMULA.test(text);

/** One CSV field. Text that a spreadsheet would take for a formula gets an apostrophe, and so stays text. */
export function csvField(text: string, delimiter: string): string {
  const inert = isFormula(text) ? `'${text}` : text;
  return inert.includes(delimiter) || /["\r\n]/.test(inert)
    ? `"${inert.replaceAll('"', '""')}"`
    : inert;
}
