// MathML to Office Math, which Word edits as its own equations.
import { type MathElement, readMathml, widthOfElement } from "./mathml.js";

/** An element of Office Math, or a text. */
export type Omml =
  string | { readonly name: string; readonly value?: string; readonly children: readonly Omml[] };

/** In characters. */
const PAGE_WIDTH = 68;

const element = (name: string, ...children: Omml[]): Omml => ({ name: `m:${name}`, children });
const setting = (name: string, value: string): Omml => ({ name: `m:${name}`, value, children: [] });

/** `lit` and `nor` keep a reader from parsing the text again, as LibreOffice would. */
function run(text: string, style: "words" | "upright" | "italic"): Omml {
  const isLetter = style === "italic" && /^\p{L}$/u.test(text);
  const properties =
    style === "words"
      ? [element("nor")]
      : [...(isLetter ? [] : [element("lit")]), setting("sty", style === "italic" ? "i" : "p")];
  // LibreOffice would end the text at a straight quote.
  const quoted = text
    .replace(/"([^"]*)"/g, "“$1”")
    .replaceAll('"', "”")
    .replaceAll("\\", "⧵");
  return element("r", element("rPr", ...properties), element("t", quoted));
}

const isFence = (node: MathElement | undefined): node is MathElement =>
  node?.tag === "mo" &&
  /fence="true"/.test(node.attributes) &&
  !/stretchy="false"/.test(node.attributes);

function row({ children }: MathElement): Omml[] {
  const [first, last] = [children[0], children.at(-1)];
  if (children.length < 3 || !isFence(first) || !isFence(last)) return children.flatMap(convert);
  const ends = element("dPr", setting("begChr", first.text), setting("endChr", last.text));
  return [element("d", ends, element("e", ...children.slice(1, -1).flatMap(convert)))];
}

function matrix({ children: rows }: MathElement): Omml {
  const count = Math.max(...rows.map(({ children }) => children.length));
  const column = element("mcPr", setting("count", String(count)), setting("mcJc", "left"));
  return element(
    "m",
    element("mPr", element("mcs", element("mc", column))),
    ...rows.map(({ children }) =>
      element("mr", ...children.map((cell) => element("e", ...row(cell)))),
    ),
  );
}

function convert(node: MathElement): Omml[] {
  const { tag, attributes, children, text } = node;
  const parts = (name: string, ...slots: string[]): Omml[] => [
    element(name, ...slots.map((slot, at) => element(slot, ...convert(children[at]!)))),
  ];
  if (tag === "mfrac") return parts("f", "num", "den");
  if (tag === "msub") return parts("sSub", "e", "sub");
  if (tag === "msup") return parts("sSup", "e", "sup");
  if (tag === "msubsup") return parts("sSubSup", "e", "sub", "sup");
  if (tag === "mtable") return [matrix(node)];
  if (tag === "msqrt") {
    const square = element("radPr", setting("degHide", "1"));
    return [element("rad", square, element("deg"), element("e", ...row(node)))];
  }
  if (tag === "mspace") return /width="0\.[2-9]/.test(attributes) ? [run(" ", "words")] : [];
  if (children.length > 0) return row(node);
  // Invisible operators have no glyph in Word.
  const shown = text.replace(/[\u2061-\u2064\u200b]/g, "");
  if (!shown) return [];
  if (tag === "mtext" || (tag === "mo" && /\p{L}/u.test(shown)))
    return [run(shown.replaceAll("\u00a0", " "), "words")];
  const plain = shown.normalize(/[\u{1d400}-\u{1d7ff}ℎ]/u.test(shown) ? "NFKC" : "NFC");
  const isItalic =
    plain !== shown || (plain.length === 1 && !/mathvariant="normal"/.test(attributes));
  return [run(plain, tag === "mi" && isItalic ? "italic" : "upright")];
}

/** What is wider than a page by itself comes apart, down to the words of a label. */
function piecesOf(node: MathElement): MathElement[] {
  if (widthOfElement(node) <= PAGE_WIDTH) return [node];
  if (node.tag === "mtext") return node.text.split(/(?<=\s)/).map((text) => ({ ...node, text }));
  const [base, ...scripts] = node.children;
  if (base && ["msub", "msup", "msubsup"].includes(node.tag))
    return piecesOf(base).map((piece, index, all) =>
      index < all.length - 1 ? piece : { ...node, children: [piece, ...scripts] },
    );
  return node.tag === "mrow" && !isFence(base) ? node.children.flatMap(piecesOf) : [node];
}

/** The equations of a formula's lines. It breaks where Temml allows, since only Word would break it by itself. */
export function equationsOf(mathml: string): Omml[] {
  const lines: MathElement[][] = [];
  let room = 0;
  for (const piece of readMathml(mathml).children.flatMap(piecesOf)) {
    const width = widthOfElement(piece);
    if (width > room || lines.length === 0) {
      lines.push([]);
      room = PAGE_WIDTH;
    }
    lines.at(-1)!.push(piece);
    room -= width;
  }
  return lines.map((pieces) => element("oMath", ...pieces.flatMap(convert)));
}
