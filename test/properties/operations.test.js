// Goes through the table of operations, and holds each form of each entry to the exact answer.
// Operands are drawn from what an entry says it takes, so a new entry needs no new test.
import {
  applyExactly,
  applyQuickly,
  compile,
  Decimal,
  Figure,
  FUNCTIONS,
  OPERATORS,
  orderOf,
  parseDay,
  toJson,
  toTree,
  unlessNoAnswer,
} from "@vigencia/dsl";
import { liveWorkbook, pageFile, texOf, Voice } from "@vigencia/report";
import { Batch, bindCase, runCase, toValue, traceOf } from "@vigencia/runtime";
import fc from "fast-check";
import temml from "temml";
import { beforeAll, describe, expect, test } from "vitest";
import { wordsOfWord } from "../documents/support.js";
import { attempt } from "../language/runner.js";
import { textOf } from "../support/documents.js";
import { hasOffice, readSheets, recalculate, uncomputed } from "../support/office.js";

const ENTRIES = [...Object.entries(OPERATORS), ...FUNCTIONS];

const decimals = (digits, places) =>
  fc.tuple(digits, places).map(([whole, shift]) => new Decimal(`${whole}e-${shift}`).toFixed());
const SMALL = fc.integer({ min: -3, max: 4 }).map(String);

/** Values that a spreadsheet's binary numbers can follow, rich in ties, zeros and ends of months. */
const TAME = {
  number: fc.oneof(
    SMALL,
    decimals(
      fc.integer({ min: -400, max: 400 }).map((n) => 25 * n),
      fc.nat(3),
    ),
  ),
  count: SMALL,
  boolean: fc.constantFrom("true", "false"),
  text: fc.constantFrom("a", "A", "b"),
  date: fc.constantFrom("2023-01-31", "2023-12-31", "2024-01-01", "2024-02-29", "2024-03-15"),
};

/** The same, with numbers on both sides of what a fast form can hold. */
const WILD = {
  ...TAME,
  number: fc.oneof(
    TAME.number,
    decimals(fc.bigInt(-(10n ** 9n), 10n ** 9n), fc.nat(18)),
    decimals(fc.bigInt(2n ** 52n - 9n, 2n ** 52n + 9n), fc.nat(4)),
    decimals(fc.bigInt(-(10n ** 20n), 10n ** 20n), fc.nat(18)),
  ),
};

/** The kinds of value that fit each of an entry's `takes`, and whether they come as a list. */
const FITTING = {
  number: { kinds: ["number"] },
  amount: { kinds: ["number"] },
  plain: { kinds: ["count"] },
  exponent: { kinds: ["count"] },
  days: { kinds: ["count"] },
  date: { kinds: ["date"] },
  boolean: { kinds: ["boolean"] },
  ordered: { kinds: ["number", "date"] },
  any: { kinds: ["number", "date", "text", "boolean"] },
  numbers: { kinds: ["number"], isList: true },
  sortable: { kinds: ["number", "date", "text"], isList: true },
  list: { kinds: ["number", "date", "text", "boolean"], isList: true },
};

/** Each way to call an entry: a list of operands, each with its `kind`, and its `length` if it is a list. */
function signaturesOf({ takes, optional = 0, gathers }) {
  const most = Math.max(...takes.map((each) => FITTING[each].kinds.length));
  return Array.from({ length: most }).flatMap((_, turn) => {
    const operands = takes.map((each) => {
      const { kinds, isList } = FITTING[each];
      return { kind: kinds[turn % kinds.length], length: isList ? 3 : undefined };
    });
    if (gathers) return [[...operands, ...operands], [{ ...operands[0], length: 3 }]];
    return Array.from({ length: optional + 1 }, (_, left) =>
      operands.slice(0, takes.length - left),
    );
  });
}

