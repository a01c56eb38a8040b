import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ASSUMPTION_KINDS } from "@vigencia/runtime";
import { expect, test } from "vitest";
import { scratch } from "../support/command.js";
import { ROOT } from "../support/environment.js";

const read = (path) => readFileSync(join(ROOT, path), "utf8");
const captures = (text, pattern) => [...text.matchAll(pattern)].map((match) => match.slice(1));

/** The YAML blocks of a page that begin with their file's path, as in `# cases/bill.yaml`. */
function filesOf(page) {
  return Object.fromEntries(captures(read(page), /^```yaml\n# (\S+\.yaml)\n(.*?)^```/gms));
}

test("errors.md has a row for every code, and for no other", () => {
  const codes = captures(read("packages/dsl/src/diagnostics/codes.ts"), /"([a-z-]+)"/g).flat();
  const [tables] = read("docs/errors.md").split("## Assumptions");
  const rows = captures(tables, /^\| `([a-z-]+)` /gm).flat();
  expect(codes).toContain("syntax");
  expect(new Set(rows)).toEqual(new Set(codes));
});

test("errors.md has a row for every assumption, and for no other", () => {
  const [, tables] = read("docs/errors.md").split(/## Assumptions|## Diagnostics/);
  const rows = captures(tables, /^\| `([a-z-]+)(?::NAME)?` /gm).flat();
  expect(rows.toSorted()).toEqual(ASSUMPTION_KINDS.toSorted());
});

test.each(["language", "time", "cases"])("the examples in %s.md pass", (page) => {
  const { status, stdout, stderr } = scratch(filesOf(`docs/${page}.md`)).vigencia("test");
  expect(status, stdout + stderr).toBe(0);
});

test("each `formula` → `value` in language.md holds", () => {
  const claims = captures(read("docs/language.md"), /`([^`]+)` → `([^`]+)`/g).map(
    ([formula, value]) => `(${formula}) = ${value}`,
  );
  const { data } = scratch(filesOf("docs/language.md")).json([
    ...["run", "--on", "2024-03"],
    ...claims.flatMap((claim) => ["--get", claim]),
  ]);
  expect(claims.length).toBeGreaterThan(0);
  expect(data.errors).toBeUndefined();
  expect(claims.filter((claim) => data.results[claim].value !== true)).toEqual([]);
});
