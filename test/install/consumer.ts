// A stranger's program, compiled in strict mode against the installed package.
import {
  Decimal,
  type Diagnostic,
  loadCase,
  loadRulebook,
  type Run,
  seal,
  verify,
  VigenciaError,
} from "vigencia";
import { compileRulebook } from "vigencia/core";
// `vigencia types co-gas` writes it beside this file.
import type { Rules } from "./gas-rules.js";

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

const gas = await loadRulebook("co-gas");
const question = { on: "2020-09", inputs: { stratum: 5 }, get: ["contribution_rate"] };
const rate: Decimal = gas.evaluate(question).number("contribution_rate");
const page: string = await gas.explain(question, { format: "html" });
const sheet: Uint8Array = await gas.explain(question, { format: "xlsx" });

const typed = await loadRulebook<Rules>("co-gas");
const typedRun = typed.evaluate({
  on: "2020-09",
  inputs: { stratum: 5 },
  get: ["contribution_rate"],
});
const typedRate: Decimal = typedRun.results.contribution_rate.value;

/** @public Compiled, and never run. */
export async function misuse(): Promise<void> {
  // @ts-expect-error A workbook is bytes.
  console.log((await gas.explain(question, { format: "xlsx" })).trim());
  // @ts-expect-error A number is a Decimal.
  console.log(run.number("total") + 1);
  // @ts-expect-error A date is text.
  book.evaluate({ on: 2024 });
  // @ts-expect-error There is no such language.
  book.timeline({}, { lang: "fr" });
  // @ts-expect-error The input is `stratum`.
  typed.evaluate({ on: "2020-09", inputs: { stratun: 5 } });
  // @ts-expect-error The value is "residential".
  typed.evaluate({ on: "2020-09", inputs: { customer_class: "residental" } });
  // @ts-expect-error The option is `proposal_2021`.
  typed.evaluate({ on: "2023-06", options: { proposal_2012: true } });
  // @ts-expect-error The result is `contribution_rate`.
  console.log(typedRun.results.contribution_rat);
}

console.log(
  JSON.stringify({
    total: run.results.total?.value,
    verified,
    code,
    rate: rate instanceof Decimal && rate.toFixed(2),
    typedRate: typedRate.toFixed(2),
    page: page.slice(0, 15).toLowerCase(),
    sheet: String.fromCharCode(...sheet.subarray(0, 2)),
  }),
);
