// Which figures a form takes to be on the bill, in a made-up rulebook that marks nothing.
import { compile, toTree } from "@vigencia/dsl";
import { attemptCase, bindCase } from "@vigencia/runtime";
import { expect, test } from "vitest";

const graph = compile([
  {
    name: "rulebook.yaml",
    text: `format: 1
name: refuse
units: [USD, kg]
get: [total]
inputs:
  weight: { unit: kg }
  rural: { type: boolean }
`,
  },
  {
    name: "r-1.yaml",
    text: `id: R-1
published: 2020-01-01
valid: { from: 2020-01-01 }
inputs:
  costs: { unit: USD }
  collected: { unit: kg }
  distance: { min: 0 }
rules:
  price: { unit: USD/kg, formula: costs / collected }
  reduced: { unit: USD/kg, formula: price * 50% }
  trip: { unit: USD, formula: "if rural then (if distance > 10 then 9 USD else 4 USD) else 0" }
  charge: { unit: USD, formula: weight * price + weight * reduced }
  total: { unit: USD, formula: charge + trip }
`,
  },
]);

function rolesFor(more) {
  const { asked } = attemptCase(bindCase(graph, toTree({ on: "2024-01", ...more })));
  return Object.fromEntries(asked.map(({ name, role }) => [name.name, role]));
}

test("the prices are the first figures under the total that rest on data and not on the amount", () => {
  expect(rolesFor({ inputs: { rural: "true" } })).toMatchObject({
    weight: "own",
    price: "price",
    trip: "price",
    reduced: "line",
    charge: "line",
    costs: "origin",
    distance: "origin",
  });
  expect(rolesFor({ inputs: { rural: "false" } })).toMatchObject({ rural: "own", trip: "line" });
});

test("a result that reads no amount is no bill, and asks for its own data", () => {
  expect(rolesFor({ get: ["price"] })).toEqual({ costs: "own", collected: "own" });
});
