// A stranger's program, compiled in strict mode against the installed package.
import { loadCase, seal, verify, VigenciaError, type Diagnostic, type Run } from "vigencia";
import { compileRulebook } from "vigencia/core";

const bill = await loadCase("node_modules/vigencia/rules/co-gas/cases/sheet-2020-09/bill.yaml");
const run: Run = bill.evaluate();

const book = compileRulebook({ "rulebook.yaml": "format: 1\nname: one\ninputs: { x: {} }" });
const { verified } = verify(seal(book, { on: "2024", get: ["x"], inputs: { x: 1 } }));

let code: Diagnostic["code"] | undefined;
try {
  book.evaluate({ on: "2024", get: ["x"] });
} catch (error) {
  if (error instanceof VigenciaError) code = error.diagnostics[0]?.code;
}

export function misuse(): void {
  // @ts-expect-error A date is text.
  book.evaluate({ on: 2024 });
  // @ts-expect-error There is no such language.
  book.timeline({}, { lang: "fr" });
}

console.log(JSON.stringify([String(run.results.total?.value), verified, code]));
