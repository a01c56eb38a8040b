import {
  child,
  entriesOf,
  fail,
  groupsOf,
  looseText,
  type Mapping,
  type Scalar,
} from "@vigencia/dsl";
import { bareText, valueText } from "../cells/no-value.js";
import { isBillingDate } from "../layout/dating.js";
import { says } from "../layout/headings.js";
import { cellOf, isValue } from "../layout/row-shape.js";
import { MAY_HAVE_LABEL } from "../layout/total-words.js";
import { problem } from "../messages.js";
import type { Table, TableRow } from "../table.js";
import type { Reading } from "./reading.js";
import { columnHeaded, listed } from "./settings.js";

// The columns that tell one series from another in the same file.

const KEY =
  /^(?:mercado|zona|region|municipio|ciudad|departamento|empresa|agente|comercializador|operador|estrato|clase|sector|nivel|cuenta|cliente|usuario|suscriptor|contrato|medidor|contador|frontera|cups|niu|moneda|codigo|code|market|zone|area|town|city|company|stratum|class|account|customer|contract|meter|mpan|site|node|nodo|currency)$/;
const INVOICE =
  /^(?:facturas?|invoices?|recibo|receipt|documento|document|comprobante|voucher|transaccion|transaction|folio)$/;
const REMARK =
  /^(?:notas?|notes?|observaci.*|comentarios?|comments?|remarks?|descripcion|description|detalle|details?|fuente|source)$/;

const keyOf = (row: TableRow, column: number): string =>
  looseText(bareText(row.cells[column] ?? ""));

/** Whether `where` asks for the rows such as `Todos`, which would otherwise be passed over. */
export const picksTotal = (settings: Mapping): boolean =>
  entriesOf(child(settings, "where")).some(({ value }) =>
    MAY_HAVE_LABEL.test((value as Scalar).text),
  );

/** The rows that the case's `where` keeps, and the columns that it names. */
export function rowsWhere(
  table: Table,
  all: readonly TableRow[],
  settings: Mapping,
): { rows: readonly TableRow[]; columns: number[] } {
  let rows = all;
  const columns = entriesOf(child(settings, "where")).map(({ key, value }) => {
    const column = columnHeaded(table, key);
    const { text, at } = value as Scalar;
    // A key that is written only in the first row of its group would lose the others.
    const keyless = rows.find((row) => keyOf(row, column) === "");
    if (keyless)
      fail(problem("bad-value.keyless", { heading: key.text }, table.placeOf(keyless, column)));
    const kept = rows.filter((row) => keyOf(row, column) === looseText(text));
    if (kept.length === 0) {
      const values = listed([...new Set(rows.map((row) => cellOf(row, column)))]);
      fail(problem("bad-value.where", { heading: key.text, text, values }, at));
    }
    rows = kept;
    return column;
  });
  return { rows, columns };
}

/** Whether a column gives each row the number of its own invoice. */
function numbersInvoices(table: Table, rows: readonly TableRow[], column: number): boolean {
  const numbers = rows.map((row) => keyOf(row, column));
  return says(table.heading.cells[column], INVOICE) && 2 * new Set(numbers).size > numbers.length;
}

/** Whether the file shows that its rows are invoices, which come on any days. */
export function listsInvoices(
  table: Table,
  rows: readonly TableRow[],
  dated: number,
  unread: readonly number[],
): boolean {
  return (
    isBillingDate(table.heading.cells[dated] ?? "") ||
    unread.some((column) => numbersInvoices(table, rows, column))
  );
}

interface KeyCheck {
  readonly table: Table;
  readonly unread: readonly number[];
  /** Whether a heading is that of one of the rulebook's texts or whole numbers. */
  readonly namesKey: (heading: string) => boolean;
  readonly isIrregular: boolean;
}

/**
 * Refuses rows of several markets, meters or the like within one period. Where each time has just one
 * row, a column that varies is likelier to tell of the reading, unless its heading says otherwise.
 */
export function refuseOtherKeys(
  periods: readonly (readonly Reading[])[],
  { table, unread, namesKey, isIrregular }: KeyCheck,
): void {
  const rows = [...new Set(periods.flat().map(({ row }) => row))];
  const repeats = (parts: readonly Reading[]): boolean =>
    groupsOf(parts, ({ period, moment }) => `${period} ${moment.text}`).length < parts.length;
  const mayMix = unread.length > 0 && (isIrregular || periods.some(repeats));
  const couldBeKey = (column: number): boolean => {
    if (numbersInvoices(table, rows, column)) return false;
    const texts = rows.map(({ cells }) => valueText(cells[column])).filter(Boolean);
    const areCodes = texts.every((text) => /^\d+$/.test(text));
    if (!areCodes && texts.every(isValue)) return false;
    // Whole numbers that seldom repeat, such as a meter's readings, are figures.
    const mayName = !areCodes || 2 * new Set(texts).size <= texts.length;
    if (namesKey(cellOf(table.heading, column))) return true;
    if (says(table.heading.cells[column], KEY)) return mayName || mayMix;
    return mayMix && mayName && !says(table.heading.cells[column], REMARK);
  };
  for (const column of unread.filter(couldBeKey))
    // One that the rulebook knows may not vary at all, or a month would have another market's value.
    for (const [first, ...others] of namesKey(cellOf(table.heading, column))
      ? [periods.flat()]
      : periods) {
      const other =
        first && others.find(({ row }) => keyOf(row, column) !== keyOf(first.row, column));
      if (!other) continue;
      const heading = cellOf(table.heading, column);
      const values = [first, other].map(({ row }) => cellOf(row, column));
      const filling = {
        heading,
        values: listed(values),
        quoted: JSON.stringify(heading),
        example: JSON.stringify(values.find(Boolean)),
      };
      fail(problem("ambiguous.keys", filling, table.placeOf(other.row, column)));
    }
}
