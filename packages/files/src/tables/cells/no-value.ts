import { looseText } from "@vigencia/dsl";

/** A cell without its outer spaces. `="007"` is how a program keeps a spreadsheet from dropping the zeros. */
export function bareText(cell: string): string {
  const text = cell.trim();
  return text[0] === "=" ? (/^="([^"]*)"$/.exec(text)?.[1]?.trim() ?? text) : text;
}

const SIGNS = /^(?:[-‐‑‒–—―−_.…·]+|[:?]|\([-–—.…]+\))$/;
const WORDS = new Set(
  (
    "n/a n/d n/e s/d s/i n.a. n.a n.d. n.d s.d. s.d s.i. #n/a #n/d #na <na> \\n null " +
    "noaplica nodisponible sindato sindatos sininformacion notapplicable notavailable nodata"
  ).split(" "),
);
/** These are also codes and names, such as Namibia's. */
const DOUBTFUL_WORDS = new Set("na nd sd nan nat nil none".split(" "));
const LONGEST_WORD = 20;

/** Whether bare text is a publisher's mark for no value. Among free texts, only a mark that could be nothing else is. */
export function isNoValue(text: string, among: "values" | "texts" = "values"): boolean {
  const first = text.charCodeAt(0);
  if (first >= 48 && first <= 57) return false;
  if (SIGNS.test(text)) return true;
  if (text.length > LONGEST_WORD) return false;
  const word = looseText(text).replace(/ |^\(|\)$/g, "");
  return WORDS.has(word) || (among === "values" && DOUBTFUL_WORDS.has(word));
}

/** A number's or a date's cell as bare text, which is empty where it has no value. */
export function valueText(cell = ""): string {
  const text = bareText(cell);
  return isNoValue(text) ? "" : text;
}
