// A formula between its file and its field.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { compile } from "@vigencia/dsl";
import { Voice } from "@vigencia/report";
import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { placeIn, readWriting, showWriting } from "../../packages/studio/src/edit/words/writing.ts";
import { ROOT } from "../support/environment.js";
import { WORDED } from "./worded.js";

const graph = compile([{ name: "rulebook.yaml", text: WORDED }]);
const spanish = new Voice(graph, { language: "es" });

test.each([
  [
    "if stratum <= 2 then round(use * 0.5, 2) else 0",
    "si «Estrato» ≤ 2 entonces redondear(«Consumo del mes» × 0,5; 2) si no 0",
  ],
  ["(price * use) + (1.500 COP)", "(P × «Consumo del mes») + (1,500 COP)"],
  ['class = "home"', '«Clase de usuario» = "Residencial"'],
  ["sum(w.cost for w in works)", "suma(w.«Costo de la obra» para cada w en «Obras»)"],
  ["price[m-1] * 3 COP*day/m3", "P[mes-1] × 3 COP*día/m3"],
  ["price[1999-12] + price[2000..2001 by year]", "P[1999-12] + P[2000..2001 por año]"],
  ["chosen(night)", "fecha de elección(«Tarifa nocturna»)"],
  [
    "if stratum > 1.5 then round(use[m-",
    "si «Estrato» > 1,5 entonces redondear(«Consumo del mes»[mes-",
  ],
  ["price * «Nada»", "P × «Nada»"],
])("%s is shown as %s, and read back as it was", (stored, words) => {
  expect(showWriting(stored, spanish, []).shown).toBe(words);
  expect(readWriting(words, true, spanish, []).stored).toBe(stored);
});

test("words that would be read back as something else are not shown", () => {
  // `P` is no identifier, and in words it is the symbol of the price.
  expect(showWriting("P * 1.500", spanish, [])).toMatchObject({
    shown: "P * 1.500",
    inWords: false,
  });
});

test("a stretch of the stored formula is found in the words", () => {
  const writing = readWriting("  «Estrato» + 1.500 COP", true, spanish, []);
  const { from, to } = placeIn(writing, { from: "stratum + ".length, to: writing.stored.length });
  expect(writing.shown.slice(from, to)).toBe("1.500 COP");
});

describe.each(["es", "en"])("in %s", (language) => {
  test("each formula of the gas rulebook opens in words, and an edit changes nothing else in it", () => {
    const folder = join(ROOT, "rules/co-gas");
    const files = readdirSync(folder)
      .filter((name) => name.endsWith(".yaml"))
      .map((name) => ({ name, text: readFileSync(join(folder, name), "utf8") }));
    const voice = new Voice(compile(files), { language });
    const keys = ["formula", "when", "then", "otherwise", "must", "applies", "of", "default"];
    const formulasIn = (part) =>
      Object.entries(part).flatMap(([key, value]) =>
        typeof value === "object"
          ? formulasIn(value)
          : keys.includes(key) && value !== "bill"
            ? [value.trim().replaceAll("\n", " ")]
            : [],
      );
    const all = files.flatMap(({ text }) => {
      const { rules, inputs } = parse(text, { schema: "failsafe" });
      return Object.entries({ ...inputs, ...rules }).flatMap(([name, written]) =>
        formulasIn(written).map((stored) => [stored, voice.graph.names.get(name).params]),
      );
    });
    expect(all.length).toBeGreaterThan(100);
    for (const [stored, locals] of all) {
      const { shown, inWords } = showWriting(stored, voice, locals);
      expect.soft(inWords, stored).toBe(true);
      expect.soft(readWriting(`${shown} + 1`, true, voice, locals).stored).toBe(`${stored} + 1`);
    }
  });
});
