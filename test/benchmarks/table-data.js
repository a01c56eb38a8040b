// Made-up tables of any length, and rows that fall all over them.

/** Each value is a whole number of its own, so that a total shows which rows were read. */
export const priceOf = (row) => 1000 + ((row * 7919) % 10_007);

/** For a table's row: its key cells, in Vigencia and in ZEN, and the keys of a bill that falls in it. */
export const SHAPES = {
  "A number, in ranges": {
    inputs: { size: "{ type: number }" },
    cells: (row) => [`${10 * row}..${10 * row + 9}`],
    zen: (row) => [`[${10 * row}..${10 * row + 9}]`],
    keys: (row, bill) => [10 * row + (bill % 900) / 100],
  },
  "A text": {
    inputs: { town: "{ type: text }" },
    cells: (row) => [`T${row}`],
    zen: (row) => [`"T${row}"`],
    keys: (row) => [`T${row}`],
  },
  "A text and a number": {
    inputs: { town: "{ type: text }", size: "{ type: number }" },
    cells: (row) => [`T${Math.floor(row / 5)}`, `${10 * (row % 5)}..${10 * (row % 5) + 9}`],
    zen: (row) => [`"T${Math.floor(row / 5)}"`, `[${10 * (row % 5)}..${10 * (row % 5) + 9}]`],
    keys: (row, bill) => [`T${Math.floor(row / 5)}`, 10 * (row % 5) + (bill % 900) / 100],
  },
};

export function rulebookOf({ inputs, cells }, length) {
  const declared = Object.entries(inputs).map(([name, field]) => `  ${name}: ${field}\n`);
  const rows = Array.from(
    { length },
    (_, row) => `        - [${[...cells(row), priceOf(row)].join(", ")}]\n`,
  );
  return `format: 1
name: sample
inputs:
  used: { type: number }
${declared.join("")}rules:
  total: { formula: price * used }
  price:
    table:
      by: [${Object.keys(inputs).join(", ")}]
      rows:
${rows.join("")}`;
}

/** Each bill with its right total. The table's rows come in no order. */
export function* billsOf({ keys }, length, count) {
  let state = 1;
  for (let bill = 0; bill < count; bill++) {
    state = (state * 48_271) % 2_147_483_647;
    const row = state % length;
    const used = 1 + (bill % 97);
    yield { keys: keys(row, bill), used, total: priceOf(row) * used };
  }
}
