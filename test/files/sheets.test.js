import { readFileSync } from "node:fs";
import { join } from "node:path";
import { read, utils, write } from "@e965/xlsx";
import { describe, expect, test } from "vitest";
import { scratch } from "../support/command.js";
import { archive, refusal, table, workbook } from "./support.js";

const HEADINGS = ["cuenta", "mes", "use"];
const bill = (use) => ["A", "2024-01", use];
const usesOf = ({ rows }) =>
  rows.filter(({ aside }) => !aside).map(({ cells }) => Number(cells[2]));

describe("rows that go on in another sheet", () => {
  const Uno = [HEADINGS, bill(10), bill(11)];
  const split = workbook({ Uno, Dos: [bill(12), bill(13)] });

  test("are refused, until the sheets are named", async () => {
    expect((await refusal(table(split))).help).toContain('--sheet "*"');
    expect(usesOf(await table(split, { sheet: "Uno" }))).toEqual([10, 11]);
    expect(usesOf(await table(split, { assumes: (kind) => kind === "one-sheet" }))).toEqual([
      10, 11,
    ]);
    const all = await table(split, { sheet: "*" });
    expect(usesOf(all)).toEqual([10, 11, 12, 13]);
    expect(all.placeOf(all.rows[3], 2).cell).toBe("Dos!C2");
  });

  test("may repeat the headings, and a sheet of notes is left out", async () => {
    const file = workbook({
      Uno,
      Notas: [["Léame"], ["Año", "dos mil"]],
      Dos: [["Sigue"], HEADINGS, bill(12)],
    });
    expect(usesOf(await table(file, { sheet: "*" }))).toEqual([10, 11, 12]);
  });

  test("are read whole where the first is full", async () => {
    const full = [HEADINGS, ...Array(65_535).fill(bill(1))];
    expect(usesOf(await table(workbook({ full, Dos: [bill(1)] })))).toHaveLength(65_536);
  });
});

test.each(["xlsx", "xls"])(
  "an output shows the cells of an %s file as they were shown",
  async (bookType) => {
    const shown = [
      [7, "00000", "00007"],
      [0.5625, "hh:mm", "13:30"],
      [45474.5625, "dd/mm/yyyy hh:mm", "01/07/2024 13:30"],
      [1234.5, "#,##0.00", "1,234.50"],
    ];
    const rows = [
      [...HEADINGS, "a", "b", "c", "d"],
      [...bill(10), ...shown.map(([v, z]) => ({ t: "n", v, z }))],
    ];
    const folder = scratch({
      "rulebook.yaml":
        "format: 1\nname: b\nget: [total]\ninputs: { use: {} }\nrules: { total: { cite: Art. 1, formula: 3 * use } }\n",
      [`a.${bookType}`]: write(utils.book_new(utils.aoa_to_sheet(rows)), {
        bookType,
        type: "buffer",
      }),
    });
    await folder.vigencia(`batch --rules . a.${bookType} --out out.xlsx`);
    const [sheet] = Object.values(read(readFileSync(join(folder.path, "out.xlsx"))).Sheets);
    expect(["D2", "E2", "F2", "G2"].map((cell) => sheet[cell].w)).toEqual(
      shown.map((each) => each[2]),
    );
  },
);

test("an ODS cell keeps its runs of spaces, within the limit on a row", async () => {
  const row = (text) =>
    `<table:table-row><table:table-cell><text:p>${text}</text:p></table:table-cell></table:table-row>`;
  const ods = (count) =>
    archive({
      "content.xml": `<office:document-content><office:spreadsheet><table:table>${row("town")}${row(`A <text:s text:c="${count}"/>B`)}</table:table></office:spreadsheet></office:document-content>`,
    });
  expect((await table(ods(3))).rows[0].cells).toEqual(["A    B"]);
  expect(
    (await table(ods(3), { assumes: (kind) => kind === "single-spaces" })).rows[0].cells,
  ).toEqual(["A  B"]);
  expect((await table(ods(9e15))).rows[0].fault.code).toBe("limit");
});
