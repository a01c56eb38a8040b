import { compile, toJson, toTree, VigenciaError } from "@vigencia/dsl";
import { Batch, bindCase, runCase, toValue } from "@vigencia/runtime";
import fc from "fast-check";
import { expect, test } from "vitest";
import { answerOf, casesOf, holding, KEYS, randomTable, textOf } from "../support/random-tables.js";

function attempt(work) {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof VigenciaError)) throw error;
    return { problems: error.problems };
  }
}

const load = (table) => attempt(() => compile([{ name: "rulebook.yaml", text: textOf(table) }]));
const codesOf = (problems) => [...new Set(problems.map(({ code }) => code))].join();

/** The cases of a table that agree with one that a message gives, as `stratum = 3, use = "home"`. */
function casesLike(example, table) {
  const stated = [...example.matchAll(/\b(\w+) = "?([^,"]+)/g)].map(([, key, text]) => {
    const { values } = KEYS[key];
    const read = { number: parseFloat, boolean: JSON.parse }[typeof values?.[0]] ?? String;
    return [key, read(text)];
  });
  const unnamed = /`?town`?(?! =)/.test(example) ? { town: KEYS.town.unnamed } : {};
  return casesOf(table).map((each) => ({ ...each, ...unnamed, ...Object.fromEntries(stated) }));
}

test("a table is refused just when two of its values can both hold, with a case in which they do", () => {
  let refused = 0;
  fc.assert(
    fc.property(randomTable(false), (drawn) => {
      const table = { ...drawn, match: undefined };
      const overlaps = casesOf(table).some((each) => holding(table, each).length > 1);
      const { problems = [] } = load(table);
      expect(codesOf(problems), textOf(table)).toBe(overlaps ? "conflict" : "");
      refused += Number(overlaps);
      for (const { message } of problems) {
        const [, kind, first, second] = /(row|column)s (\d+) and (\d+)/.exec(message.en);
        const isShared = (each) => {
          const held = holding(table, each).map((found) => `${found[kind]}`);
          return held.includes(first) && held.includes(second);
        };
        expect(casesLike(message.en, table).every(isShared), message.en + textOf(table)).toBe(true);
      }
    }),
    { seed: 1, numRuns: 500 },
  );
  expect(refused).toBeGreaterThan(150);
  expect(refused).toBeLessThan(450);
});

test("the gaps and the unreached rows of a table are those that trying every case finds", () => {
  let gapped = 0;
  fc.assert(
    fc.property(randomTable(false), (table) => {
      const { warnings } = load(table);
      if (!warnings) return;
      const cases = casesOf(table);
      const gaps = table.otherwise ? [] : cases.filter((each) => holding(table, each).length === 0);
      const told = warnings.find(({ code }) => code === "gap")?.message.en;
      // A town that no cell names is no gap, so only the gaps told of such a table are tried.
      if (gaps.length > 0 && !table.keys.includes("town"))
        expect(told, textOf(table)).toBeDefined();
      if (gaps.length === 0) expect(told, textOf(table)).toBeUndefined();
      for (const example of told?.split("; ").filter((each) => each.includes(" = ")) ?? [])
        expect(
          casesLike(example, table).flatMap((each) => holding(table, each)),
          told,
        ).toEqual([]);
      gapped += Number(told !== undefined);

      const taken = (each) => holding(table, each).slice(0, table.match === "first" ? 1 : Infinity);
      const reached = new Set(cases.flatMap(taken).map(({ row }) => row));
      const unreached = table.rows.map((_, at) => at + 1).filter((row) => !reached.has(row));
      const unused = warnings.flatMap(({ message }) => /row (\d+)/.exec(message.en)?.[1] ?? []);
      expect(unused.map(Number), textOf(table)).toEqual(unreached.slice(0, 5));
    }),
    { seed: 2, numRuns: 500 },
  );
  expect(gapped).toBeGreaterThan(50);
});

test.each([
  ["values", false],
  ["formulas", true],
])(
  "a table whose key cells are %s gives what reading its rows does, alone and in a batch",
  (_, withFormulas) => {
    const answers = new Map();
    fc.assert(
      fc.property(randomTable(withFormulas), fc.nat(), (table, seed) => {
        const graph = load(table);
        if (graph.problems)
          return void expect(codesOf(graph.problems), textOf(table)).toBe("conflict");
        const names = [...table.keys, "load", "edge"];
        const batch = new Batch(
          bindCase(graph, toTree({ on: "2024-03", get: ["rate"] })),
          names.map((name) => ({ role: "input", name })),
        );
        const drawn = fc.tuple(fc.constantFrom(...casesOf(table)), fc.nat(9), fc.nat(3));
        fc.sample(drawn, { seed, numRuns: 60 }).forEach(([keys, amount, edge], at) => {
          const facts = { ...keys, load: amount, edge };
          const wanted = answerOf(table, facts);
          const about = `${JSON.stringify(facts)}\n${textOf(table)}`;
          const errors = batch.compute(names.map((name) => `${facts[name]}`));
          expect(errors ? codesOf(errors) : toJson(toValue(batch.values[0])), about).toBe(wanted);
          const kind = /^\d/.test(wanted) ? "figure" : wanted;
          answers.set(kind, (answers.get(kind) ?? 0) + 1);
          if (at % 6 > 0) return;
          const tree = toTree({ on: "2024-03", get: ["rate"], inputs: facts });
          const { problems, answers: found } = attempt(() => runCase(bindCase(graph, tree))[0]);
          expect(problems ? codesOf(problems) : toJson(found[0].value), about).toBe(wanted);
        });
      }),
      { seed: 3, numRuns: 250 },
    );
    expect(answers.get("figure")).toBeGreaterThan(5000);
    expect(answers.get("no-case")).toBeGreaterThan(500);
    expect(answers.has("conflict")).toBe(withFormulas);
  },
);

test("a batch tells a key from a limit that no binary float can tell it from", () => {
  const limits = ["0.1", "0.30000000000000001", "4503599627370.495", "9007199254740993"];
  const values = ["-0.25", "2147483648", "0.1234567890123456789", "3", "4"];
  const rows = limits.map((limit, at) => [`<= ${limit}`, values[at]]);
  const text = `format: 1
name: sample
inputs: { size: { type: number } }
rules:
  band: { table: { by: [size], match: first, rows: ${JSON.stringify(rows)}, otherwise: 4 } }
`;
  const graph = compile([{ name: "rulebook.yaml", text }]);
  const bound = bindCase(graph, toTree({ on: "2024", get: ["band"] }));
  const batch = new Batch(bound, [{ role: "input", name: "size" }]);
  const sizes = [
    ["0.100", "0.09999999999999999999"],
    ["0.10000000000000000001", "0.3", "0.30000000000000001"],
    ["0.30000000000000002", "4503599627370.495"],
    ["4503599627370.4951", "9007199254740993"],
    ["9007199254740993.1"],
  ];
  const bands = sizes.map((each) =>
    each.map((size) => batch.compute([size]) ?? `${batch.values[0]}`),
  );
  expect(bands).toEqual(sizes.map((each, band) => each.map(() => values[band])));
});
