// Every message of the engine and the server, as the studio words it for a reader of Spanish.
import {
  languageProblem,
  marked,
  parseFormula,
  problemCatalogue,
  scalar,
  toDiagnostic,
} from "@vigencia/dsl";
import { Voice } from "@vigencia/report";
import { expect, test } from "vitest";
import { inStudioTerms } from "../../packages/studio/src/parts/notices/advice.ts";
import { sayerOf } from "../../packages/studio/src/parts/notices/saying.ts";
import { codeIn, graphOf } from "../support/spanish.js";

const CATALOGUES = import.meta.glob(
  "../../packages/{dsl,runtime,files,server}/src/**/messages.{en,es}.ts",
  { eager: true },
);
const SCREENS = import.meta.glob("../../packages/studio/src/**/messages.{en,es}.ts", {
  eager: true,
});

/** What no form can bring about, and so is worded for whoever writes the YAML, the command or the request. */
const NOT_IN_FORMS = {
  "dsl/diagnostics": `syntax.inline syntax.section syntax.tag conflict.version bad-value.format
    cycle.extends unknown-name.calendar ambiguous.anchor`,
  runtime: `missing-key.lookup missing-key.expect bad-value.fill type-mismatch.result
    bad-value.noBills bad-value.whichBill conflict.period`,
  "runtime/batch": "usage.bills",
  "runtime/publish": "usage.several",
  "files/batch": "usage.auditOrCompare usage.flagAndColumn bad-value.plainDate",
  "files/seal":
    "usage.sign bad-value.privateKey bad-value.publicKey bad-value.embeddedKey usage.ofCase",
  "files/tables": "bad-value.combine",
  server: "usage.mediaType usage.every usage.extends usage.tokenAndUsers",
};

/** What stands in a slot whose text the studio goes by. Any other holds a number. */
const FILLING = {
  option: "transitory_2020",
  comma: "locale: es-CO",
  point: "locale: en-US",
  dayFirst: "locale: es-CO",
  monthFirst: "locale: en-US",
  root: "rulebook.yaml",
  flag: "--set",
};

function fillingOf(key, texts) {
  const slots = [...texts.join(" ").matchAll(/%\{(\w+)\}/g)].map(([, slot]) => slot);
  // The other names are those of files, users and units.
  const isOfRules = texts[0].includes("`%{name}`") && !/rulebook|unitAsName/.test(key);
  const name = key.endsWith("calendarAsName") ? "tariff_year" : "stratum";
  const known = { ...FILLING, name: isOfRules ? name : 9 };
  return Object.fromEntries(slots.map((slot) => [slot, known[slot] ?? 9]));
}

function wordedIn(language) {
  const voice = new Voice(graphOf("co-gas"), { language });
  return Object.entries(CATALOGUES)
    .filter(([path, { problems }]) => problems && path.endsWith(".en.ts"))
    .flatMap(([path, { problems }]) => {
      const problem = problemCatalogue(problems, CATALOGUES[path.replace(".en.", ".es.")].problems);
      return Object.entries(problems).map(([key, texts]) => {
        const diagnostic = toDiagnostic(marked(problem(key, fillingOf(key, texts))), language);
        const say = sayerOf(diagnostic, voice);
        return {
          catalogue: /packages\/(.*)\/messages/.exec(path)[1].replace("/src", ""),
          key,
          text: `${say(diagnostic.message)}. ${say(inStudioTerms(diagnostic.help ?? "", voice))}`,
        };
      });
    });
}

test("no message that a form can bring about has English or code in it", () => {
  const all = wordedIn("es");
  expect(all.length).toBeGreaterThan(400);
  const leaks = all
    .filter(({ catalogue, key }) => !NOT_IN_FORMS[catalogue]?.split(/\s+/).includes(key))
    .flatMap(({ key, text }) => codeIn(text, "co-gas").map((code) => `${key}: ${code}`));
  expect(leaks).toEqual([]);
});

test("a reader of English is not told to type a flag or a command either", () => {
  const told = wordedIn("en").filter(({ text }) => /\. .*(?: --[a-z]|vigencia [a-z])/.test(text));
  expect(told.map(({ key }) => key)).toEqual([]);
});

test.each(["en", "es"])("each field that advice names is on a screen, in %s", (language) => {
  const own = `/notices/messages.${language}.ts`;
  const paths = Object.keys(SCREENS).filter((path) => path.endsWith(`.${language}.ts`));
  const { advice, fields } = SCREENS[paths.find((path) => path.endsWith(own))];
  const labels = paths
    .filter((path) => !path.endsWith(own))
    .flatMap((path) => Object.values(SCREENS[path]).flatMap(Object.values));
  const named = Object.values(advice).flatMap(
    (text) => text.match(/(?<=[«“])\p{Lu}[^»”]*/gu) ?? [],
  );
  expect(named.length).toBeGreaterThan(20);
  expect([...named, ...Object.values(fields)].filter((each) => !labels.includes(each))).toEqual([]);
});

test("no three tokens make the parser name one of its own", () => {
  const voice = new Voice(graphOf("co-gas"), { language: "es" });
  const tokens = 'stratum 1 "a" + * ^ % = . .. , ( ) [ ] not in if then else for by where'.split(
    " ",
  );
  const formulas = tokens.flatMap((a) =>
    tokens.flatMap((b) => tokens.map((c) => `${a} ${b} ${c}`)),
  );
  const problems = [];
  for (const formula of formulas) parseFormula(scalar(formula), problems);
  const distinct = new Map(problems.map((problem) => [problem.message.es, problem]));
  const said = [...distinct.values()].map((problem) => sayerOf(problem, voice)(problem.message));
  expect(said).toContain("la fórmula ya está completa antes de «)»");
  expect(codeIn(said.join("\n"), "co-gas")).toEqual([]);
});

test("what a user wrote stays as it is, though a rule has that name", () => {
  const voice = new Voice(graphOf("co-power"), { language: "es" });
  const filling = { owner: "`customer_class`", text: "R", suggestion: "", allowed: "" };
  const { message } = languageProblem("bad-value.choice", filling);
  expect(message.es).toBe("`customer_class` no puede ser `R`");
  expect(voice.say(message)).toBe("«Tipo de usuario» no puede ser «R»");
});
