// A formula, grown from the grammar or changed from a sample, is a question or a part of a rule.
import { compile, toTree } from "@vigencia/dsl";
import { runBatch } from "@vigencia/files";
import { bindCase } from "@vigencia/runtime";
import { dataFiles, documentsOf, filesOf } from "../../language/runner.js";
import { exercise } from "../exercise.js";
import { DAYS, mutateText, NUMBERS } from "../mutate/text.js";
import { expectSound, unlessRefused } from "../verdict.js";

const [setting] = documentsOf(dataFiles("expressions", "setting.yaml")[0].text);
const SAMPLES = dataFiles("expressions", ".txt")
  .flatMap(({ text }) => text.split("\n"))
  .filter((line) => line.includes(" => "))
  .map((line) => line.split(" => ")[0]);

/** By type: the leaves, and the forms, in which `<N>` stands for any formula of type `N`. */
const GRAMMAR = {
  N: {
    leaves: [...NUMBERS.filter((text) => !text.includes("e")), ...Array(8).fill(["n", "3"]).flat()],
    forms: `<N> + <N>; <N> - <N>; <N> * <N>; <N> / <N>; (<N>) ^ (<N>); -(<N>); <Q> / (<Q>); abs(<N>);
      min(<N>, <N>); max(<L>); round(<N>); round(<N>, <N>); round_half_even(<N>, <N>); floor(<N>);
      ceil(<N>); mod(<N>, <N>); sqrt(<N>); sum(<L>); mean(<L>); weighted_mean(<L>, <L>); count(<L>);
      nth(<L>, <N>); year(<D>); month(<D>); day(<D>); months_between(<D>, <D>); count(deals);
      days_between(<D>, <D>) / days_in_month(<D>); n[m-(<N>)]; n[y+(<N>)]; n[q-1]; daily[d-(<N>)];
      daily[<D>]; floor(<N>, <N>); twice(<N>); owed; owed[m-(<N>)]; max(<L>, <N>);
      (if <B> then <N> else <N>); (if given(spare) then spare else <N>)`,
  },
  Q: {
    leaves: ["used", "0", "20 m3"],
    forms: `(<Q> + <Q>); (<N>) * <Q>; round(<Q>, <N>); min(<Q>, <Q>); (if <B> then <Q> else <Q>);
      sum(c.quantity * (<N>) for c in deals where <B> or c.market = <T>); nth(deals, <N>).quantity`,
  },
  B: {
    leaves: ["true", "false", "given(spare)", "given(n[m-9])"],
    forms: `<N> < <N>; <N> <= <N> != <N>; <Q> >= <Q>; <D> > <D>; <T> = <T>; (<B>) and (<B>);
      (<B>) or (<B>); not (<B>); <N> in <L>; <T> in [<T>, <T>]; any(x > <N> for x in <L>);
      all([<B>, <B>]); any(given(c.cap) for c in deals); unchanged_for(<L>, <N>); <L> = <L>;
      given(daily[<D>])`,
  },
  D: {
    leaves: [...DAYS, "date", "date", "start"],
    forms: `add_months(<D>, <N>); add_days(<D>, <N>); start_of_month(<D>); start_of_year(<D>);
      max(<D>, <D>); (if <B> then <D> else <D>); start[m-(<N>)]; chosen(plan); min([<D>])`,
  },
  T: {
    leaves: ['"primary"', '""', '"a_b^{%$"', '"😀"'],
    forms: `(if <B> then <T> else <T>); nth(sort(distinct([c.market for c in deals])), <N>)`,
  },
  L: {
    leaves: ["[]", "[1, 2]", "n[m-3..m-1]", "daily[d-2..d]"],
    forms: `[<N>]; [<N>, <N>, <N>]; sort(<L>); distinct(<L>); [x * (<N>) for x in <L> where <B>];
      n[m-(<N>)..m]; [count(<L>) for x in [<L>, <L>]]; [twice(x) for x in <L>]; n[m by day]; n[<D>..<D> by month]; (if <B> then <L> else <L>)`,
  },
};
const TYPES = Object.keys(GRAMMAR);

function grow(type, depth, random) {
  const { leaves, forms } = GRAMMAR[random.chance(0.02) ? random.pick(TYPES) : type];
  if (depth === 0 || random.chance(0.15)) return random.pick(leaves);
  return random
    .pick(forms.split(/;\s+/))
    .replace(/<([A-Z])>/g, (_, inner) => grow(inner, depth - 1, random));
}

/** Where a rule holds a formula: the type that fits there, and the rule. */
const SLOTS = {
  formula: [undefined, (formula) => ({ formula })],
  must: ["B", (must) => ({ formula: "used", checks: [{ must }] })],
  applies: ["B", (applies) => ({ formula: "n", applies })],
  when: ["B", (when) => ({ cases: [{ when, then: "n" }, { otherwise: "0" }] })],
  values: ["N", (formula) => ({ values: { "..2020-04": "1", "2020-05..": formula } })],
  of: ["N", (of) => ({ bands: { of, apply: "whole", rows: [{ below: "3", value: "n" }] } })],
  limit: [
    "Q",
    (up_to) => ({
      bands: { of: "used", apply: "marginal", rows: [{ up_to, value: "2" }, { value: "n" }] },
    }),
  ],
};

export function draw(random) {
  const slot = random.pick(["question", "question", "formula", "formula", ...Object.keys(SLOTS)]);
  const type = SLOTS[slot]?.[0] ?? random.pick(["N", "N", ...TYPES]);
  const grown = () => grow(type, 1 + random.below(3), random);
  const changed = (text) => random.repeat(text, (each) => mutateText(each, random));
  const formula = random.either(
    grown,
    grown,
    grown,
    () => changed(grown()),
    () => changed(random.pick(SAMPLES)),
    () => random.pick(SAMPLES).replace(/[\d.-]{0,60}\d|\b(?:true|date|used|n)\b/, `(${grown()})`),
  );
  return { slot, formula };
}

function graphWith(rules) {
  const rulebook = {
    ...setting.rulebook,
    options: { plan: {} },
    rules: {
      twice: { params: { x: {} }, formula: "2 * x" },
      owed: { formula: "if date < 2020-03-01 then 0 else owed[m-1] + n" },
      ...rules,
    },
    reports: { sheet: { sections: [{ figures: ["used", ...Object.keys(rules)] }] } },
  };
  return compile(Object.entries(filesOf({ rulebook })).map(([name, text]) => ({ name, text })));
}

const plain = graphWith({});
const ROWS = { name: "rows.csv", bytes: Buffer.from("used,n\n25,5\n0,0\n-1.5,2\n26,5\n") };

export async function feed({ slot, formula }, random) {
  const asking = (question) =>
    toTree({ ...setting.case, options: { plan: "2020-01-10" }, get: [question] });
  if (slot === "question") return exercise(plain, asking(formula), random);
  const graph = await unlessRefused(() => graphWith({ result: SLOTS[slot][1](formula) }));
  if (!graph) return false;
  await exercise(graph, asking("result"), random);
  await unlessRefused(async () => {
    const output = { format: "csv", write: (bytes) => expectSound(Buffer.from(bytes).toString()) };
    await runBatch(bindCase(graph, asking("result")), ROWS, { language: "en", output });
  });
  return true;
}
