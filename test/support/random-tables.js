// Random tables, each as a rule file and as plain tests of its cells, which owe nothing to the engine.
import fc from "fast-check";

const one = fc.constantFrom;
const steps = (from, to, step) =>
  Array.from({ length: (to - from) / step + 1 }, (_, at) => from + at * step);
const dayOf = (offset) => new Date(Date.UTC(2020, 1, 25 + offset)).toISOString().slice(0, 10);

/** Each key's `values` leave no stretch between two `bounds` untried. All figures are made up. */
export const KEYS = {
  stratum: {
    declared: "{ type: integer, min: 1, max: 6 }",
    bounds: steps(0, 7, 1),
    values: steps(1, 6, 1),
  },
  volume: {
    declared: "{ unit: m3, min: 0 }",
    bounds: steps(0, 3, 0.5),
    values: steps(0, 3.25, 0.25),
    unit: " m3",
    limit: "edge",
  },
  since: {
    declared: "{ type: date }",
    bounds: steps(3, 7, 1).map(dayOf),
    values: steps(2, 8, 1).map(dayOf),
  },
  use: {
    declared: "{ type: text, one_of: [home, shop, works] }",
    texts: ["home", "shop", "works"],
  },
  town: { declared: "{ type: text }", texts: ["Cali", "San Andrés", "007"], unnamed: "Pasto" },
  rural: { declared: "{ type: boolean }", values: [true, false] },
};

const valuesOf = (name) => {
  const { values, texts, unnamed } = KEYS[name];
  return values ?? [...texts, ...(unnamed ? [unnamed] : [])];
};

const COMPARISONS = {
  "<": (a, b) => a < b,
  "<=": (a, b) => a <= b,
  ">": (a, b) => a > b,
  ">=": (a, b) => a >= b,
  "!=": (a, b) => a !== b,
};

function orderedOption({ bounds, unit = "" }) {
  const bound = one(...bounds);
  const pair = fc
    .uniqueArray(fc.nat(bounds.length - 1), { minLength: 2, maxLength: 2 })
    .map((places) => places.sort((a, b) => a - b).map((place) => bounds[place]));
  return fc.oneof(
    bound.map((at) => ({ text: `${at}`, holds: (value) => value === at })),
    pair.map(([low, high]) => ({
      text: `${low}..${high}${unit}`,
      holds: (value) => low <= value && value <= high,
    })),
    bound.map((low) => ({ text: `${low}..`, holds: (value) => value >= low })),
    bound.map((high) => ({ text: `..${high}`, holds: (value) => value <= high })),
    fc.tuple(one(...Object.keys(COMPARISONS)), bound).map(([sign, at]) => ({
      text: `${sign} ${at}${unit}`,
      holds: (value) => COMPARISONS[sign](value, at),
    })),
    fc.tuple(one(">", ">="), one("<", "<="), pair).map(([above, below, [low, high]]) => ({
      text: `${above} ${low} and ${below} ${high}`,
      holds: (value) => COMPARISONS[above](value, low) && COMPARISONS[below](value, high),
    })),
  );
}

/** A list with `!=`, or with two open ends, may be refused as a slip. */
const isPlainList = (options) =>
  !options.some(({ text }) => text.startsWith("!=")) &&
  options.filter(({ text }) => /^[<>.]|\.$/.test(text)).length < 2;

function cellOf(name, withFormulas) {
  const { bounds, limit } = KEYS[name];
  const named = one(...(KEYS[name].texts ?? valuesOf(name)));
  const listed = named.map((at) => ({ text: `${at}`, holds: (value) => value === at }));
  const other = fc.uniqueArray(named, { minLength: 1, maxLength: 2 }).map((list) => ({
    text: list.map((at) => `!= ${at}`).join(" and "),
    holds: (value) => !list.includes(value),
  }));
  const formula = one(...Object.keys(COMPARISONS)).map((sign) => ({
    text: `${sign} ${limit}`,
    holds: (value, facts) => COMPARISONS[sign](value, facts[limit]),
  }));
  const option = fc.oneof(
    ...(bounds ? [orderedOption(KEYS[name])] : [listed, listed]),
    ...(KEYS[name].texts ? [other] : []),
    ...(withFormulas && limit ? [formula] : []),
  );
  return fc.oneof(
    { arbitrary: option, weight: 5 },
    fc
      .array(option, { minLength: 1, maxLength: 3 })
      .filter(isPlainList)
      .map((options) => ({
        text: options.map(({ text }) => text),
        holds: (value, facts) => options.some(({ holds }) => holds(value, facts)),
      })),
    fc.constant({ text: "any", holds: () => true }),
  );
}

