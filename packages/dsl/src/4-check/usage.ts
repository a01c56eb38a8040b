// How a function is called, for a message.
import { inLanguage, type Label, labelOf } from "../diagnostics/language.js";
import { keywordIn } from "../words/keywords.js";

/** What the built-in functions call their arguments, in Spanish. */
const ARGUMENTS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    date: "fecha",
    days: "días",
    from: "desde",
    list: "lista",
    months: "meses",
    option: "opción",
    periods: "periodos",
    places: "decimales",
    position: "posición",
    to: "hasta",
    values: "valores",
    weights: "pesos",
  }),
);

function inWords(stored: string, callee: Label, args: readonly (Label | string)[]): Label {
  const marked = labelOf((language) => {
    const said = args.map((arg) => inLanguage(arg, language));
    return `${callee[language]}(${said.join(language === "es" ? "; " : ", ")})`;
  });
  return { ...labelOf(() => stored), marked };
}

/** Of a built-in function, from its stored form, such as `round(x, places)`. */
export function describeUsage(stored: string): Label {
  const [name = "", ...args] = stored.split(/[(,)] ?/).filter(Boolean);
  return inWords(
    stored,
    labelOf((language) => keywordIn(name, language)),
    args.map((arg) => ({ en: arg, es: ARGUMENTS.get(arg) ?? arg })),
  );
}

/** Of a rule with parameters. */
export function describeCall(
  name: string,
  params: readonly { readonly name: string; readonly label?: Label }[],
): Label {
  return inWords(
    `${name}(${params.map((param) => param.name).join(", ")})`,
    labelOf(() => `⟦${name}⟧`),
    params.map((param) => param.label ?? param.name),
  );
}
