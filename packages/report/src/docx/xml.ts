// The library holds a document as three trees at once, which for a long one fills any heap. So each
// paragraph and row is made text as soon as it is built, and the library only packs the result.
import type * as Docx from "docx";
import { fail, LIMITS } from "@vigencia/dsl";
import { problem } from "./messages.js";

/** An element as the library gives it: its name, and its attributes or a list of them and its children. */
type Element = Readonly<Record<string, Content>>;
type Attributes = { readonly _attr?: Readonly<Record<string, unknown>> };
type Content = Attributes | readonly (Attributes | Element | string)[];

const ENTITIES: Readonly<Record<string, string>> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "'": "&apos;",
};

const escaped = (value: unknown): string =>
  String(value).replace(/[&<>"']/g, (mark) => ENTITIES[mark] ?? mark);

function textOf(element: Element): string {
  return Object.entries(element)
    .map(([name, content]) => {
      let attributes = "";
      let children = "";
      for (const item of [content].flat()) {
        if (typeof item === "string") children += escaped(item);
        else if (!item._attr) children += textOf(item as Element);
        else
          for (const [key, value] of Object.entries(item._attr))
            attributes += ` ${key}="${escaped(value)}"`;
      }
      return ["<", name, attributes, children ? `>${children}</${name}>` : "/>"].join("");
    })
    .join("");
}

/** Turns the parts of one document into XML, and holds their total to the limit. */
export class XmlWriter {
  private readonly context: Docx.IContext;
  private length = 0;

  constructor(file: Docx.File) {
    this.context = { file, viewWrapper: file.Document, stack: [] };
  }

  text(part: Docx.XmlComponent): string {
    const text = textOf(part.prepForXml(this.context) ?? {});
    this.length += text.length;
    if (this.length > LIMITS.wordDocument)
      fail(problem("limit.docx", { most: LIMITS.wordDocument }));
    return text;
  }

  /** The pieces of a part's text, with each of `fillings` put in for a match of `place`, in order. */
  around(part: Docx.XmlComponent, place: RegExp, fillings: readonly string[][]): string[] {
    return this.text(part)
      .split(place)
      .flatMap((piece, index) => [piece, ...(fillings[index] ?? [])]);
  }
}
