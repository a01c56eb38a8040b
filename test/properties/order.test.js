import fc from "fast-check";
import { compileRulebook } from "vigencia";
import { expect, test } from "vitest";
import { attempt, codesOf, dataFiles, documentsOf, filesOf } from "../language/runner.js";

const examples = dataFiles("good", ".yaml")
  .flatMap(({ text }) => documentsOf(text))
  .flatMap((document) => document.cases.map((written) => ({ document, written })))
  .filter(({ written }) => !written.history);

/** All that a run says but for positions and the numbering of steps, which do follow the order. */
function outcomeOf(files, question) {
  const book = compileRulebook(files);
  const { value, error } = attempt(() => book.evaluate(question).toJSON());
  if (error) return codesOf(error.diagnostics).sort();
  const messages = (diagnostics) => diagnostics.map(({ message }) => message).sort();
  return {
    ...value,
    warnings: messages(value.warnings),
    findings: messages(value.findings),
    trace: value.trace
      .map((step) => JSON.stringify([step.name, step.day, step.value, step.why, step.lost]))
      .sort(),
  };
}

test("the order of files, rules, inputs and questions changes nothing", () => {
  const property = fc.property(fc.gen(), (draw) => {
    const shuffle = (items) => draw(fc.shuffledSubarray, items, { minLength: items.length });
    const shuffleKeys = (map = {}) => Object.fromEntries(shuffle(Object.entries(map)));
    const shuffleFile = (file) =>
      typeof file === "object"
        ? { ...file, inputs: shuffleKeys(file.inputs), rules: shuffleKeys(file.rules) }
        : file;
    for (const { document, written } of examples) {
      const {
        on,
        known,
        options,
        inputs,
        lookups,
        get = Object.keys(written.expect ?? {}),
      } = written;
      const question = { on, known, options, inputs, lookups, get };
      // Files are read in the order of their names, so they are renamed too.
      const files = Object.fromEntries(
        shuffle(Object.entries(document.files ?? {})).map(([id, file], index) => [
          `file-${index}`,
          { id, ...shuffleFile(file) },
        ]),
      );
      const rulebook = shuffleFile(document.rulebook);
      const shuffled = outcomeOf(filesOf({ ...document, rulebook, files }), {
        ...question,
        inputs: shuffleKeys(inputs),
        get: shuffle(get),
      });
      expect(shuffled, written.name).toEqual(outcomeOf(filesOf(document), question));
    }
  });
  fc.assert(property, { seed: 2000, numRuns: 2, endOnFailure: true });
});
