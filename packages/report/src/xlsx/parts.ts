import { type CopiedFormat, stylesXml } from "./styles.js";
import { DECLARATION, escapeText, MAIN } from "./xml.js";

const PACKAGE = "http://schemas.openxmlformats.org/package/2006";
const RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

function relations(targets: readonly (readonly [type: string, path: string])[]): string {
  const entries = targets.map(
    ([type, path], index) =>
      `<Relationship Id="rId${index + 1}" Type="${RELATIONS}/${type}" Target="${path}"/>`,
  );
  return `${DECLARATION}<Relationships xmlns="${PACKAGE}/relationships">${entries.join("")}</Relationships>`;
}

function override(path: string, type: string): string {
  return `<Override PartName="/xl/${path}" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.${type}+xml"/>`;
}

/** Where a sheet lies within `xl/`, counted from zero. */
export function sheetPath(index: number): string {
  return `worksheets/sheet${index + 1}.xml`;
}

/** Every file of a workbook but its sheets, by path. */
export function partsFor(
  names: readonly string[],
  formats: readonly CopiedFormat[],
): Record<string, string> {
  const paths = names.map((_, index) => sheetPath(index));
  const sheets = names.map(
    (name, index) =>
      `<sheet name="${escapeText(name)}" sheetId="${index + 1}" r:id="rId${index + 1}"/>`,
  );
  return {
    "[Content_Types].xml": [
      `${DECLARATION}<Types xmlns="${PACKAGE}/content-types">`,
      '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>',
      '<Default Extension="xml" ContentType="application/xml"/>',
      override("workbook.xml", "sheet.main"),
      override("styles.xml", "styles"),
      ...paths.map((path) => override(path, "worksheet")),
      "</Types>",
    ].join(""),
    "_rels/.rels": relations([["officeDocument", "xl/workbook.xml"]]),
    "xl/workbook.xml": [
      `${DECLARATION}<workbook xmlns="${MAIN}" xmlns:r="${RELATIONS}">`,
      `<bookViews><workbookView/></bookViews><sheets>${sheets.join("")}</sheets>`,
      '<calcPr fullCalcOnLoad="1"/></workbook>',
    ].join(""),
    "xl/_rels/workbook.xml.rels": relations([
      ...paths.map((path) => ["worksheet", path] as const),
      ["styles", "styles.xml"],
    ]),
    "xl/styles.xml": stylesXml(formats),
  };
}
