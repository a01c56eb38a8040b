// A changed table, as text or as a workbook, is a series, a table, a lookup or the rows of a batch.
import { readFileSync } from "node:fs";
import { compile, toTree } from "@vigencia/dsl";
import { encode, rowAt, runBatch, withFilesRead } from "@vigencia/files";
import { batchRemarksText, batchText, Voice } from "@vigencia/report";
import { bindCase, caseOfRow, runCase } from "@vigencia/runtime";
import { RULEBOOK } from "../../files/support.js";
import { gasCase } from "../../support/documents.js";
import { exercise } from "../exercise.js";
import { edgeLike, edgeValue, mutateBytes, mutateList, mutateText } from "../mutate/text.js";
import { workbookOf } from "../mutate/workbook.js";
import { GAS } from "../samples.js";
import { expectSound, STYLES, unlessRefused } from "../verdict.js";

const water = compile([
  {
    name: "rulebook.yaml",
    text: `${RULEBOOK}options: { social: {} }
rules:
  total:
    formula: round(consumption * price * (if rural then 1 else 1 + tax), 2) / stratum
    checks: [{ must: consumption < 30 m3 }]
`,
  },
]);

const rowsOf = (text) => text.split("\n").map((line) => line.split(","));
const gasRows = (name) => rowsOf(readFileSync(gasCase(name), "utf8")).slice(0, 9);
const series = (name, on, rows) => ({
  rows,
  ask: (file) => ({ on, get: [name], inputs: { [name]: file } }),
});
const lookup = (by, question, rows) => ({
  rows,
  ask: (file) => ({ ...question, lookups: [{ ...file, by }] }),
});
const BILL = {
  on: "2020-09",
  get: ["total"],
  inputs: { town: "Cali", stratum: 2, consumption: 9, price: 5, tax: "1%", rural: false },
};
const batch = (against, text) => ({ rows: rowsOf(text), against, isBatch: true });

const SAMPLES = {
  index: series("IPC", "1995-02", gasRows("history/ipc.csv")),
  rate: series("TRM", "2000-02-01", gasRows("history/trm.csv")),
  parts: series("tax", "2020-02", rowsOf("Año,Mes,Tasa (%)\n2020,Enero,1.5\n2020,Febrero,2.25")),
  spans: series(
    "DTF",
    "2020-01-20",
    rowsOf("Desde,Hasta,DTF\n06/01/2020,12/01/2020,4.5%\n13/01/2020,26/01/2020,4.25%"),
  ),
  grid: series(
    "IPC",
    "2020-02",
    rowsOf("Mes,2019,2020\nEnero,100.6,104.24\nFebrero,101.18,104.94\nMarzo,101.62,105.53"),
  ),
  table: {
    rows: rowsOf("Tipo,Costo,done\npipe,1200.5,2020-01-15\nmeter,80,\npipe,7,2020-03-31"),
    ask: (file) => ({
      on: "2020",
      get: ["sum(r.cost for r in repairs)"],
      inputs: { repairs: file },
    }),
  },
  prices: lookup(
    ["town", "stratum"],
    { on: "2020-09", get: ["price"], inputs: { town: "Cali", stratum: 2 } },
    rowsOf(
      "Municipio,Estrato,on,Precio (COP/m3)\nCali,1,2020-09,7.5\nCali,2,2020-09,9\nPasto,2,2020-08,8",
    ),
  ),
  subsidies: {
    ...lookup(
      ["market", "stratum"],
      { on: "2020-09", get: ["equivalent_cost"], inputs: { market: "CREG 014/08", stratum: 1 } },
      gasRows("sheet-2020-09/subsidies.csv"),
    ),
    isGas: true,
  },
  bills: batch(
    undefined,
    "account,month,Estrato,Consumo (m3),rural,social\n007,2020-09,1,10,no,yes\n008,2020-10,2,22.5,sí,2020-01-15\n009,2020-10,2,31,no,",
  ),
  audit: batch(
    { total: "billed" },
    "Municipio,Fecha,Consumo,tax,billed\nCali,2020-09-30,10,1%,25.25\nCali,2020-09-15,12,2.5%,30\nPasto,2020-10-31,0,0%,0",
  ),
};

