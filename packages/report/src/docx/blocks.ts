import type * as Docx from "docx";
import {
  type Block,
  type Inline,
  type Line,
  partsOfSymbol,
  type Table,
} from "../document/blocks.js";
import type { Typesetter } from "../document/html.js";
import { sharesOf } from "./columns.js";
import { equationsOf, type Omml } from "./equation.js";
import { COLOURS, TEXT_WIDTH } from "./styles.js";
import type { XmlWriter } from "./xml.js";

/** XML has no way to write these. */
export const writable = (text: string): string => text.replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, " ");

const TONES = {
  muted: "Aside",
  finding: "Finding",
  warning: "Warning",
  centred: "Centred",
} as const;

/** From so many columns on, a table is set in smaller type. */
const MANY_COLUMNS = 7;

/** Turns blocks into the XML of Word's paragraphs and tables, and numbers the places that are linked to. */
export class BlockWriter {
  private readonly places = new Map<string, number>();

  constructor(
    private readonly docx: typeof Docx,
    private readonly typeset: Typesetter,
    private readonly xml: XmlWriter,
  ) {}

  parts(block: Block, id?: string): string[] {
    switch (block.kind) {
      case "heading": {
        const children = [
          ...this.bookmark(id),
          ...this.bookmark(block.id),
          ...this.runs(block.line),
        ];
        return [
          this.paragraph({
            heading: `Heading${block.level}`,
            alignment: block.centred ? "center" : undefined,
            pageBreakBefore: block.startsPage,
            children,
          }),
        ];
      }
      case "paragraph":
        return [
          this.paragraph({
            style: block.tone ? TONES[block.tone] : "Prose",
            keepNext: block.leads,
            children: this.runs(block.line),
          }),
        ];
      case "signatures":
        return block.signers.flatMap(([name, office], index, all) => [
          this.paragraph({ style: "Signature", children: this.runs(name) }),
          this.paragraph({
            style: "Office",
            keepNext: index < all.length - 1,
            children: this.runs(office),
          }),
        ]);
      case "result": {
        const line: Line = [`${block.label}: `, { kind: "strong", text: block.figure }];
        return [this.paragraph({ style: "Result", children: this.runs(line) })];
      }
      case "facts":
        return block.facts.map(([term, line]) => {
          const lead: Line = term ? [{ kind: "strong", text: `${term}: ` }] : [];
          return this.paragraph({ style: "Fact", children: this.runs([...lead, ...line]) });
        });
      case "math": {
        const mathml = this.typeset(block.tex);
        const lines = mathml
          ? equationsOf(mathml).map((equation) => [this.imported(equation) as Docx.ParagraphChild])
          : [this.runs([block.plain])];
        return lines.map((children) => this.paragraph({ style: "Equation", children }));
      }
      case "drawing":
        return block.fallback ? this.parts(block.fallback) : [];
      case "card":
        return block.blocks.flatMap((inner, index) =>
          this.parts(inner, index === 0 ? block.id : undefined),
        );
      case "table":
        // Word would join two tables that have no paragraph between them.
        return block.rows.length > 0
          ? [...this.table(block), this.paragraph({ style: "Gap" })]
          : [];
    }
  }

  private paragraph(options: Docx.IParagraphOptions): string {
    return this.xml.text(new this.docx.Paragraph(options));
  }

  private numberOf(id: string): number {
    return this.places.get(id) ?? this.places.set(id, this.places.size + 1).get(id)!;
  }

  private bookmark(id: string | undefined): Docx.ParagraphChild[] {
    if (!id) return [];
    const { BookmarkStart, BookmarkEnd } = this.docx;
    const number = this.numberOf(id);
    return [
      new BookmarkStart(`place_${number}`, number),
      new BookmarkEnd(number),
    ] as Docx.ParagraphChild[];
  }

  private runs(line: Line): Docx.ParagraphChild[] {
    return line.flatMap((part) => this.inline(part));
  }

