// Made-up rulebooks and cases that grow along one axis. Each gives a folder's files for a size.
import { lines, resolution, rule, rulebook } from "../limits/excesses.js";

const monthAt = (index) =>
  `${2000 + Math.floor(index / 12)}-${String((index % 12) + 1).padStart(2, "0")}`;
const dayAt = (index) => new Date(Date.UTC(2000, 0, 1 + index)).toISOString().slice(0, 10);

/** Files of 100 rules each. A rule reads the one before it, and one from half as far along. */
function rules(count) {
  const files = {
    "rulebook.yaml": rulebook(rule("r0", "x")),
    "cases/case.yaml": `on: 2020-01\nget: [r${count}]\n`,
  };
  for (let file = 0; file < count / 100; file++)
    files[`r${file}.yaml`] = resolution(
      `R${file}`,
      lines(100, (at) => {
        const last = 100 * file + at;
        return rule(`r${last + 1}`, `max(r${last}, r${last >> 1}) + x * ${at}.5`);
      }),
    );
  return files;
}

/** The history of a balance that carries over, with a check that holds and a dated input. */
function months(count) {
  return {
    "rulebook.yaml": rulebook(rule("rate", "0.1%"), "  paid: { per: month }\n"),
    "balance.yaml": resolution(
      "BALANCE",
      `${rule("balance", "round(balance[m-1] * (1 + rate) + charge - paid, 2)")}    checks: [{ must: balance >= 0 }]\n` +
        rule("charge", "100 + month(date)"),
    ),
    "cases/case.yaml": `from: 2000-01\nto: ${monthAt(count - 1)}\nget: [balance]
inputs:\n  balance: { 1999-12: 0 }\n  paid: { file: paid.csv }\n`,
    "cases/paid.csv": `month,paid\n${lines(count, (at) => `${monthAt(at)},${90 + (at % 7)}\n`)}`,
  };
}

/** A table from a file, checked row by row and summed under a condition. */
function rows(count) {
  return {
    "rulebook.yaml": rulebook(
      rule("total", 'sum(c.quantity * c.price for c in contracts where c.market = "primary")'),
      `  contracts:
    type: table
    columns:
      market: { type: text }
      quantity: { checks: [{ must: quantity > 0 }] }
      price: {}\n`,
    ),
    "cases/case.yaml": "on: 2020-01\nget: [total]\ninputs:\n  contracts: { file: contracts.csv }\n",
    "cases/contracts.csv": `market,quantity,price\n${lines(count, (at) => `${at % 3 ? "primary" : "secondary"},${at + 1},${at % 90}.25\n`)}`,
  };
}

/** One figure that rests on a long range of days: half of the steps are inputs, and half are rules. */
function steps(count) {
  const last = dayAt(count / 2 - 1);
  return {
    "rulebook.yaml": rulebook(
      rule("total", `sum(cost[2000-01-01..${last} by day])`) + rule("cost", "price * 2 + 1"),
      "  price: { per: day }\n",
    ),
    "cases/case.yaml": `on: ${last}\nget: [total]\ninputs:\n  price: { file: price.csv }\n`,
    "cases/price.csv": `date,price\n${lines(count / 2, (at) => `${dayAt(at)},${at % 90}.25\n`)}`,
  };
}

/** Rules that each name something unknown. */
function faults(count) {
  return {
    "rulebook.yaml": rulebook(lines(count, (at) => rule(`rule_${at}`, `rules_${at} + 1`))),
    "cases/case.yaml": "on: 2020-01\nget: [x]\n",
  };
}

const isJson = (command) => command === "explain --json";

/** `size` is the smaller of the two that are compared, and `takes` picks the commands. */
export const AXES = [
  { name: "rules", size: 1000, files: rules },
  { name: "months", size: 480, files: months, takes: (command) => !isJson(command) },
  // Each run in the JSON holds its own whole trace, so the output itself grows with the square.
  { name: "months", size: 20, files: months, takes: isJson, most: 100 },
  { name: "table rows", size: 2000, files: rows },
  { name: "trace steps", size: 3000, files: steps },
  {
    name: "faults",
    size: 1000,
    files: faults,
    fails: true,
    takes: (command) => /^(run|explain --json)$/.test(command),
  },
];
