import {
  choiceFinder,
  closest,
  fieldsOf,
  looseText,
  type Name,
  type Problem,
  scalar,
} from "@vigencia/dsl";
import { readGiven } from "@vigencia/runtime";
import { cellReader, type CellSettings } from "../../tables/cells/cells.js";
import { monthNamed, readingsOf } from "../../tables/cells/dates.js";
import { labelsOf } from "../../tables/layout/headings.js";
import { valueText } from "../../tables/cells/no-value.js";
import { splitNumber } from "../../tables/cells/numbers.js";
import { isPlainDate, isValue, isYear } from "../../tables/layout/row-shape.js";
import type { Table } from "../../tables/table.js";
import { scaleOf } from "../../tables/cells/units.js";

/** A heading made only of these words names a customer, a document or what was billed, and never a fact of the tariff. */
const BOOKKEEPING = new Set(
  (
    "cuenta cliente suscriptor usuario contrato medidor factura nombre apellido apellidos direccion " +
    "telefono correo documento cedula nit niu codigo cod numero num nro no n id referencia predio " +
    "observacion observaciones nota notas total valor facturado cobrado pagar a de del la " +
    "account customer client contract meter invoice name address phone email code number reference " +
    "note notes remarks comment comments billed amount due to of"
  ).split(" "),
);

const OF_ACCOUNT = new Set(
  "saldo iva mora interes intereses lectura ruta ciclo version latitud longitud balance vat reading latitude longitude".split(
    " ",
  ),
);

const wordsOf = (text: string): string[] => looseText(text).match(/[\p{L}\d]+/gu) ?? [];

const isBookkeeping = (heading: string): boolean =>
  wordsOf(heading).every((word) => BOOKKEEPING.has(word)) && heading !== "";

/** The first cells of a column that have a value. */
export const examplesIn = ({ sample }: Table, column: number): string[] =>
  sample.map(({ cells }) => valueText(cells[column])).filter(Boolean);

export const mostly = (texts: readonly string[], holds: (text: string) => unknown): boolean =>
  2 * texts.filter(holds).length > texts.length;

/** Whether a column could date the rows. */
export function couldBeDates(table: Table, column: number): boolean {
  const words = wordsOf(table.heading.cells[column]!);
  const saysSo = words.some((word) =>
    /^(?:fecha|mes|ano|periodo|date|month|year|period)$/.test(word),
  );
  return mostly(
    examplesIn(table, column),
    (text) =>
      isPlainDate(text) ||
      monthNamed(text) ||
      (/^(?:19|20)\d{4}(?:\d\d)?$/.test(text) && readingsOf(text)) ||
      (saysSo && (isYear(text) || /^(?:\d\d?|\d{5})$/.test(text))),
  );
}

function sharesWord(heading: string, name: Name): boolean {
  const aliases = fieldsOf(name).flatMap((field) => field.aliases);
  const own = [name.name, ...aliases, ...labelsOf(name.definitions)].flatMap(wordsOf);
  return wordsOf(heading).some(
    (word) => word.length > 3 && !BOOKKEEPING.has(word) && closest(word, own) !== undefined,
  );
}

/** Whether a column that is not read could hold the values of a name, by its heading or by its cells. */
export function couldGive(
  table: Table,
  column: number,
  name: Name,
  settings: CellSettings,
): boolean {
  const heading = table.heading.cells[column]!.trim();
  const texts = examplesIn(table, column);
  const { type } = name;
  const fields = fieldsOf(name);
  if (texts.length === 0) return false;
  if (isBookkeeping(heading)) return type.kind === "text" && mostly(texts, choiceFinder(fields));
  // What a case gives for a rule is a published figure, and never one account's.
  if (fields.length === 0 && wordsOf(heading).some((word) => OF_ACCOUNT.has(word)))
    return sharesWord(heading, name);
  const read = cellReader(type, table, column, { ...settings, fields });
  const isAllowed = (text: string): boolean => {
    const cell = read(text);
    const problems: Problem[] = [];
    return typeof cell === "string" && readGiven(scalar(cell), name, problems) !== undefined;
  };
  const spellings = fields
    .flatMap(({ choices = [] }) => choices)
    .flatMap((choice) => [choice.text, ...labelsOf([choice])].map(looseText));
  if (spellings.length > 0) {
    const abbreviates = (text: string): boolean =>
      !isValue(text) &&
      spellings.some((each) => each.startsWith(looseText(text)) || looseText(text).includes(each));
    return (
      sharesWord(heading, name) || mostly(texts, (text) => isAllowed(text) || abbreviates(text))
    );
  }
  if (type.kind === "text") return sharesWord(heading, name) || !mostly(texts, isValue);
  if (type.kind === "date") return mostly(texts, isPlainDate);
  if (type.kind !== "number") return mostly(texts, isAllowed) || sharesWord(heading, name);
  const isAmount = (text: string): boolean =>
    !/^0\d/.test(text) && !isPlainDate(text) && splitNumber(text) !== undefined;
  return typeof scaleOf(type, table, column, settings) === "string" && mostly(texts, isAmount);
}
