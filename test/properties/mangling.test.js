import { problemsText, styleOf } from "@vigencia/report";
import fc from "fast-check";
import { compileRulebook } from "vigencia";
import { expect, test } from "vitest";
import { attempt, dataFiles, documentsOf, filesOf } from "../language/runner.js";

const documents = dataFiles("good", ".yaml").flatMap(({ text }) => documentsOf(text));
const [setting] = documentsOf(dataFiles("expressions", "setting.yaml")[0].text);
const formulas = dataFiles("expressions", ".txt")
  .flatMap(({ text }) => text.split("\n"))
  .filter((line) => line.includes(" => ") && !line.includes(" => load"))
  .map((line) => line.split(" => ")[0]);

const SCRAPS = [
  ...`[]{}(),:.-+*/^%#&!|>'"\\\n\t 0é😀`,
  ...["", "[]", "{}", "..", " if ", " for ", "m3", "true", "date", "__proto__", "1e999", "[m-1]"],
];

/** Words and signs, so that an edit more often leaves something that gets past the parser. */
const piecesOf = (text) => text.match(/[\p{L}\p{N}_]+|[^]/gu);

function mangle(text, edits) {
  const pieces = piecesOf(text);
  for (const [at, removed, put] of edits)
    pieces.splice(at % pieces.length, removed, SCRAPS[put] ?? pieces[put % pieces.length]);
  return pieces.join("");
}

const below = (count) => fc.noBias(fc.nat(count - 1));
const edits = fc.array(fc.tuple(below(9999), below(3), below(3 * SCRAPS.length)), {
  minLength: 1,
  maxLength: 2,
});

function expectAnswerOrDiagnostics(work) {
  const { value, error } = attempt(work);
  if (!error) return void expect(JSON.stringify(value)).not.toMatch(/NaN|Infinity|undefined/);
  expect(error.diagnostics.length).toBeGreaterThan(0);
  for (const language of ["en", "es"])
    expect(problemsText(error.problems, "error", styleOf({ language }, false))).not.toMatch(
      /NaN|undefined|\[object /,
    );
}

test("a mangled rulebook runs, or is refused with diagnostics", () => {
  const property = fc.property(below(documents.length), fc.nat(), edits, (index, pick, changes) => {
    const { cases } = documents[index];
    const files = filesOf(documents[index]);
    const name = Object.keys(files)[pick % Object.keys(files).length];
    const {
      on,
      known,
      options,
      inputs,
      lookups,
      get,
      expect: figures,
    } = cases[pick % cases.length];
    expectAnswerOrDiagnostics(() => {
      const book = compileRulebook({ ...files, [name]: mangle(files[name], changes) });
      const question = { on, known, options, inputs, lookups };
      return [
        book.timeline(),
        book.evaluate({ ...question, get: get ?? Object.keys(figures ?? {}) }),
      ];
    });
  });
  fc.assert(property, { seed: 2000, numRuns: 600 });
});

const book = compileRulebook(filesOf(setting));
const formula = below(formulas.length).map((index) => formulas[index]);
const expectAnswerTo = (text) =>
  expectAnswerOrDiagnostics(() => book.evaluate({ ...setting.case, get: [text] }));

test("a mangled formula is answered, or refused with diagnostics", () => {
  const property = fc.property(
    fc.tuple(formula, edits).map((parts) => mangle(...parts)),
    expectAnswerTo,
  );
  fc.assert(property, { seed: 2000, numRuns: 1000 });
});

test("a formula put inside another is answered, or refused with diagnostics", () => {
  const nested = fc.tuple(formula, formula, below(9999)).map(([outer, inner, at]) => {
    const operands = [
      ...outer.matchAll(/[\d.-]{0,60}\d|\b(?:true|false|date|used|deals|n)\b|\[\]/g),
    ];
    const { index, 0: operand } = operands[at % operands.length] ?? { index: 0, 0: outer };
    return `${outer.slice(0, index)}(${inner})${outer.slice(index + operand.length)}`;
  });
  fc.assert(fc.property(nested, expectAnswerTo), { seed: 2000, numRuns: 1000 });
});
