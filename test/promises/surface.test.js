// A program written against a released version keeps working.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { scratch } from "../support/command.js";
import { ROOT } from "../support/environment.js";
import { surface } from "./surface.js";

/** A caller does not see which options a function takes apart. Their type is listed by itself. */
const withoutParts = (line) => line.replace(/(?<=[( ])(?:\{ [\w, ]+ \}|options)\?: /, "options?: ");

/** TypeScript lists a union's words in the order in which it first met them anywhere. */
const asCalled = (line) =>
  withoutParts(line).replace(/"\w+"(?: \| "\w+")+/g, (words) =>
    words.split(" | ").sort().join(" | "),
  );

test("the public surface is the one that was promised", async () => {
  const listed = readFileSync(join(ROOT, "test/fixtures/surface.txt"), "utf8");
  const promised = listed.trim().split("\n").map(asCalled);
  const found = (await surface(scratch())).map(asCalled);
  expect(
    promised.filter((line) => !found.includes(line)),
    "these were promised, and are gone or changed",
  ).toEqual([]);
  expect(
    found.filter((line) => !promised.includes(line)),
    "these are new: add them to surface.txt if they are to be kept for good",
  ).toEqual([]);
});
