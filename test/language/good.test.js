// Each document of good/*.yaml is a rulebook (see `filesOf`) with `cases`. Beside a case's own keys:
//   expect    the figures, by question
//   errors    or, in its place, the errors that refuse the case
//   doubts    the errors that refuse it until their assumptions are stated, and it gives `expect`
//   warnings  all the warnings, none by default; `findings` likewise
//   steps     parts of trace steps, each found by its `name` and, if stated, its `day`
//   run       parts of the run's JSON
//   history   in place of `expect`, the figures of each period from `from` to `to`
// A diagnostic is written as its code and then words that its text must hold: `fallback 2020-03`.
import { compileRulebook } from "vigencia";
import { describe, expect, test } from "vitest";
import { attempt, codesOf, dataFiles, documentsOf, figureOf, filesOf } from "./runner.js";

const asText = (data) =>
  JSON.parse(JSON.stringify(data), (_, each) => (typeof each === "object" ? each : String(each)));

const figuresOf = (run) =>
  Object.fromEntries(
    Object.entries(run.toJSON().results).map(([name, result]) => [name, figureOf(result)]),
  );

function expectDiagnostics(found = [], written = []) {
  const wanted = written.map((line) => line.split(" "));
  expect(codesOf(found), JSON.stringify(found)).toEqual(wanted.map(([code]) => code));
  found.forEach(({ message, help, cite, days }, index) => {
    for (const word of wanted[index].slice(1))
      expect([message, help, cite, days].join(" ")).toContain(word);
  });
}

function check(book, written) {
  const { expect: figures, errors, doubts, warnings, findings, steps = [], ...rest } = written;
  const { run: parts = {}, history, every, strict, ...question } = rest;
  if (history) return expect(book.history(question, { every }).map(figuresOf)).toEqual(history);
  const evaluate = (more) =>
    attempt(() =>
      book.evaluate(
        { get: Object.keys(figures ?? {}), ...question, ...more },
        { strict: strict === "true" },
      ),
    );
  const refused = doubts && evaluate().error?.diagnostics;
  expectDiagnostics(refused, doubts);
  const { value: run, error } = evaluate(
    refused && { assume: refused.map(({ assumption }) => assumption) },
  );
  expectDiagnostics(error?.diagnostics, errors);
  if (error) return;
  expect(figuresOf(run)).toEqual(figures);
  expectDiagnostics(run.warnings, warnings);
  expectDiagnostics(run.findings, findings);
  expect(asText(run)).toMatchObject(parts);
  for (const step of steps) {
    const found = run.trace.find(
      ({ name, day }) => name === step.name && day === (step.day ?? day),
    );
    expect(asText(found ?? {})).toMatchObject(step);
  }
}

describe.each(dataFiles("good", ".yaml"))("$name", ({ text }) => {
  describe.each(documentsOf(text))("$name", (document) => {
    for (const { name, ...written } of document.cases)
      test(name, () => check(compileRulebook(filesOf(document)), written));
  });
});