/** A call whose every value is an input, named after `prefix`. */
function callOf(name, operation, signature, prefix) {
  const inputs = [];
  const written = signature.map(({ kind, length }) => {
    const next = () => `${prefix}_${inputs.push({ name: `${prefix}_${inputs.length + 1}`, kind })}`;
    return length ? `[${Array.from({ length }, next).join(", ")}]` : next();
  });
  const formula = FUNCTIONS.has(name)
    ? `${name}(${written.join(", ")})`
    : operation.usage.replace(/\b[ab]\b/g, (letter) => written[letter === "a" ? 0 : 1]);
  return { formula, inputs };
}

const rowsOf = ({ inputs }, values, numRuns) =>
  fc.sample(fc.tuple(...inputs.map(({ kind }) => values[kind])), { seed: 11, numRuns });

function valueOf(kind, text) {
  if (kind === "date") return parseDay(text);
  if (kind === "boolean") return text === "true";
  return kind === "text" ? text : new Decimal(text);
}

/** The exact answer for a row of texts, or undefined if there is none. */
function exactly(operation, signature, row) {
  const texts = [...row];
  const operands = signature.map(({ kind, length }) => {
    const next = () => valueOf(kind, texts.shift());
    return length ? Array.from({ length }, next) : next();
  });
  return unlessNoAnswer(() => applyExactly(operation, operands));
}

const shown = (value) => (value === undefined ? undefined : toJson(value));

function graphOf(calls) {
  const declared = calls.flatMap(({ inputs }) =>
    inputs.map(({ name, kind }) => `  ${name}: { type: ${kind === "count" ? "number" : kind} }\n`),
  );
  const text = `format: 1\nname: sample\ninputs:\n${declared.join("")}`;
  return compile([{ name: "rulebook.yaml", text }]);
}

const inputsOf = ({ inputs }, row) => inputs.map(({ name }, index) => [name, row[index]]);
const caseOf = (graph, get, inputs = []) =>
  bindCase(
    graph,
    toTree({ on: "2024-03", get, inputs: Object.fromEntries(inputs), assume: ["spelling"] }),
  );

describe.each(ENTRIES)("%s", (name, operation) => {
  const signatures = signaturesOf(operation);

  test("a run and a batch give the exact answer, or none where there is none", () => {
    for (const signature of signatures) {
      const call = callOf(name, operation, signature, "x");
      const graph = graphOf([call]);
      const columns = call.inputs.map((input) => ({ role: "input", name: input.name }));
      const batch = new Batch(caseOf(graph, [call.formula]), columns);
      const answered = rowsOf(call, WILD, 150).filter((row) => {
        const wanted = shown(exactly(operation, signature, row));
        const run = attempt(() => runCase(caseOf(graph, [call.formula], inputsOf(call, row))));
        expect({
          row,
          run: shown(run.value?.[0].answers[0].value),
          batch: batch.compute(row) ? undefined : shown(toValue(batch.values[0])),
        }).toEqual({ row, run: wanted, batch: wanted });
        return wanted !== undefined;
      });
      expect(answered.length, call.formula).toBeGreaterThan(30);
    }
  });

  test("its formula can be typeset, and it has words in each language", () => {
    const call = callOf(name, operation, signatures[0], "x");
    const graph = graphOf([call]);
    const [{ expression }] = caseOf(graph, [call.formula]).questions;
    for (const language of ["en", "es"]) {
      const math = temml.renderToString(texOf(expression, new Voice(graph, { language })), {
        throwOnError: true,
      });
      expect(textOf(math).match(/x_\d/g)).toEqual(call.inputs.map((input) => input.name));
      expect(operation.words[language]).toMatch(/\S/);
    }
  });

  // A formula that is wider than a page is set in another way.
  test.each(["x", "x".repeat(70)])(
    "with operands named %s, no TeX reaches a page or Word",
    async (prefix) => {
      for (const signature of signatures) {
        const call = callOf(name, operation, signature, prefix);
        const graph = graphOf([call]);
        const [{ expression }] = caseOf(graph, [call.formula]).questions;
        const tex = texOf(expression, new Voice(graph, { language: "es" }));
        const page = { title: "", language: "es", blocks: [{ kind: "math", tex, plain: "" }] };
        const html = (await pageFile(page, "html")).split("<main>")[1];
        for (const text of [textOf(html), wordsOfWord(await pageFile(page, "docx"))]) {
          expect(text.replaceAll("\n", "").match(/(?<!x)x+_\d/g), tex).toEqual(
            call.inputs.map((input) => input.name),
          );
          expect(text).not.toMatch(/[\\⧵{}]|undefined/);
          if (FUNCTIONS.has(name) && !operation.tex)
            expect(text.replace(/\s+/g, " ")).toContain(operation.words.es);
        }
      }
    },
  );
});

