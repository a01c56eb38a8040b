export const MULTIPLE =
  /^(?:mil|miles|mill[oó]n|millones|thousands?|millions?|x?1?000s?|centavos|cents)$/;
/** Told from a remark in brackets even where the rulebook does not have them. */
export const COMMON_UNITS = (
  "usd eur gbp kwh mwh gwh wh kw mw kg ton l litros litres liters gal galones gallons m3 ft3 " +
  "btu mbtu mmbtu therm therms mj gj ccf mcf"
).split(" ");
/** Words that go with units, or stand for them, and that no check can hold against one. */
const UNIT_WORDS = new Set(
  (
    "de del en por al per of in pesos corrientes constantes metros cúbicos cubicos mes año día días dias " +
    "days month year porcentaje percent índice indice index puntos número numero number texto text " +
    "unidades und un aaaa yyyy aa yy mm m dd aaaamm yyyymm aaaammdd yyyymmdd ea e a"
  ).split(" "),
);

export const wordsOf = (text: string): string[] =>
  text
    .normalize("NFKC")
    .toLowerCase()
    .replace(/us\$|\bd[oó]lares\b|\bdollars\b/g, "usd")
    .replace(/€|\beuros\b/g, "eur")
    .match(/[\p{L}\p{N}_]+/gu) ?? [];

/** Whether a cell says nothing but a unit or a format, such as `$/m3`, `(%)` or `aaaa-mm`. `units` are the rulebook's. */
export function looksLikeUnit(text: string, units: readonly string[]): boolean {
  const words = wordsOf(text);
  const known = [...units.flatMap(wordsOf), "day", ...COMMON_UNITS];
  if (/= ?100\)?$/.test(text)) return true;
  if (words.length === 0) return /[$%£]/.test(text) && text.length < 5;
  // One letter is likelier to be a customer's or a class's code.
  if (text.length === 1) return units.includes(text);
  return words.every((word) => known.includes(word) || UNIT_WORDS.has(word) || MULTIPLE.test(word));
}

/** Units that a heading may name, besides the common ones. */
const OTHER_UNITS = new Set(
  (
    "cop mxn clp ars pen brl uyu pyg bob crc dop gtq cad aud chf jpy cny inr uvt smmlv smlv " +
    "w gw kva mva kvar kvarh kv v h hr hrs horas hours min m2 km ha t g lb lt lts toneladas mt3 mts3 " +
    "nm3 sm3 kpc kpcd mpc gbtu gbtud mbtud kcal bbl psi bar meses months años years dia ano " +
    "metro cúbico cubico cubic meters metres kilovatios hora hour anual mensual efectivo efectiva"
  ).split(" "),
);
/** How a date, a time or a yes is written. */
const FORMAT =
  /^(?:(?:[ay]{2,4}(?![ay])|m{1,4}(?!m)|dd?(?!d)|hh?(?!h)|ss)[-/.,: ]*){2,}$|^(?:s[ií]?|y|yes) ?\/ ?no?$/i;

/** Whether what a heading has in brackets is a unit or a format, such as `m³`, `$/factura` or `dd/mm/aaaa`. */
export function isUnitOrFormat(text: string, units: readonly string[]): boolean {
  if (FORMAT.test(text)) return true;
  const [measure = "", ...divisors] = text.split("/").map((part) => part.trim());
  const known = [...units, ...OTHER_UNITS];
  const isUnit = (part: string): boolean =>
    looksLikeUnit(part, known) || /^[lm€]$/i.test(part) || OTHER_UNITS.has(part.toLowerCase());
  // A price may be for each of anything.
  return (
    (isUnit(measure) && divisors.every((part) => isUnit(part) || wordsOf(part).length === 1)) ||
    (divisors.length > 0 && /^\p{Lu}{3}$/u.test(measure) && divisors.every(isUnit))
  );
}