const value = fc.oneof(
  fc.nat(9999).map((whole) => ({ text: `${whole}`, of: () => whole })),
  fc.nat(99).map((times) => ({ text: `${times} * load`, of: ({ load }) => times * load })),
);

/** With `withFormulas`, a cell under `volume` may compare it with the input `edge`. */
export const randomTable = (withFormulas) =>
  fc
    .tuple(fc.shuffledSubarray(Object.keys(KEYS), { minLength: 1, maxLength: 3 }), fc.nat(3))
    .map(([keys, width]) => [
      withFormulas && !keys.includes("volume") ? [...keys.slice(1), "volume"] : keys,
      width,
    ])
    .chain(([keys, width]) => {
      const columns = keys.length > 1 ? width : 0;
      const down = columns > 0 ? keys.slice(0, -1) : keys;
      const several = (each, count) => fc.array(each, { minLength: count, maxLength: count });
      const row = fc.record({
        cells: fc.tuple(...down.map((key) => cellOf(key, withFormulas))),
        values: several(value, columns || 1),
      });
      return fc.record({
        keys: fc.constant(keys),
        across: several(cellOf(keys.at(-1), withFormulas), columns),
        rows: fc.array(row, { minLength: 1, maxLength: 6 }),
        match: one(undefined, "first", "sum"),
        otherwise: fc.option(value, { nil: undefined, freq: 2 }),
      });
    });

/** A rulebook's text, in which the table is the rule `rate`. */
export function textOf({ keys, across, rows, match, otherwise }) {
  const textsOf = (cells) => cells.map(({ text }) => text);
  const table = {
    by: across.length > 0 ? keys.slice(0, -1) : keys,
    across: across.length > 0 ? { [keys.at(-1)]: textsOf(across) } : undefined,
    rows: rows.map(({ cells, values }) => textsOf([...cells, ...values])),
    match,
    otherwise: otherwise?.text,
  };
  const inputs = Object.entries(KEYS).map(([name, { declared }]) => `  ${name}: ${declared}\n`);
  return `format: 1
name: sample
units: [m3]
inputs:
  load: { type: number }
  edge: { unit: m3 }
${inputs.join("")}rules:
  rate: { table: ${JSON.stringify(table)} }
`;
}

/** Every case that the keys can make. */
export const casesOf = ({ keys }) =>
  keys.reduce(
    (cases, key) => cases.flatMap((each) => valuesOf(key).map((at) => ({ ...each, [key]: at }))),
    [{}],
  );

/** The values whose row and column hold, in reading order. Rows and columns count from 1. */
export function holding({ keys, across, rows }, facts) {
  return rows.flatMap(({ cells, values }, row) =>
    values.flatMap((found, column) => {
      const all = across.length > 0 ? [...cells, across[column]] : cells;
      const holds = all.every((cell, key) => cell.holds(facts[keys[key]], facts));
      return holds ? [{ row: row + 1, column: column + 1, value: found }] : [];
    }),
  );
}

/** The figure as a text, or the code of the error. */
export function answerOf(table, facts) {
  const values = holding(table, facts).map((each) => each.value.of(facts));
  if (values.length === 0) return table.otherwise ? `${table.otherwise.of(facts)}` : "no-case";
  if (table.match === "sum") return `${values.reduce((a, b) => a + b)}`;
  return values.length > 1 && !table.match ? "conflict" : `${values[0]}`;
}
