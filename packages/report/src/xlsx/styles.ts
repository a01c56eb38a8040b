import { DECLARATION, MAIN } from "./xml.js";

/** A font, a fill and a border, each by its place in `STYLES`. */
const LOOKS = {
  plain: { font: 0, fill: 0, border: 0, wrap: false },
  wrapped: { font: 0, fill: 0, border: 0, wrap: true },
  title: { font: 2, fill: 0, border: 0, wrap: false },
  heading: { font: 3, fill: 2, border: 0, wrap: true },
  input: { font: 4, fill: 3, border: 1, wrap: false },
  note: { font: 5, fill: 0, border: 0, wrap: false },
  strong: { font: 1, fill: 0, border: 0, wrap: false },
  fixed: { font: 0, fill: 4, border: 1, wrap: false },
} as const;

const FORMATS = { general: 0, day: 164, percent: 165, text: 49 } as const;

type Look = keyof typeof LOOKS;
export type CellFormat = keyof typeof FORMATS;

/** `fixed` marks a value among formulas. `percent` is short for the plain look with that format. */
export type CellStyle = Look | "percent";

const [LOOK_NAMES, FORMAT_NAMES] = [Object.keys(LOOKS), Object.keys(FORMATS)];

export function styleIndex(style: CellStyle, format: CellFormat): number {
  if (style === "percent") return styleIndex("plain", format === "general" ? "percent" : format);
  return LOOK_NAMES.indexOf(style) * FORMAT_NAMES.length + FORMAT_NAMES.indexOf(format);
}

const list = (tag: string, items: readonly string[]): string =>
  `<${tag} count="${items.length}">${items.join("")}</${tag}>`;
const font = (emphasis: string, size: number, colour: string): string =>
  `<font>${emphasis}<sz val="${size}"/><color rgb="FF${colour}"/><name val="Calibri"/><family val="2"/></font>`;
const pattern = (type: string): string => `<fill><patternFill patternType="${type}"/></fill>`;
const fill = (colour: string): string =>
  `<fill><patternFill patternType="solid"><fgColor rgb="FF${colour}"/></patternFill></fill>`;
const SIDES = ["left", "right", "top", "bottom"];

export const STYLES = [
  `${DECLARATION}<styleSheet xmlns="${MAIN}">`,
  list("numFmts", [
    '<numFmt numFmtId="164" formatCode="yyyy\\-mm\\-dd"/>',
    '<numFmt numFmtId="165" formatCode="0.00####%"/>',
  ]),
  list("fonts", [
    font("", 11, "000000"),
    font("<b/>", 11, "000000"),
    font("<b/>", 15, "1F3864"),
    font("<b/>", 11, "FFFFFF"),
    font("", 11, "0000C0"),
    font("<i/>", 10, "595959"),
  ]),
  list("fills", [
    pattern("none"),
    pattern("gray125"),
    fill("1F3864"),
    fill("FFF8DC"),
    fill("E0E0E0"),
  ]),
  list("borders", [
    `<border>${SIDES.map((side) => `<${side}/>`).join("")}<diagonal/></border>`,
    `<border>${SIDES.map((side) => `<${side} style="thin"><color rgb="FFBFBFBF"/></${side}>`).join("")}<diagonal/></border>`,
  ]),
  list("cellStyleXfs", ['<xf numFmtId="0" fontId="0" fillId="0" borderId="0"/>']),
  list(
    "cellXfs",
    Object.values(LOOKS).flatMap((look) =>
      Object.values(FORMATS).map(
        (format) =>
          `<xf numFmtId="${format}" fontId="${look.font}" fillId="${look.fill}" borderId="${look.border}" xfId="0"` +
          ' applyNumberFormat="1" applyFont="1" applyFill="1" applyBorder="1" applyAlignment="1">' +
          `<alignment vertical="top"${look.wrap ? ' horizontal="left" wrapText="1" indent="1"' : ""}/></xf>`,
      ),
    ),
  ),
  list("cellStyles", ['<cellStyle name="Normal" xfId="0" builtinId="0"/>']),
  "</styleSheet>",
].join("");
