import { headingMatcher } from "@vigencia/files";
import { expect, test } from "vitest";
import { input, lookup, refusal, table } from "./support.js";

test("a heading matches its name exactly before it matches loosely", () => {
  const matches = headingMatcher([
    { name: "G", aliases: [] },
    { name: "g", aliases: [] },
    { name: "fixed_charge", aliases: ["Cargo fijo"] },
    { name: "other", aliases: ["CARGO_FIJO"] },
  ]);
  expect(
    ["G", " g ", "G (COP/m3)", "Fixed Charge [COP]", "cargo fijo", "", "constructor"].map(matches),
  ).toEqual([["G"], ["g"], ["G"], ["fixed_charge"], ["fixed_charge", "other"], [], []]);
});

test("a lookup is read by its aliases", async () => {
  const row = "007;2;Sí;01/09/2020;$ 1.660,5;\n";
  const content = `Tarifas\nMUNICIPIO;Estrato;rural;Fecha (dd/mm/aaaa);Precio (COP/m3);\n${row}${row}`;
  expect(await lookup(content, { by: ["town", "stratum", "rural"] })).toEqual([
    { on: "2020-09", town: "007", stratum: "2", rural: "true", price: "1660.5" },
  ]);
});

test("a column that matches no name must be mapped or ignored", async () => {
  const content = "town,prise,Notas\nCali,2,ok\n";
  expect((await refusal(lookup(content))).help).toContain("Did you mean `price`?");
  expect(await lookup(content, { map: { price: "prise" }, ignore: "notas" })).toEqual([
    { town: "Cali", price: "2" },
  ]);
});

test.each([
  ["town,price,Precio\nCali,1,2", {}, "ambiguous"],
  ["town,price\n", {}, "bad-value"],
  ["price,x\n1,2", {}, "missing-key"],
  ["town,,x\nCali,1,2", {}, "unknown-name"],
  ["town,on,price\nCali,,1", {}, "bad-value"],
  ["town,rural\nCali,quizá", {}, "bad-value"],
  ["town,x\nCali,1", { map: { Precio: "x" } }, "unknown-name"],
  ["town,x\nCali,1", { map: ["x"] }, "bad-value"],
  ["town,x\nCali,1", { fill: "forward" }, "unknown-key"],
])("the lookup %j with %j is refused", async (content, settings, code) => {
  expect(await refusal(lookup(content, settings))).toMatchObject({ code });
});

test("a table keeps a repeated row", async () => {
  const content = "Tipo\tCosto\tdone\nPIPE\t4,5\t\npipe\t4,5\t\nmeter\t1.000\t30/09/2020\n";
  expect(await input("repairs", content)).toEqual([
    { kind: "pipe", cost: "4.5" },
    { kind: "pipe", cost: "4.5" },
    { kind: "meter", cost: "1000", done: "2020-09-30" },
  ]);
});

test("a lone column may have decimal commas", async () => {
  const { rows } = await table("consumo\n1,5\n2\n");
  expect(rows.map(({ cells }) => cells)).toEqual([["1,5"], ["2"]]);
});

test("a table may have no rows, but not lack a column", async () => {
  expect(await input("repairs", "kind,cost\n")).toEqual([]);
  expect(await refusal(input("repairs", "kind\n"))).toMatchObject({ code: "missing-key" });
});
