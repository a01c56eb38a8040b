import { compile, compileQuestion, printExpression, scalar } from "@vigencia/dsl";
import { texOf, Voice } from "@vigencia/report";
import { expect, test } from "vitest";
import { hasChromium, inspect } from "../support/browser.js";
import { openToEdit } from "../support/drafting.js";

const RULEBOOK = `format: 1
name: book
inputs: { A: { type: boolean }, B: { type: boolean }, C: { type: boolean } }
rules: { holds: { formula: A } }
`;
const graph = compile([{ name: "rulebook.yaml", text: RULEBOOK }]);

test.each([
  ["A or B and C", "A o (B y C)"],
  ["A and B or C", "(A y B) o C"],
  ["(A or B) and C", "(A o B) y C"],
  ["A and B and C", "A y B y C"],
  ["not A and B", "(no A) y B"],
  ["not (A and B)", "no (A y B)"],
  ["not A = B", "no (A = B)"],
])("%s is read back as %s, and stored as it was", (stored, read) => {
  const { expression } = compileQuestion(scalar(stored), graph, []);
  const voice = new Voice(graph, { language: "es" });
  const outline = (text) => text.replace(/[^ABC()]/g, "");
  expect(voice.formula(expression)).toBe(read);
  expect(outline(texOf(expression, voice))).toBe(outline(read));
  expect(printExpression(expression)).toBe(stored);
});

test.skipIf(!hasChromium)(
  "the preview brackets what is typed, and the field stays as typed",
  async () => {
    const { page, go, type, named } = await openToEdit({ "book/rulebook.yaml": RULEBOOK });
    await go("edit/rulebook.yaml/rules/holds");
    await type("Fórmula", "A o B y C");
    const shown = async () =>
      (await page.locator(".preview").innerText()).normalize("NFKC").replace(/[^ABC()]/g, "");
    await expect.poll(shown).toContain("A(BC)");
    expect(await named("textbox", "Fórmula").innerText()).toBe("A o B y C");
    await inspect(page, "brackets");
  },
);
