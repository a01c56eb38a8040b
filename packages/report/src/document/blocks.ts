// A document as plain data. Views build it, and only the renderers know any markup, so that text
// from a rulebook or a case is escaped in one place for each format.

export type Inline =
  | string
  | { readonly kind: "code" | "strong" | "muted" | "flag"; readonly text: string }
  /** The law's symbol. What follows its first `_` is set below the line. */
  | { readonly kind: "symbol"; readonly text: string }
  /** To a place in the page. */
  | { readonly kind: "link"; readonly text: string; readonly to: string }
  /** To the web. Only `webLink` makes one. */
  | { readonly kind: "web"; readonly text: string; readonly url: string };

export type Line = readonly Inline[];

export interface Table {
  readonly kind: "table";
  readonly head?: readonly string[];
  readonly rows: readonly {
    readonly id?: string;
    readonly marked?: boolean;
    readonly cells: readonly Line[];
  }[];
  /** The columns that hold figures, which align right. */
  readonly figures?: readonly number[];
  /** Its rows end in a label, a figure and a unit, which line up with those of the other such tables. */
  readonly ledger?: boolean;
  /** Each column's percentage of the width, so that tables of one kind line up. */
  readonly shares?: readonly number[];
}

export type Block =
  | {
      readonly kind: "heading";
      readonly level: 1 | 2 | 3;
      readonly line: Line;
      readonly id?: string;
      readonly centred?: boolean;
      readonly startsPage?: boolean;
    }
  | {
      readonly kind: "paragraph";
      readonly line: Line;
      readonly tone?: "muted" | "finding" | "warning" | "centred";
      /** It introduces the next block, or belongs with it, and stays on the same page. */
      readonly leads?: boolean;
    }
  /** A line to sign on for each, with a name and an office under it. */
  | { readonly kind: "signatures"; readonly signers: readonly (readonly [Line, Line])[] }
  | {
      readonly kind: "result";
      readonly label: string;
      readonly figure: string;
      readonly to?: string;
    }
  | { readonly kind: "facts"; readonly facts: readonly (readonly [term: string, line: Line])[] }
  /** `plain` is shown if the TeX cannot be typeset. */
  | { readonly kind: "math"; readonly tex: string; readonly plain: string }
  /** An SVG drawing of our own making. A format that cannot show it shows `fallback`. */
  | { readonly kind: "drawing"; readonly svg: string; readonly fallback?: Table }
  | { readonly kind: "card"; readonly id?: string; readonly blocks: readonly Block[] }
  | Table;

export interface Page {
  readonly title: string;
  readonly language: string;
  readonly blocks: readonly Block[];
  /** Every format then says on its face that it is a draft, and not law. */
  readonly draft?: boolean;
  /** It is set as a legal text: plain headings, and justified paragraphs. */
  readonly formal?: boolean;
}

export const paragraph = (...line: Line): Block => ({ kind: "paragraph", line });

export const symbol = (text: string): Inline => ({ kind: "symbol", text });

export function partsOfSymbol(text: string): [base: string, lower: string] {
  const [base = "", ...lower] = text.split("_");
  return [base, lower.join(",")];
}

export const code = (text: string): Inline => ({ kind: "code", text });
export const strong = (text: string): Inline => ({ kind: "strong", text });
export const muted = (text: string): Inline => ({ kind: "muted", text });
export const flag = (text: string): Inline => ({ kind: "flag", text });

/** An address that is safe to link to: http or https, with nothing in it that any format would obey. */
export function webAddress(url: string | undefined): string | undefined {
  if (!url || !/^https?:\/\/[^\s/\\\p{C}][^\p{C}]*$/iu.test(url)) return undefined;
  return url.replace(
    /[ "'<>()`\\|]/g,
    (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`,
  );
}

/** A link if `url` is http or https, and otherwise its text. */
export function webLink(url: string): Inline {
  const address = webAddress(url);
  return address ? { kind: "web", text: url, url: address } : url;
}

export function joinLine(parts: readonly Inline[], separator: string): Line {
  return parts.flatMap((part, index) => (index === 0 ? [part] : [separator, part]));
}

export function escapeMarkup(text: string): string {
  return text
    .replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`)
    .replace(/(?![\n\t])\p{Cc}/gu, " ");
}
