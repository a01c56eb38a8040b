import { ESLint } from "eslint";
import typescript from "typescript-eslint";
import { expect, test } from "vitest";
import { ROOT } from "../support/environment.js";

// These rules need no types, and a file that is not on disk has none.
const eslint = new ESLint({ cwd: ROOT, overrideConfig: typescript.configs.disableTypeChecked });

async function brokenRules(name, code) {
  const [{ messages }] = await eslint.lintText(code, { filePath: `packages/${name}/src/probe.ts` });
  return messages.map(({ ruleId }) => ruleId);
}

test.each([
  ["dsl", "@vigencia/runtime"],
  ["runtime", "@vigencia/files"],
  ["report", "@vigencia/cli"],
  ["runtime", "@vigencia/dsl/src/compile.js"],
  ["runtime", "../../dsl/src/compile.js"],
  ["dsl", "node:fs"],
  ["dsl", "fs"],
  ["runtime", "node:path"],
])("%s may not import %s", async (name, module) => {
  expect(await brokenRules(name, `import "${module}";`)).toEqual(["no-restricted-imports"]);
});

test.each([
  ["runtime", "@vigencia/dsl"],
  ["files", "node:fs"],
])("%s may import %s", async (name, module) => {
  expect(await brokenRules(name, `import "${module}";`)).toEqual([]);
});

test("runtime may not read the clock", async () => {
  expect(await brokenRules("runtime", "export const now = Date.now();")).toEqual([
    "no-restricted-syntax",
  ]);
});