test.each(["en", "es"])("no two functions have the same words in %s", (language) => {
  const words = [...FUNCTIONS.values()].map((operation) => operation.words[language]);
  expect(new Set(words).size).toBe(words.length);
});

test.each(ENTRIES.filter(([, { fast, holdsIf, zero }]) => fast || holdsIf || zero))(
  "the shortcuts of %s give the exact answer",
  (name, operation) => {
    const { fast, holdsIf, zero } = operation;
    const ofNumbers = signaturesOf(operation).filter((signature) =>
      signature.every(({ kind, length }) => !length && ["number", "count"].includes(kind)),
    );
    expect(ofNumbers).not.toEqual([]);
    for (const signature of ofNumbers) {
      for (const row of rowsOf(callOf(name, operation, signature, "x"), WILD, 2000)) {
        const [left, right] = row.map((text) => new Figure().set(new Decimal(text)));
        const answerFor = (...texts) => shown(exactly(operation, signature, texts));
        const expectAnswer = (found) => expect([row, found]).toEqual([row, answerFor(...row)]);
        if (fast)
          expectAnswer(shown(applyQuickly(operation, new Figure(), left, right)?.toDecimal()));
        if (holdsIf) expectAnswer((orderOf(left.compare(right)) & holdsIf) !== 0);
        if (zero) expect(answerFor(row[0], "0")).toBe(zero === "leaves" ? row[0] : "0");
        if (zero === "absorbs") expect(answerFor("0", row[1])).toBe("0");
      }
    }
  },
);

/** A workbook of calls that have an answer. A list is asked for by its items. */
function workbookOf(name, operation) {
  const calls = signaturesOf(operation).flatMap((signature, turn) =>
    rowsOf(callOf(name, operation, signature, "x"), TAME, 30).flatMap((row, index) => {
      const answer = exactly(operation, signature, row);
      const call = callOf(name, operation, signature, `x${turn}_${index}`);
      const get = Array.isArray(answer)
        ? answer.map((_, at) => `nth(${call.formula}, ${at + 1})`)
        : [call.formula];
      return answer === undefined ? [] : [{ ...call, get, row }];
    }),
  );
  const bound = caseOf(
    graphOf(calls),
    calls.flatMap(({ get }) => get),
    calls.flatMap((call) => inputsOf(call, call.row)),
  );
  return liveWorkbook(traceOf(runCase(bound)), { language: "en" });
}

describe.skipIf(!hasOffice)("recalculated by LibreOffice (needs soffice on the PATH)", () => {
  const figuresOf = ([results]) => results.slice(3).filter((row) => row.D?.formula);
  const sheets = new Map();

  beforeAll(() => {
    const books = ENTRIES.map(([name, operation]) => workbookOf(name, operation));
    recalculate(books.map((bytes) => uncomputed(bytes))).forEach((computed, index) =>
      sheets.set(ENTRIES[index][0], { stored: readSheets(books[index]), computed }),
    );
  });

  test.each(ENTRIES)("the spreadsheet form of %s gives the exact answer", (name) => {
    const { stored, computed } = sheets.get(name);
    const close = (value) =>
      typeof value === "number"
        ? expect.closeTo(value, 9 - Math.log10(1 + Math.abs(value)))
        : value;
    expect(figuresOf(stored).length).toBeGreaterThan(5);
    expect(figuresOf(computed).map((row) => [row.A.value, row.D.value])).toEqual(
      figuresOf(stored).map((row) => [row.A.value, close(row.D.value)]),
    );
  });
});
