import { compile, toPlain, toTree, VigenciaError } from "@vigencia/dsl";
import { openTable, readInput, readLookup } from "@vigencia/files";
import { strToU8, zipSync } from "fflate";

export const RULEBOOK = `format: 1
name: water
units: [COP, USD, m3]
inputs:
  town: { type: text, aliases: [Municipio] }
  stratum: { type: integer, aliases: [Estrato] }
  rural: { type: boolean }
  consumption: { unit: m3, aliases: [Consumo] }
  price: { unit: COP/m3, per: month, aliases: [Precio] }
  TRM: { unit: COP/USD, per: day }
  IPC: { per: month, aliases: [Índice] }
  DTF: { unit: "%", per: day }
  tax: { unit: "%", per: month }
  daily: { unit: m3, per: day }
  monthly: { unit: m3, per: month }
  yearly: { unit: m3, per: year }
  x: {}
  G: {}
  g: {}
  repairs:
    type: table
    columns:
      kind: { type: text, one_of: [pipe, meter], aliases: [Tipo] }
      cost: { unit: COP, aliases: [Costo] }
      done: { type: date, optional: true }
`;
const graph = compile([{ name: "rulebook.yaml", text: RULEBOOK }]);

const upload = (content) => ({ name: "data", bytes: Buffer.from(content) });

/** A table read whole. */
export async function table(content, settings) {
  const opened = await openTable(upload(content), settings);
  const rows = [];
  for await (const chunk of opened.chunks()) for (const row of chunk.rows) rows.push(row);
  return { ...opened, rows };
}

/** A series' values by period, less the periods that have none, or a table's rows. */
export async function input(name, content, settings = {}) {
  const read = await treeOf(name, content, settings);
  if (read.kind === "list") return toPlain(read);
  return Object.fromEntries(Object.entries(toPlain(read).values).filter(([, text]) => text !== ""));
}

/** The tree that a series' or a lookup's file becomes. */
export function treeOf(name, content, settings = {}) {
  return name
    ? readInput(toTree(settings), graph.names.get(name), graph, upload(content))
    : readLookup(toTree(settings), graph, upload(content));
}

export async function lookup(content, settings = {}) {
  return toPlain(await readLookup(toTree({ by: ["town"], ...settings }), graph, upload(content)))
    .rows;
}

/** The first diagnostic of a reading that must fail. */
export function refusal(reading) {
  return reading.then(
    (value) => Promise.reject(new Error(`it was read: ${JSON.stringify(value)}`)),
    (error) => (error instanceof VigenciaError ? error.diagnostics[0] : Promise.reject(error)),
  );
}

const RELATION = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
const links = (targets) =>
  `<Relationships>${targets
    .map(
      ([type, path], id) =>
        `<Relationship Id="r${id}" Type="${RELATION}/${type}" Target="${path}"/>`,
    )
    .join("")}</Relationships>`;

export const date = (serial) => ({ xml: `<v>${serial}</v>`, attributes: 's="1"' });
export const percent = (fraction) => ({ xml: `<v>${fraction}</v>`, attributes: 's="2"' });

/** A cell is a text, a number, null, or its own `{ xml, attributes }`. */
function cellXml(cell, reference) {
  if (cell === null) return "";
  if (typeof cell === "string")
    return `<c r="${reference}" t="inlineStr"><is><t>${cell}</t></is></c>`;
  const { xml = `<v>${cell}</v>`, attributes = "" } = cell;
  return `<c r="${reference}" ${attributes}>${xml}</c>`;
}

/** An XLSX file of rows by sheet name. Styles 3 and up have the `formats` given. */
export function workbook(
  sheets,
  { hidden = [], from1904, strings = "", formats = [], level } = {},
) {
  const names = Object.keys(sheets);
  const rowXml = (cells, index) =>
    `<row r="${index + 1}">${cells
      .map((cell, column) => cellXml(cell, String.fromCharCode(65 + column) + (index + 1)))
      .join("")}</row>`;
  const sheetXml = (name, id) =>
    `<sheet name="${name}" r:id="r${id}" state="${hidden.includes(name) ? "hidden" : "visible"}"/>`;
  const codes = formats.map((code, id) => `<numFmt numFmtId="${164 + id}" formatCode='${code}'/>`);
  const styles = [0, 14, 10, ...formats.map((_, id) => 164 + id)].map(
    (id) => `<xf numFmtId="${id}"/>`,
  );
  const parts = {
    "_rels/.rels": links([["officeDocument", "xl/workbook.xml"]]),
    "xl/workbook.xml": `<workbook><workbookPr date1904="${from1904 ? 1 : 0}"/><sheets>${names.map(sheetXml).join("")}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": links([
      ...names.map((_, id) => ["worksheet", `/xl/${id}.xml`]),
      ["styles", "styles.xml"],
      ["sharedStrings", "strings.xml"],
    ]),
    "xl/styles.xml": `<styleSheet><numFmts>${codes.join("")}</numFmts><cellXfs>${styles.join("")}</cellXfs></styleSheet>`,
    "xl/strings.xml": `<sst>${strings}</sst>`,
  };
  for (const [id, name] of names.entries())
    parts[`xl/${id}.xml`] =
      `<worksheet><sheetData>${sheets[name].map(rowXml).join("")}</sheetData></worksheet>`;
  return archive(parts, level);
}

export function archive(parts, level = 6) {
  const entries = Object.entries(parts).map(([path, text]) => [path, strToU8(text)]);
  return Buffer.from(zipSync(Object.fromEntries(entries), { level }));
}
