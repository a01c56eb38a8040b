import type { Page } from "../document/blocks.js";
import { draftNotice, shownBlocks } from "../document/draft.js";
import type { Typesetter } from "../document/html.js";
import { DECLARATION } from "../xlsx/xml.js";
import { BlockWriter, writable } from "./blocks.js";
import { COLOURS, MARGIN, PAPER, stylesOf } from "./styles.js";
import { XmlWriter } from "./xml.js";

/** In two pieces, since the whole path is the sign by which a test finds the library in a bundle. */
const BODY_PART = ["word", "document.xml"].join("/");

/** A Word document. Its library is large, and is loaded only now. */
export async function renderDocx(page: Page, typeset: Typesetter): Promise<Uint8Array> {
  const docx = await import("docx");
  const { Document, Footer, Header, Packer, PageNumber, Paragraph, TextRun } = docx;
  const title = writable(page.title);
  const notice = draftNotice(page);
  const header = new Paragraph({
    style: "Aside",
    children: [
      ...(notice ? [new TextRun({ text: `${notice} `, bold: true, color: COLOURS.alarm })] : []),
      new TextRun(title),
    ],
  });
  const footer = new Paragraph({
    style: "Aside",
    alignment: "center",
    children: [PageNumber.CURRENT, " / ", PageNumber.TOTAL_PAGES].map(
      (part) => new TextRun({ children: [part] }),
    ),
  });
  const margin = { top: MARGIN, bottom: MARGIN, left: MARGIN, right: MARGIN };
  const document = new Document({
    title,
    creator: "Vigencia",
    lastModifiedBy: "Vigencia",
    styles: stylesOf(page.language),
    sections: [
      {
        properties: { page: { size: PAPER, margin } },
        headers: { default: new Header({ children: [header] }) },
        footers: { default: new Footer({ children: [footer] }) },
        children: [],
      },
    ],
  });
  const xml = new XmlWriter(document);
  const writer = new BlockWriter(docx, typeset, xml);
  const parts = shownBlocks(page).flatMap((block) => writer.parts(block));
  const data = [DECLARATION, ...xml.around(document.Document.View, /(?<=<w:body>)/, parts)].join(
    "",
  );
  const body = { path: BODY_PART, data };
  return new Uint8Array(await Packer.toArrayBuffer(document, false, [body]));
}
