import type * as Docx from "docx";
import type { Page } from "../document/blocks.js";
import { draftNotice, shownBlocks } from "../document/draft.js";
import type { Typesetter } from "../document/html.js";
import { DECLARATION } from "../xlsx/xml.js";
import { BlockWriter, writable } from "./blocks.js";
import { COLOURS, MARGIN, PAPER, stylesOf } from "./styles.js";
import { XmlWriter } from "./xml.js";

/** In two pieces, since the whole path is the sign by which a test finds the library in a bundle. */
const BODY_PART = ["word", "document.xml"].join("/");

/** The empty paragraph that stands for a section's content. */
const PLACEHOLDER = /<w:p\/>/;

/** A section with its own header. One that `countsAlone` numbers its pages from 1, and gives no total. */
function sectionOf(page: Page, countsAlone: boolean, docx: typeof Docx): Docx.ISectionOptions {
  const { Footer, Header, PageNumber, Paragraph, TextRun } = docx;
  const notice = draftNotice(page);
  const header = new Paragraph({
    style: "Aside",
    children: [
      ...(notice ? [new TextRun({ text: `${notice} `, bold: true, color: COLOURS.alarm })] : []),
      new TextRun(writable(page.title)),
    ],
  });
  const footer = new Paragraph({
    style: "Aside",
    alignment: "center",
    children: [PageNumber.CURRENT, ...(countsAlone ? [] : [" / ", PageNumber.TOTAL_PAGES])].map(
      (part) => new TextRun({ children: [part] }),
    ),
  });
  const margin = { top: MARGIN, bottom: MARGIN, left: MARGIN, right: MARGIN };
  return {
    properties: {
      type: "nextPage",
      page: { size: PAPER, margin, pageNumbers: countsAlone ? { start: 1 } : {} },
    },
    headers: { default: new Header({ children: [header] }) },
    footers: { default: new Footer({ children: [footer] }) },
    children: [new Paragraph({})],
  };
}

/** A Word document. Its library is large, and is loaded only now. */
export async function renderDocx(
  pages: readonly [Page, ...Page[]],
  typeset: Typesetter,
): Promise<Uint8Array> {
  const docx = await import("docx");
  const document = new docx.Document({
    title: writable(pages[0].title),
    creator: "Vigencia",
    lastModifiedBy: "Vigencia",
    styles: stylesOf(pages[0]),
    sections: pages.map((page) => sectionOf(page, pages.length > 1 && page.formal === true, docx)),
  });
  const xml = new XmlWriter(document);
  const writer = new BlockWriter(docx, typeset, xml);
  const contents = pages.map((page) => shownBlocks(page).flatMap((block) => writer.parts(block)));
  const data = [DECLARATION, ...xml.around(document.Document.View, PLACEHOLDER, contents)].join("");
  const body = { path: BODY_PART, data };
  return new Uint8Array(await docx.Packer.toArrayBuffer(document, false, [body]));
}
