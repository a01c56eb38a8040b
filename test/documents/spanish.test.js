import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { scratch } from "../support/command.js";
import { textOf } from "../support/documents.js";
import { ROOT } from "../support/environment.js";

const FOLDER = join(ROOT, "rules/co-gas");
const FILES = readdirSync(FOLDER)
  .filter((name) => name.endsWith(".yaml"))
  .map((name) => parse(readFileSync(join(FOLDER, name), "utf8"), { maxAliasCount: -1 }));

const wordsOf = (text) => text.match(/[\p{L}\p{N}_]+/gu) ?? [];

/** The words of the rulebook's keys, formulas and English texts, and those of its Spanish, its symbols and its citations. */
function vocabularies() {
  const foreign = new Set("the of and or if then else with for from to in by otherwise".split(" "));
  // The proposal's filing abbreviates «superior» and «inferior» within a formula, and `abs` is «absoluto».
  const spanish = new Set(["sup", "inf", "abs"]);
  const visit = (value, into) => {
    if (value === null || typeof value !== "object")
      return wordsOf(
        `${value} ${into === spanish ? String(value).replaceAll("_", " ") : ""}`,
      ).forEach((word) => into.add(word.toLowerCase()));
    for (const [key, inner] of Object.entries(value)) {
      visit(key, foreign);
      const isOwn = ["es", "symbol", "cite", "id", "units"].includes(key);
      visit(inner, isOwn ? spanish : key === "en" ? foreign : into);
    }
  };
  visit(FILES, foreign);
  return { foreign, spanish };
}

const { foreign, spanish } = vocabularies();

const SUBJECTS = [
  ...FILES.flatMap(({ id }) => (id ? `--resolution ${id}` : [])),
  "--on 2001-06 --option monthly_charge",
  "--on 2023-06 --option proposal_2021",
];

test.each(SUBJECTS)("document %s --lang es has no English word and no identifier", (subject) => {
  const folder = scratch();
  expect(folder.vigencia(`document co-gas ${subject} --lang es --out x.html`).status).toBe(0);
  const html = readFileSync(join(folder.path, "x.html"), "utf8").split("<main>")[1];
  const words = wordsOf(textOf(html.replaceAll("<", " <")).normalize("NFKC"));
  // A symbol of the law has a capital, or is a letter or two.
  const strays = words.filter(
    (word) =>
      /^[a-z][a-z_\d]{2,}$|^(?:of|or|if|to|in|by)$/.test(word) &&
      foreign.has(word) &&
      !spanish.has(word),
  );
  expect(words.length).toBeGreaterThan(50);
  expect([...new Set(strays)]).toEqual([]);
});
