import { readdirSync } from "node:fs";
import { join } from "node:path";
import { Lexicon } from "@vigencia/dsl";
import { describe, expect, test } from "vitest";
import { scratch } from "../support/command.js";
import { ROOT } from "../support/environment.js";
import { foreignWordsIn, graphOf, mentionablesOf, wordingsOf } from "../support/spanish.js";

const CASES = join(ROOT, "rules/co-gas/cases");

const EXPLAINED = [
  ...readdirSync(CASES).filter((file) => file.endsWith(".yaml")),
  "sheet-2020-09/bill.yaml",
];

/** A warning's code, and a command that its help gives to type, are the same in every language. */
const CODE = /(?<=^advertencia)\[[a-z-]+\]/gm;
const COMMAND = /`vigencia [^`]*`/g;

describe("the detector", () => {
  test.each([
    ["si subsidised entonces subsistence_subsidy si no 0", ["subsidised", "subsistence_subsidy"]],
    ['«Tipo de usuario» = "residential"', ["residential"]],
    ["if «Subsidio» > 0 then round(G; 2)", ["if", "then", "round"]],
    ["Gas distribuido (fuel), opción proposal_2021", ["fuel", "proposal_2021"]],
    ["c.quantity × rho", ["quantity", "rho"]],
    ["Annex 1 · legal text · Reliability", ["Annex", "text", "Reliability"]],
    ["CU_v = (G + T) / (1 - ρ) COP/m3 · Mst · yearly-1999.yaml:8 · --json", []],
  ])("finds in `%s` the words %j", (text, words) => {
    expect(foreignWordsIn(text, "co-gas")).toEqual(words);
  });
});

describe.each([[[]], [["--why"]]])("in Spanish, with the flags %j", (flags) => {
  test.each(EXPLAINED)("the explanation of %s has no English and no identifier", (file) => {
    const args = ["explain", join(CASES, file), "--lang", "es", ...flags];
    const { stdout, stderr } = scratch().vigencia(args);
    const messages = stderr.replace(CODE, "").replace(COMMAND, "");
    expect(stdout).toContain("Según ");
    expect(foreignWordsIn(stdout + messages, "co-gas")).toEqual([]);
  });
});

test.each([
  ["explain", "market-2023.yaml", "--option proposal_2021"],
  ["report monthly_filing", "market-2023.yaml", "--option proposal_2021"],
  ["report tariff_publication", "publication-2000.yaml", ""],
  ["report tariff_sheet", "sheet-2020-09/sheet.yaml", ""],
])("`%s %s %s` in Spanish has no English and no identifier", (command, file, flags) => {
  const args = [
    ...command.split(" "),
    join(CASES, file),
    ...`--lang es ${flags}`.trim().split(" "),
  ];
  const { status, stdout } = scratch().vigencia(args);
  expect(status).toBe(0);
  expect(foreignWordsIn(stdout, "co-gas")).toEqual([]);
});

describe.each([...readdirSync(join(ROOT, "rules")), "starter"])("the rulebook %s", (rulebook) => {
  const graph = graphOf(rulebook);
  const mentionables = mentionablesOf(graph);

  test("labels every name, parameter, column, value and option in both languages", () => {
    // One text stands for both languages, so a label that is the same in both must be Spanish.
    const lacking = mentionables.filter(
      ({ label }) => !label || (label.en === label.es && label.es !== "Industrial"),
    );
    expect(mentionables).not.toEqual([]);
    expect(lacking).toEqual([]);
  });

  test.each(["en", "es"])("needs no identifier to tell two things apart in %s", (language) => {
    const lexicon = new Lexicon(graph, language);
    const isShared = (one) =>
      one.kind === "parameter"
        ? lexicon.local(one) !== `«${one.label[language]}»`
        : mentionables.some(
            (other) =>
              other.kind === one.kind &&
              other.name !== one.name &&
              other.label[language] === one.label[language],
          );
    expect(mentionables.filter(isShared)).toEqual([]);
    const hidden = [...graph.names.values()].filter(
      ({ name, symbol }) => lexicon.symbol(name) !== symbol,
    );
    expect(hidden.map(({ name }) => name)).toEqual([]);
  });

  test("gives a name the same label and symbol in every file", () => {
    const differing = [...graph.names.values()].filter(({ label, symbol, definitions }) =>
      definitions.some(
        (each) =>
          each.body.kind !== "repealed" &&
          (each.label.en !== label.en || each.label.es !== label.es || each.symbol !== symbol),
      ),
    );
    expect(differing.map(({ name }) => name)).toEqual([]);
  });

  test("has its titles, citations, notes and messages in Spanish", () => {
    const texts = wordingsOf(graph).map(({ es }) => es);
    expect(foreignWordsIn(texts.join("\n"), graph)).toEqual([]);
  });

  test("names its examples in Spanish", () => {
    const target = rulebook === "starter" ? join(ROOT, rulebook) : rulebook;
    const { examples } = scratch().json(["test", target, "--lang", "es"]).data;
    expect(examples).not.toEqual([]);
    expect(foreignWordsIn(examples.map(({ name }) => name).join("\n"), graph)).toEqual([]);
  });
});
