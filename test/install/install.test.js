// Installs the last commit as a stranger would, into an empty folder, with npm alone.
import { execFileSync, execSync, spawn } from "node:child_process";
import { once } from "node:events";
import {
  copyFileSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";
import { chromium } from "playwright-core";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { CHROMIUM } from "../support/programs.js";
import { ROOT } from "../support/environment.js";

const scratch = mkdtempSync(join(tmpdir(), "vigencia-install-"));
const clone = join(scratch, "clone");
const shell = (command, cwd) => execSync(command, { cwd, encoding: "utf8", stdio: "pipe" });

beforeAll(() => void execFileSync("git", ["clone", "--quiet", ROOT, clone]));
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

async function newPage() {
  const browser = await chromium.launch({ executablePath: CHROMIUM });
  onTestFinished(() => browser.close());
  return browser.newPage({ locale: "en" });
}

const SOURCES = {
  tarball: () => join(clone, JSON.parse(shell("npm pack --json", clone))[0].filename),
  git: () => `git+${pathToFileURL(clone)}`,
};

describe.each(Object.keys(SOURCES))("from a %s", (source) => {
  const cwd = join(scratch, source);
  const installed = join(cwd, "node_modules/vigencia");
  beforeAll(() => {
    mkdirSync(cwd);
    writeFileSync(join(cwd, "package.json"), '{ "type": "module", "private": true }');
    shell(`npm install --no-audit --no-fund "${SOURCES[source]()}"`, cwd);
  });

  test("the command runs the September 2020 bill, and writes its report", () => {
    const bill = "node_modules/vigencia/rules/co-gas/cases/sheet-2020-09/bill.yaml";
    expect(JSON.parse(shell(`npx --no vigencia run ${bill} --json`, cwd)).results.total.value).toBe(
      "23980",
    );
    shell(`npx --no vigencia explain ${bill} --out report.html`, cwd);
    expect(readFileSync(join(cwd, "report.html"), "utf8")).toContain("<math");
  });

  test("serve shows the studio, and its threads compute", async () => {
    const server = spawn(join(cwd, "node_modules/.bin/vigencia"), ["serve", "--port", "0"], {
      cwd,
    });
    onTestFinished(() => void server.kill());
    const [url] = await once(server.stdout.setEncoding("utf8"), "data");
    const page = await newPage();
    await page.goto(`${url.trim()}/#/calculate`);
    await page.getByLabel("Start from").selectOption("cases/sheet-2020-09/bill.yaml");
    expect(await page.getByRole("button", { name: /^Total to pay 2/ }).innerText()).toContain(
      "23,980",
    );
  });

  test("a strict TypeScript project, with no types of Node's, compiles and runs", () => {
    copyFileSync(join(import.meta.dirname, "consumer.ts"), join(cwd, "consumer.ts"));
    const tsc = `"${process.execPath}" "${join(ROOT, "node_modules/typescript/bin/tsc")}" consumer.ts --strict --target es2022`;
    shell(`${tsc} --module preserve --moduleResolution bundler --noEmit`, cwd);
    shell(`${tsc} --module nodenext`, cwd);
    expect(JSON.parse(shell("node consumer.js", cwd))).toEqual(["23980", true, "missing-input"]);
  });

  test("vigencia/core bundles for a browser, and computes there", async () => {
    const contents = `import { compileRulebook } from "vigencia/core";
      const book = compileRulebook({ "rulebook.yaml": "format: 1\\nname: one" });
      document.title = book.evaluate({ on: "2024", get: ["0.1 + 0.2"] }).results["0.1 + 0.2"].value;`;
    const { outputFiles } = await build({
      stdin: { contents, resolveDir: cwd },
      bundle: true,
      platform: "browser",
      write: false,
    });
    const page = await newPage();
    await page.addScriptTag({ content: outputFiles[0].text });
    expect(await page.title()).toBe("0.3");
  });

  test("the package holds the product and nothing else", () => {
    expect(readdirSync(installed).sort()).toEqual(
      "LICENSE README.md bin dist package.json rules schema starter".split(" "),
    );
    const paths = readdirSync(installed, { recursive: true });
    expect(
      paths.filter((path) => /(^|[\\/])\.|\.test\.|\.map$|(?<!\.d)\.tsx?$/.test(path)),
    ).toEqual([]);
    for (const path of paths.filter((each) => /\.(c?js|ts|graph|txt)$/.test(each)))
      expect(readFileSync(join(installed, path), "latin1").includes(scratch), path).toBe(false);
    expect(readFileSync(join(installed, "dist/THIRD-PARTY-LICENSES.txt"), "utf8")).toMatch(
      /^chevrotain [^]*^fastify [^]*^react /m,
    );
  });
});
