import { ZenEngine } from "@gorules/zen-engine";
import { edge, node } from "./zen-graph.js";

const field = (id) => ({ id, name: id, field: id });

/** A decision table in ZEN, each of whose `rows` is its key cells and a price. It gives the prices of bills. */
export function zenTable(keys, rows) {
  const rules = rows.map((cells, index) => ({
    _id: String(index),
    ...Object.fromEntries([...keys, "price"].map((key, at) => [key, String(cells[at])])),
  }));
  const table = { hitPolicy: "first", inputs: keys.map(field), outputs: [field("price")], rules };
  const decision = new ZenEngine().createDecision({
    nodes: [
      node("bill", "inputNode"),
      node("table", "decisionTableNode", table),
      node("result", "outputNode"),
    ],
    edges: [edge("bill", "table"), edge("table", "result")],
  });
  return async (bills) => {
    const answers = await Promise.all(bills.map((bill) => decision.evaluate(bill)));
    return answers.map(({ result }) => result.price);
  };
}
