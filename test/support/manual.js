// The pages of the manual, and the blocks of code in them.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "./environment.js";

export const PAGES = [
  "README.md",
  ...readdirSync(join(ROOT, "docs"))
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];

export const read = (page) => readFileSync(join(ROOT, page), "utf8");

export const blocksOf = (page) =>
  [...read(page).matchAll(/^```(\w+)\n(.*?)^```/gms)].map(([, kind, text]) => ({ kind, text }));

/** A page's JavaScript blocks, as one program. */
export const programOf = (page) =>
  blocksOf(page)
    .flatMap(({ kind, text }) => (kind === "js" ? text : []))
    .join("");
