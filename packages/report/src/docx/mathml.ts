/** An element of the MathML that Temml writes. */
export interface MathElement {
  readonly tag: string;
  readonly attributes: string;
  readonly children: MathElement[];
  text: string;
}

const ENTITIES: Readonly<Record<string, string>> = { amp: "&", lt: "<", gt: ">", quot: '"' };

const unescaped = (text: string): string =>
  text.replace(/&(?:#x([\da-f]+)|(\w+));/gi, (whole, hex?: string, name?: string) =>
    hex ? String.fromCodePoint(parseInt(hex, 16)) : (ENTITIES[name!] ?? whole),
  );

/** Temml's output is well formed, and has only elements and text. */
export function readMathml(markup: string): MathElement {
  const open: MathElement[] = [{ tag: "", attributes: "", children: [], text: "" }];
  for (const [, closing, tag, attributes = "", text] of markup.matchAll(
    /<(\/?)(\w+)(\W[^<>]*?)??>|([^<]+)/g,
  )) {
    if (text !== undefined) open.at(-1)!.text += unescaped(text);
    else if (closing) open.pop();
    else {
      const element = { tag: tag!, attributes, children: [], text: "" };
      open.at(-1)!.children.push(element);
      if (!attributes.endsWith("/")) open.push(element);
    }
  }
  return open[0]!.children[0]!;
}

/** About how many characters wide it is. */
export function widthOfElement({ tag, children, text }: MathElement): number {
  const widths = children.map(widthOfElement);
  const sum = widths.reduce((total, width) => total + width, 0);
  if (tag === "mfrac") return Math.max(...widths);
  if (tag === "mtable") {
    const columns: number[] = [];
    for (const row of children)
      row.children.forEach(
        (cell, at) => (columns[at] = Math.max(columns[at] ?? 0, widthOfElement(cell))),
      );
    return columns.reduce((total, width) => total + width + 2, 0);
  }
  if (tag === "msub" || tag === "msup") return widths[0]! + 0.7 * widths[1]!;
  if (tag === "mspace") return 0.5;
  return sum + text.length * (tag === "mn" ? 1.2 : 1) + (tag === "mo" ? 1 : 0);
}
