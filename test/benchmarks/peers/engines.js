// The benchmark's bill in each peer. Each function gives the totals of a list of bills held in memory.
import { ZenEngine } from "@gorules/zen-engine";
import Publicodes from "publicodes";
import { edge, node } from "./zen-graph.js";

const RATES = [
  ["1", "0.6", "0"],
  ["2", "0.5", "0"],
  ["5, 6", "0", "0.2"],
  ["7", "0", "0.089"],
  ["", "0", "0"],
];
const STEPS = {
  CUv: "round((812.35 + 403.17) / (1 - 0.035) + 512.44 * 1.0213, 2)",
  cost: "$.CUv * consumption + 2875.10",
  total: "round($.cost - subsidy * min([consumption, 20]) * $.CUv + contribution * $.cost)",
};

const decision = new ZenEngine().createDecision({
  nodes: [
    node("bill", "inputNode"),
    node("rates", "decisionTableNode", {
      hitPolicy: "first",
      passThrough: true,
      inputs: [{ id: "stratum", name: "stratum", field: "stratum" }],
      outputs: ["subsidy", "contribution"].map((id) => ({ id, name: id, field: id })),
      rules: RATES.map(([stratum, subsidy, contribution], index) => ({
        _id: String(index),
        stratum,
        subsidy,
        contribution,
      })),
    }),
    node("steps", "expressionNode", {
      expressions: Object.entries(STEPS).map(([key, value]) => ({ id: key, key, value })),
    }),
    node("result", "outputNode"),
  ],
  edges: [edge("bill", "rates"), edge("rates", "steps"), edge("steps", "result")],
});

/** A thousand at a time, which ZEN spreads over all cores. */
export async function zen(bills) {
  const totals = [];
  for (let start = 0; start < bills.length; start += 1000) {
    const answers = await Promise.all(
      bills.slice(start, start + 1000).map((bill) => decision.evaluate(bill)),
    );
    totals.push(...answers.map(({ result }) => result.total));
  }
  return totals;
}

const byStratum = (rates) => ({
  variations: [
    ...Object.entries(rates).map(([stratum, alors]) => ({ si: `stratum = ${stratum}`, alors })),
    { sinon: 0 },
  ],
});

const engine = new Publicodes({
  stratum: null,
  consumption: null,
  CUv: { valeur: "(812.35 + 403.17) / (1 - 0.035) + 512.44 * 1.0213", arrondi: "2 décimales" },
  cost: "CUv * consumption + 2875.10",
  basic: { "le minimum de": ["consumption", 20] },
  subsidy: byStratum({ 1: 0.6, 2: 0.5 }),
  contribution: byStratum({ 5: 0.2, 6: 0.2, 7: 0.089 }),
  total: { valeur: "cost - subsidy * basic * CUv + contribution * cost", arrondi: "oui" },
});

export const publicodes = (bills) =>
  bills.map((bill) => engine.setSituation(bill).evaluate("total").nodeValue);
