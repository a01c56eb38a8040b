import { search, searchNames } from "@vigencia/analysis";
import { describe, expect, test } from "vitest";
import { bundled } from "../support/bundled.js";

const found = (titles, query) =>
  search(titles, query, (title) => ({ titles: [title] })).map(({ item }) => item);

test.each([
  ["contribuciones", "Contribución"],
  ["CONTRIBUCION", "Contribuciones"],
  ["meses", "Mes"],
  ["intereses", "Interés"],
  ["índices", "Indice"],
  ["luces", "Luz"],
  ["leyes", "Ley"],
  ["subsidies", "Subsidy"],
  ["tarifa fijo", "Tarifa fija"],
  ["comercial", "Comercio"],
  ["contribusion", "Contribución"],
  ["variable del cargo", "Cargo variable"],
  ["cargo_var", "Cargo variable"],
  ["artículo 09", "Art. 9"],
])("%s finds %s", (query, title) => {
  expect(search([title], query, () => ({ titles: [title] }))).toEqual([
    { item: title, missing: 0 },
  ]);
});

test.each([
  ["estado", "Estrato"],
  ["latitud", "Altitud"],
  ["1", "Art. 12"],
  ["precio de", "Costo de compra"],
])("%s does not find %s", (query, title) => {
  expect(found([title], query)).toEqual([]);
});

test("the very title is first, then whole words, then begun ones, then some of the words", () => {
  const titles = ["Cargo fijo", "Cargo variablemente", "Cargo variable alto", "Cargos variables"];
  expect(found(titles, "cargo variable")).toEqual(titles.toReversed());
});

describe("in the bundled rulebooks", () => {
  const graphs = { "co-gas": bundled("co-gas"), "co-power": bundled("co-power") };
  const whole = (book, query) =>
    searchNames(graphs[book], query).flatMap(({ item, missing }) => (missing ? [] : item.name));

  test.each([
    ["co-gas", "contribuciones", ["contribution", "contribution_rate"]],
    ["co-gas", "contribución comercial", ["business_contribution", "contribution_rate"]],
    ["co-gas", "Cargo variable", ["variable_charge"]],
    ["co-gas", "cargos fijos", ["fixed_charge"]],
    ["co-gas", "clase de usuario", ["customer_class"]],
    ["co-gas", "TRM", ["TRM"]],
    ["co-power", "contribuciones", ["contribution", "contribution_rate"]],
    ["co-power", "contribución comercial", ["contributes"]],
    ["co-power", "Cargo variable", ["CU_applied"]],
    ["co-power", "Tarifa G", ["G"]],
    ["co-power", "CU", ["CU"]],
  ])("%s: %s", (book, query, first) => {
    expect(whole(book, query).slice(0, first.length)).toEqual(first);
  });

  test("an article and a resolution must be those of one definition", () => {
    expect(whole("co-gas", "039 art 9")).toContain("contribution_rate");
    expect(whole("co-gas", "1450 art 9")).not.toContain("contribution_rate");
  });
});
