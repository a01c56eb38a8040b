// A formula in words reads back as the formula that it was, in both languages.
import {
  compile,
  compileQuestion,
  formulaOf,
  fromWords,
  FUNCTIONS,
  printExpression,
  scalar,
} from "@vigencia/dsl";
import { bundledPath, openRulebook } from "@vigencia/files";
import { settingOf, Voice } from "@vigencia/report";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { formulasOf } from "../support/formulas.js";

// Its labels and symbols clash with one another, with identifiers and with the language's words.
const RULEBOOK = `format: 1
name: sample
units: [COP, m3]
options:
  social: { label: { en: Social tariff, es: Tarifa social } }
calendars:
  season: { months: 6, from: 2020-01-01, label: Temporada }
inputs:
  subsidised: { type: boolean, label: { en: May be subsidised, es: Puede recibir subsidio } }
  stratum: { label: { en: Stratum, es: Estrato } }
  cost: { label: { en: Cost, es: Costo } }
  twin_a: { label: Gemelo, symbol: G }
  twin_b: { label: Gemelo, symbol: G }
  m: { label: "Masa, «neta»; 1,5" }
  rho: { label: Pérdidas, symbol: ρ }
  primed: { symbol: "Q'" }
  wordy: { label: Raro, symbol: si }
  mimic: { label: plain, symbol: plain }
  plain: {}
  y: {}
  mes: {}
  suma: {}
  use:
    type: text
    one_of: { home: { en: Home, es: Hogar }, shop: Local, stall: Local, Hogar: }
  bills:
    type: table
    columns: { cost: { label: Valor }, stratum: { label: Valor }, plain: {} }
`;
const graph = compile([{ name: "rulebook.yaml", text: RULEBOOK }]);
const names = [...graph.names.keys(), "ρ", "o", "date", "period_days"];

const stored = (text, of = graph, locals = []) =>
  compileQuestion(scalar(text), of, [], new Map(locals.map(({ name, type }) => [name, type])))
    .expression;

function roundTrip(formula, voice, setting) {
  const words = voice.editable(formula, setting);
  const { text } = fromWords(words, voice.lexicon, setting?.locals);
  expect(printExpression(stored(text, voice.graph, setting?.locals)), words).toBe(
    printExpression(formula),
  );
}

test("a formula is shown as the reader would write it", () => {
  const formula = stored("if subsidised and stratum <= 2 then round(cost * 0.5, 2) else 0");
  expect(new Voice(graph, { language: "es" }).formula(formula)).toBe(
    "si «Puede recibir subsidio» y «Estrato» ≤ 2 entonces redondear(«Costo» × 0,5; 2) si no 0",
  );
  expect(
    new Voice(graph, { language: "en" }).formula(stored("twin_a + twin_b * rho + plain")),
  ).toBe("«Gemelo (twin_a)» + «Gemelo (twin_b)» × ρ + plain");
});

test.each([
  ["1.234,50 + 0,5 + 1.500 + 0.25", "1234.50 + 0.5 + 1500 + 0.25"],
  ["si no «Puede recibir subsidio» entonces 1 si no 2", "if not subsidised then 1 else 2"],
  ["«Costo»[mes-1] + mes(fecha) + 30 día", "cost[m-1] + month(date) + 30 day"],
  ["Si «Estrato» ≤ 2 entonces Redondear(1,5) si no 0", "if stratum <= 2 then round(1.5) else 0"],
  ["«Nada» + 1", "«Nada» + 1"],
])("%s is read in Spanish", (words, text) => {
  expect(fromWords(words, new Voice(graph, { language: "es" }).lexicon).text).toBe(text);
});

describe.each(["en", "es"])("in %s", (language) => {
  test("any formula reads back", () => {
    const voice = new Voice(graph, { language });
    const formulas = formulasOf({
      name: fc.constantFrom(...names),
      called: fc.constantFrom(...FUNCTIONS.keys(), "given", "suma", "cost"),
      text: fc.constantFrom("home", "Home", "Hogar", "shop", "stall", "Local", "1,5; si", '"'),
      unit: fc.constantFrom("", "", "%", "m3", "COP/m3", "day", "COP/day"),
    });
    const property = fc.property(formulas, (tree) =>
      roundTrip(stored(printExpression(tree)), voice),
    );
    fc.assert(property, { seed: 15, numRuns: 1500 });
  });

  test.each([
    "cost[season-1 by month] + cost[y-1 by season]",
    "start_of(season) < chosen(social)",
    "prorate(cost[b-1]) * bill_number + prevailing(period_days)",
    'sum(r.cost + r.stratum for r in bills where use not in ["home", "Hogar"])',
  ])("%s reads back", (text) => roundTrip(stored(text), new Voice(graph, { language })));

  test("each formula of co-gas reads back", () => {
    const voice = new Voice(openRulebook(bundledPath("co-gas")).graph, { language });
    const isWritten = ({ kind, form = "if" }) =>
      kind !== "bands" && kind !== "table" && form === "if";
    for (const definition of voice.graph.documents.flatMap(({ definitions }) => definitions)) {
      const formula = formulaOf(definition);
      if (formula && isWritten(formula))
        roundTrip(formula, voice, settingOf(definition, voice.graph));
      for (const { must, perRow } of definition.checks.filter(({ ofGiven }) => !ofGiven))
        roundTrip(must, voice, settingOf(definition, voice.graph, perRow));
    }
  });
});
