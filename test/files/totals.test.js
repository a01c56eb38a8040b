// Rows that have all that data has, and are told from it only by their labels and their sums.
import { describe, expect, test } from "vitest";
import { scratch } from "../support/command.js";
import { lookup, table, workbook } from "./support.js";

const stateOf = ({ aside, fault }) => (aside === "total" ? "T" : fault ? "?" : "d");
const gridOf = (rows) => [
  ["zona", "mes", "consumo"],
  ...rows.split("|").map((row) => row.split(",")),
];
const textOf = (rows) =>
  gridOf(rows)
    .map((cells) => `${cells}\n`)
    .join("");

describe.each([
  ["text", textOf],
  ["a workbook", (rows) => workbook({ Hoja: gridOf(rows) })],
])("in %s", (_, write) => {
  test.each([
    ["Norte,2025-01,10|Sur,2025-01,20|Todos,2025-01,30", "ddT"],
    ["Norte,2025-01,10|Sur,2025-01,20|TODAS LAS ZONAS,2025-01,30", "ddT"],
    ["Consolidado,2025-01,30|Norte,2025-01,10|Sur,2025-01,20", "Tdd"],
    ["Norte,2025-01,10|Todas,2025-01,30|Sur,2025-01,20", "dTd"],
    ["Norte,2025-01,10|General,2025-01,25|Sur,2025-01,20|Todos,2025-01,55", "dddT"],
    ["N,2025-01,1|N,2025-02,2|S,2025-01,4|S,2025-02,8|Todos,2025-01,5|Todos,2025-02,10", "ddddTT"],
    ["Norte,2025-01,10|Sur,2025-01,20|General,2025-01,30", "dd?"],
    ["Total Norte,2025-01,30|Norte 1,2025-01,10|Norte 2,2025-01,20", "?dd"],
    ["Norte,2025-01,10|Todos,2025-01,10", "d?"],
    ["Norte,2025-01,10|Sur,2025-01,20|Este,2025-01,30", "ddd"],
    ["Norte,2025-01,10|Sur,2025-01,20|General Motors,2025-01,30", "ddd"],
    ["Norte,2025-01,10|Sur,2025-01,20|General,2025-01,7|Total Gas,2025-01,50", "dddd"],
    ["A,2025-01,1|B,2025-01,2|General,2025-01,3|General,2025-01,9|General,2025-01,17", "ddddd"],
  ])("%s is %s", async (rows, states) => {
    expect((await table(write(rows))).rows.map(stateOf).join("")).toBe(states);
    const asBefore = await table(write(rows), { assumes: (kind) => kind === "every-row" });
    expect(asBefore.rows.map(stateOf).join("")).toBe("d".repeat(states.length));
  });
});

test("a year, a month and a stratum that the rows share are not expected to add up", async () => {
  const { rows } = await table(
    "Año;Mes;Estrato;Zona;x\n2025;1;4;N;10\n2025;1;4;S;20\n2025;1;4;Todas;30\n",
  );
  expect(rows.map(stateOf).join("")).toMatch(/^dd[T?]$/);
});

test("in a lookup, Todos is one more key", async () => {
  expect(await lookup("town,x\nA,1\nB,2\nTodos,3\n")).toHaveLength(3);
});

test.each(["--jobs 1", "--jobs 3", "--account cuenta"])(
  "deep in a long file, with %s",
  async (flags) => {
    const count = 60_000;
    const bills = Array.from(
      { length: count },
      (_, index) => `c${index},${index % 3 ? "General" : "Social"},2025-01,2\n`,
    );
    const folder = scratch({
      "rulebook.yaml":
        "format: 1\nname: b\nget: [total]\ninputs: { use: {} }\nrules: { total: { cite: Art. 1, formula: 3 * use } }\n",
      "rows.csv": `cuenta,tarifa,mes,use\n${bills.join("")}"Todos",General,2025-01,${2 * count}\n${bills.join("").replaceAll("2025-01", "2025-02")}`,
    });
    const { data } = await folder.json(`batch --rules . rows.csv --sum total ${flags}`);
    expect(data).toMatchObject({
      rows: 2 * count,
      failed: 0,
      passed_over: [{ line: count + 2, kind: "total" }],
    });
  },
);
