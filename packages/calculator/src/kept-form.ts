// The site's other pages run no script, and their way back to the calculator carries no answers. So the
// tab keeps them, until it is closed. A browser may refuse that, and then only the link does.

/** Sites of one rulebook share it, such as its two languages. */
const keyOf = (rulebook: string): string => `vigencia.calculator.${rulebook}`;

export function keepForm(rulebook: string, link: string): void {
  try {
    sessionStorage.setItem(keyOf(rulebook), link);
  } catch {
    return;
  }
}

export function keptForm(rulebook: string): string {
  try {
    return sessionStorage.getItem(keyOf(rulebook)) ?? "";
  } catch {
    return "";
  }
}
