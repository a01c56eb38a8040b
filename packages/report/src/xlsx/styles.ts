import type { Type } from "@vigencia/dsl";
import { DECLARATION, escapeText, MAIN } from "./xml.js";

/** A font, a fill and a border, each by its place in `stylesXml`. */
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

const MOST_PLACES = 10;
const decimals = (places: number): string => (places > 0 ? `0.${"0".repeat(places)}` : "0");

/** The formats of our own, by name. Those of a definition's `places` are named by their codes. */
const CODES = new Map([
  ["day", "yyyy\\-mm\\-dd"],
  ["percent", "0.00####%"],
  ...Array.from({ length: MOST_PLACES + 1 }, (_, places) => decimals(places))
    .flatMap((code) => [code, `${code}%`])
    .map((code) => [code, code] as const),
]);
const FIRST_OWN_FORMAT = 164;

const FORMATS = new Map([
  ["general", 0],
  ["text", 49],
  ...[...CODES.keys()].map((name, index) => [name, FIRST_OWN_FORMAT + index] as const),
]);

type Look = keyof typeof LOOKS;
export type CellFormat = "general" | "text" | "day" | "percent" | `0${string}`;

/** The format of a number of this type, shown with `places` decimals if that is stated. */
export function numberFormat(type: Type | undefined, places?: number): CellFormat {
  const isPercent = type?.kind === "number" && type.percent;
  if (places === undefined || type?.kind !== "number") return isPercent ? "percent" : "general";
  return (decimals(places) + (isPercent ? "%" : "")) as CellFormat;
}

/** `fixed` marks a value among formulas. `percent` is short for the plain look with that format. */
export type CellStyle = Look | "percent";

const [LOOK_NAMES, FORMAT_NAMES] = [Object.keys(LOOKS), [...FORMATS.keys()]];

export function styleIndex(style: CellStyle, format: CellFormat): number {
  if (style === "percent") return styleIndex("plain", format === "general" ? "percent" : format);
  return LOOK_NAMES.indexOf(style) * FORMAT_NAMES.length + FORMAT_NAMES.indexOf(format);
}

/** A format of another workbook's: its code, or the number of a built-in one. */
export type CopiedFormat = string | number;

/** The style of the copied format with this index. They follow our own. */
export const copiedStyleIndex = (index: number): number =>
  LOOK_NAMES.length * FORMAT_NAMES.length + index;

const list = (tag: string, items: readonly string[]): string =>
  `<${tag} count="${items.length}">${items.join("")}</${tag}>`;
const font = (emphasis: string, size: number, colour: string): string =>
  `<font>${emphasis}<sz val="${size}"/><color rgb="FF${colour}"/><name val="Calibri"/><family val="2"/></font>`;
const pattern = (type: string): string => `<fill><patternFill patternType="${type}"/></fill>`;
const fill = (colour: string): string =>
  `<fill><patternFill patternType="solid"><fgColor rgb="FF${colour}"/></patternFill></fill>`;
const SIDES = ["left", "right", "top", "bottom"];

const formatXml = (id: number | undefined, code: string): string =>
  `<numFmt numFmtId="${id}" formatCode="${escapeText(code)}"/>`;
const styleXml = (look: (typeof LOOKS)[Look], format: number): string =>
  `<xf numFmtId="${format}" fontId="${look.font}" fillId="${look.fill}" borderId="${look.border}" xfId="0"` +
  ' applyNumberFormat="1" applyFont="1" applyFill="1" applyBorder="1" applyAlignment="1">' +
  `<alignment vertical="top"${look.wrap ? ' horizontal="left" wrapText="1" indent="1"' : ""}/></xf>`;
const idOfCopied = (format: CopiedFormat, index: number): number =>
  typeof format === "number" ? format : FIRST_OWN_FORMAT + CODES.size + index;

export const stylesXml = (copied: readonly CopiedFormat[]): string =>
  [
    `${DECLARATION}<styleSheet xmlns="${MAIN}">`,
    list("numFmts", [
      ...[...CODES].map(([name, code]) => formatXml(FORMATS.get(name), code)),
      ...copied.flatMap((format, index) =>
        typeof format === "string" ? formatXml(idOfCopied(format, index), format) : [],
      ),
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
    list("cellXfs", [
      ...Object.values(LOOKS).flatMap((look) =>
        [...FORMATS.values()].map((id) => styleXml(look, id)),
      ),
      ...copied.map((format, index) => styleXml(LOOKS.plain, idOfCopied(format, index))),
    ]),
    list("cellStyles", ['<cellStyle name="Normal" xfId="0" builtinId="0"/>']),
    "</styleSheet>",
  ].join("");