  private inline(part: Inline): Docx.ParagraphChild[] {
    const { TextRun, InternalHyperlink, ExternalHyperlink } = this.docx;
    const run = (text: string, look: Docx.IRunOptions = {}): Docx.TextRun =>
      new TextRun({ ...look, text: writable(text) });
    if (typeof part === "string") return [run(part)];
    switch (part.kind) {
      case "code":
        return [run(part.text, { font: "Consolas" })];
      case "strong":
        return [run(part.text, { bold: true })];
      case "muted":
        return [run(part.text, { color: COLOURS.soft, bold: false })];
      case "flag":
        return [
          run(`[${part.text}]`, {
            color: COLOURS.flag,
            shading: { type: "clear", fill: COLOURS.flagged },
          }),
        ];
      case "symbol": {
        const [base, lower] = partsOfSymbol(part.text);
        return [
          run(base, { italics: true }),
          ...(lower ? [run(lower, { italics: true, subScript: true })] : []),
        ];
      }
      case "link": {
        const children = [run(part.text, { style: "Hyperlink" })];
        return [new InternalHyperlink({ anchor: `place_${this.numberOf(part.to)}`, children })];
      }
      case "web":
        return [
          new ExternalHyperlink({
            link: part.url,
            children: [run(part.text, { style: "Hyperlink" })],
          }),
        ];
    }
  }

  private imported(node: Omml): Docx.ImportedXmlComponent | string {
    if (typeof node === "string") return writable(node);
    const { name, value, children } = node;
    const attributes =
      name === "m:t"
        ? { "xml:space": "preserve" }
        : value === undefined
          ? undefined
          : { "m:val": value };
    const component = new this.docx.ImportedXmlComponent(name, attributes);
    for (const child of children) component.push(this.imported(child));
    return component;
  }

  private table(table: Table): string[] {
    const { Table, TableRow, TableCell, Paragraph } = this.docx;
    const { head, rows, figures = [] } = table;
    const isCrowded = (head ?? rows[0]!.cells).length >= MANY_COLUMNS;
    const widths = sharesOf(table, isCrowded ? 125 : 95).map((share) =>
      Math.round(share * TEXT_WIDTH),
    );
    const cellsOf = (
      cells: readonly Line[],
      fill?: string,
      id?: string,
      keepNext?: boolean,
    ): Docx.TableCell[] =>
      cells.map((line, column) => {
        const paragraph = new Paragraph({
          style: isCrowded ? "SmallCell" : "Cell",
          alignment: figures.includes(column) ? "right" : undefined,
          keepNext,
          children: [...this.bookmark(column === 0 ? id : undefined), ...this.runs(line)],
        });
        return new TableCell({
          width: { size: widths[column]!, type: "dxa" },
          shading: fill ? { type: "clear", fill } : undefined,
          children: [paragraph],
        });
      });
    const headings = head?.map((text): Line => [{ kind: "strong", text }]);
    const rule = { style: "single", size: 4, color: COLOURS.line } as const;
    const none = { style: "none", size: 0 } as const;
    const frame = new Table({
      width: { size: TEXT_WIDTH, type: "dxa" },
      columnWidths: widths,
      layout: "fixed",
      margins: { top: 30, bottom: 30, left: 70, right: 70 },
      borders: {
        top: rule,
        bottom: rule,
        insideHorizontal: rule,
        left: none,
        right: none,
        insideVertical: none,
      },
      rows: headings
        ? [
            new TableRow({
              tableHeader: true,
              cantSplit: true,
              children: cellsOf(headings, COLOURS.tint, undefined, true),
            }),
          ]
        : [],
    });
    const body = rows.map(({ id, marked, cells }) => {
      const children = cellsOf(cells, marked ? COLOURS.held : undefined, id);
      return this.xml.text(new TableRow({ cantSplit: true, children }));
    });
    return this.xml.around(frame, /(?=<\/w:tbl>$)/, [body]);
  }
}
