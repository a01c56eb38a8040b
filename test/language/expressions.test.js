// Each line of expressions/*.txt is `formula => figure`, `formula => load CODE` or
// `formula => run CODE`. The formula is a rule of the rulebook in expressions/setting.yaml.
import { compileRulebook } from "vigencia";
import { describe, expect, test } from "vitest";
import { attempt, codesOf, dataFiles, documentsOf, figureOf, filesOf } from "./runner.js";

const [setting] = documentsOf(dataFiles("expressions", "setting.yaml")[0].text);

function answerTo(formula) {
  const rulebook = { ...setting.rulebook, rules: { answer: { formula } } };
  const book = attempt(() => compileRulebook(filesOf({ rulebook })));
  if (book.error) return `load ${codesOf(book.error.diagnostics).join(" ")}`;
  const run = attempt(() => book.value.evaluate({ ...setting.case, get: ["answer"] }));
  if (run.error) return `run ${codesOf(run.error.diagnostics).join(" ")}`;
  return figureOf(run.value.toJSON().results.answer);
}

describe.each(dataFiles("expressions", ".txt"))("$name", ({ text }) => {
  for (const line of text.split("\n").filter((each) => each && !each.startsWith("#"))) {
    const [formula, expected] = line.split(" => ");
    test(line, () => expect(answerTo(formula)).toBe(expected));
  }
});
