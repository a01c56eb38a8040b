import { encode } from "@vigencia/files";
import { expect, test } from "vitest";
import { scratch } from "../support/command.js";
import { date, RULEBOOK, workbook } from "./support.js";

test.each([
  ["utf-8", ""],
  ["utf-8", "\ufeff"],
  ["utf-16le", "\ufeff"],
  ["utf-16be", "\ufeff"],
  ["windows-1252", ""],
])("rule and case files that Notepad saved in %s load (%#)", (encoding, mark) => {
  const saved = (text) => encode(mark + text.replaceAll("\n", "\r\n"), encoding);
  const { json } = scratch({
    "rulebook.yaml": saved(
      `${RULEBOOK}rules:\n  año:\n    cite: “Art. 1”\n    formula: |\n      price\n      * 2\n`,
    ),
    "cases/bill.yaml": saved(
      "on: 2020-09\nget: [año]\ninputs: { town: Bogotá }\nlookups:\n  - { file: data\\prices.csv, by: town, ignore: [Nota] }\n",
    ),
    "cases/data/prices.csv": "Municipio;Precio;Nota\nBogotá;1,5;ok\n",
  });
  expect(json("run cases/bill.yaml").data).toMatchObject({ results: { año: { value: "3" } } });
});

test("--data says how to give a column, and that works", () => {
  const { json } = scratch({
    "rulebook.yaml": RULEBOOK,
    "a.xlsx": workbook({
      Hoja: [
        ["Fecha", "Tasa de cambio", "b"],
        [date(44104), 3878.94, 2],
      ],
    }),
  });
  const run = ["run", "--on", "2020-09-30", "--get", "TRM"];
  const [{ help }] = json([...run, "--data", "TRM=a.xlsx"]).data.errors;
  const [, advice] = /--set "(.*)"/.exec(help);
  expect(json([...run, "--set", advice]).data.results.TRM.value).toBe("3878.94");
});
