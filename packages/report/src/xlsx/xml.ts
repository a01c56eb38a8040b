export const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
export const MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";

const ENTITIES: Readonly<Record<string, string>> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
};

/** What XML cannot hold or would alter, and an underscore that would be read as the start of an escape. */
const UNWRITABLE = /[^\t\n\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]|_(?=x[\dA-Fa-f]{4})/gu;

/** Text as SpreadsheetML holds it, in an element or an attribute. */
export function escapeText(text: string): string {
  if (!/[^ !#-%'-;=?-^`-\ud7ff]/.test(text)) return text;
  return text
    .replace(
      UNWRITABLE,
      (unit) => `_x${unit.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}_`,
    )
    .replace(/[&<>"]/g, (mark) => ENTITIES[mark]!);
}
