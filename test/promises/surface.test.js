// A program written against what a released version documents keeps working.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { scratch } from "../support/command.js";
import { ROOT } from "../support/environment.js";
import { surface } from "./surface.js";

const LIST = join(ROOT, "test/fixtures/surface.txt");

test("what was promised is still there, and what is documented is promised", async () => {
  const promised = existsSync(LIST) ? readFileSync(LIST, "utf8").trim().split(/\r?\n/) : [];
  const { offered, documented } = await surface(scratch());
  expect(
    promised.filter((line) => !offered.has(line)),
    "these were promised, and are gone or changed",
  ).toEqual([]);
  const lines = [...new Set([...promised, ...documented])].sort();
  await expect(
    `${lines.join("\n")}\n`,
    "these are newly documented: run this test with -u to promise them",
  ).toMatchFileSnapshot(LIST);
});