const CELLS = [
  ...["1.234,5", "1,234.5", "1 234", "(12)", "12-", "$ 5", "5 m3", "5 USD", "1,5%", "1.5E+3", "-"],
  ...["N/A", "#N/A", "Total", "31/02/2020", "01/02/20", "sep-20", "septiembre de 2020", "202009"],
  ...[
    "20200930",
    "44104",
    "2020-09-30T24:00:00Z",
    "30/09/2020 11:59 p. m.",
    "2020-T3",
    "13",
    "a\nb",
  ],
  ...["Fecha", "Año", "Mes", "Día", "Desde", "Hasta", "known", "total", "error", "x (%)", "G", "g"],
  ...["Precio (USD/m3)", "Consumo (miles)", "repairs", "sep=;", 'a"b', "2019", "Enero"],
];
const SETTINGS = [
  ...["es-CO", "en-US", "de", "x"].map((locale) => ({ locale })),
  ...[{ sheet: "Datos" }, { fill: "forward" }, { unit: "%" }, { unit: "1" }, { column: "2020" }],
  ...[{ ignore: ["Fecha"] }, { map: { on: "Fecha" } }, { map: { on: "Hasta" } }],
];

function mutateRows(rows, random) {
  const novel = (cell = "") =>
    random.either(
      () => random.pick(CELLS),
      () => edgeLike(cell, random),
      () => mutateText(cell, random),
      () => edgeValue(random),
    );
  if (rows.length === 0) return [[novel()]];
  const [line, column] = [random.below(rows.length), random.below(rows[0].length)];
  const withCell = (cells, cell) => cells.toSpliced(column, 1, cell);
  const same = novel(rows[line][column]);
  return random.either(
    () => rows.with(line, withCell(rows[line], same)),
    () => rows.with(line, withCell(rows[line], same)),
    () => rows.with(line, mutateList(rows[line], random, novel)),
    () => mutateList(rows, random, () => random.pick([[], [novel()]])),
    () => rows.map((cells, index) => (index > 0 ? withCell(cells, same) : cells)),
    () => rows.map((cells) => cells.toSpliced(column, 1)),
    () => rows.map((cells, index) => [...cells, index > 0 ? (cells[column] ?? "") : novel()]),
  );
}

/** Enough rows that what follows them lies across the edge of the first 64 KB piece that is read. */
function lengthened([heading = [], ...body], filler, random) {
  const count = Math.floor(2 ** 16 / (filler.join().length + 1)) - random.below(6);
  return [heading, ...Array(count).fill(filler), ...body];
}

function delimited(rows, random) {
  const [delimiter, end] = [random.pick([...",,;\t|"]), random.pick(["\n", "\r\n", "\r"])];
  const field = (cell) =>
    cell.includes(delimiter) || /["\n]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell;
  const text =
    random.pick(["", "", "\ufeff"]) +
    rows.map((cells) => cells.map(field).join(delimiter)).join(end);
  const bytes = encode(
    random.chance(0.25) ? mutateText(text + end, random) : text + random.pick(["", end]),
    random.chance(0.7) ? "utf-8" : random.pick(["windows-1252", "utf-16le", "utf-16be"]),
  );
  return random.chance(0.1) ? mutateBytes(bytes, random) : Buffer.from(bytes);
}

export function draw(random) {
  const sample = random.pick([...Object.keys(SAMPLES), "bills", "audit"]);
  const { rows } = SAMPLES[sample];
  const changed = random.chance(0.3)
    ? rows
    : random.repeat(rows, (each) => mutateRows(each, random));
  const bytes = random.chance(0.4)
    ? workbookOf(changed, random)
    : delimited(random.chance(0.03) ? lengthened(changed, rows[1], random) : changed, random);
  return {
    sample,
    settings: random.chance(0.2) ? random.pick(SETTINGS) : {},
    base64: bytes.toString("base64"),
  };
}

async function feedBatch(source, settings, random) {
  const [bound, style] = [bindCase(water, toTree(BILL)), random.pick(STYLES)];
  const output = { format: random.pick(["csv", "tsv", "xlsx"]), write() {} };
  const summary = await runBatch(bound, source, {
    ...settings,
    language: style.language,
    remarks: random.chance(0.3),
    output: random.chance(0.8) ? output : undefined,
  });
  const voice = new Voice(bound.facts.graph, style);
  expectSound(
    batchText(summary, style, [bound.facts.graph, bound.facts.graph]) +
      batchRemarksText(summary, style, voice),
  );
  await unlessRefused(async () => {
    runCase(caseOfRow(bound, await rowAt(source, bound, settings, 1 + random.below(3))));
  });
  return true;
}

export async function feed({ sample, settings, base64 }, random) {
  const { ask, against, isBatch, isGas } = SAMPLES[sample];
  const source = { name: "data", bytes: Buffer.from(base64, "base64") };
  if (isBatch) return unlessRefused(() => feedBatch(source, { ...settings, against }, random));
  const graph = isGas ? GAS.graph : water;
  const tree = await unlessRefused(() =>
    withFilesRead(toTree(ask({ file: "data", ...settings })), graph, () => source),
  );
  if (tree) await exercise(graph, tree, random);
  return tree !== undefined;
}
