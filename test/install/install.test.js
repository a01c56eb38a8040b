// Installs the last commit as a stranger would, into an empty folder, with npm alone.
import { execFileSync, execSync, spawn, spawnSync } from "node:child_process";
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
import { basename, join } from "node:path";
import { pathToFileURL } from "node:url";
import { read, write } from "@e965/xlsx";
import { build } from "esbuild";
import { chromium } from "playwright-core";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { startEditor } from "../support/editor.js";
import { PAGES, programOf } from "../support/manual.js";
import { CHROMIUM } from "../support/programs.js";
import { ROOT } from "../support/environment.js";

const { engines } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
const scratch = mkdtempSync(join(tmpdir(), "vigencia-install-"));
const clone = join(scratch, "clone");
const TSC = `"${process.execPath}" "${join(ROOT, "node_modules/typescript/bin/tsc")}" --strict --target es2022`;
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
    shell("npx --no vigencia document co-gas --on 2020-09 --out law.docx", cwd);
    expect(readFileSync(join(cwd, "law.docx"), "latin1")).toContain("word/document.xml");
  });

  test("the command runs an electricity bill", () => {
    const bill = "node_modules/vigencia/rules/co-power/cases/bill.yaml";
    const { results } = JSON.parse(shell(`npx --no vigencia run ${bill} --json`, cwd));
    expect(results.total.value).toBe("75188");
  });

  // Bytecode from one release of Node has crashed another with the same V8.
  describe.each(source === "tarball" ? ["on another Node"] : [])("%s", () => {
    const [oldest, oldestOfNext] = engines.node.match(/[\d.]+/g);
    const runOn = (version) => {
      const home = join(scratch, `node-${version}`);
      mkdirSync(home);
      shell(`npm install --no-audit --no-fund --prefix . node@${version}`, home);
      const node = join(home, "node_modules/node/bin/node");
      return (args) =>
        spawnSync(node, [join(installed, "bin/vigencia.cjs"), ...args], { encoding: "utf8" });
    };

    test.each([oldest, oldestOfNext, "24"])("%s runs a bill and a workbook", (version) => {
      const run = runOn(version);
      const bill = run(["run", join(installed, "rules/co-gas/cases/sheet-2020-09/bill.yaml")]);
      expect([bill.status, bill.stdout]).toEqual([0, expect.stringContaining("23,980")]);
      const sample = join(ROOT, "test/files/untidy/merged-cell");
      const xls = join(scratch, "bills.xls");
      const book = read(readFileSync(join(sample, "bills.xlsx")), { cellNF: true });
      writeFileSync(xls, write(book, { bookType: "xls", type: "buffer" }));
      for (const bills of [join(sample, "bills.xlsx"), xls]) {
        const flags = ["--against", "total=Facturado", "--json"];
        const { stdout } = run(["audit", join(sample, "case.yaml"), bills, ...flags]);
        expect(JSON.parse(stdout).matched).toBe(2);
      }
    });

    test.each(["18", "22.1.0"])("%s gets one line, and status 2", (version) => {
      const { status, stderr } = runOn(version)(["--version"]);
      expect([status, stderr]).toEqual([2, expect.stringMatching(/^Vigencia needs Node .*\n$/)]);
    });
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
    expect(
      await page.getByRole("button", { name: /^Total to pay 2/, pressed: true }).innerText(),
    ).toContain("23,980");
  });

  test("publish writes a calculator that computes from disk", async () => {
    shell("npx --no vigencia init published", cwd);
    shell("npx --no vigencia publish published/cases/bill.yaml --out site", cwd);
    const page = await newPage();
    await page.goto(pathToFileURL(join(cwd, "site/index.html")).href);
    await page.getByLabel("Water used in the month").fill("30");
    // 5.50 + 15 × 0.80 + 15 × 1.20
    await expect
      .poll(() => page.getByRole("status").textContent(), { timeout: 30_000 })
      .toContain("35.50");
  });

  test("lsp marks a misspelt name in a file that is not saved", async () => {
    shell("npx --no vigencia init edited", cwd);
    const editor = await startEditor(cwd, { bin: join(installed, "bin/vigencia.cjs") });
    const file = join("edited", "res-001-2024.yaml");
    const faulty = editor.textOf(file).replace("+ usage_charge", "+ usage_chrage");
    const found = await editor.diagnostics(file, 1, () => editor.open(file, faulty));
    expect(await editor.stop()).toBe(0);
    expect(found).toMatchObject([{ code: "unknown-name", text: "usage_chrage" }]);
  });

  test("a strict TypeScript project, with no types of Node's, compiles and runs", () => {
    copyFileSync(join(import.meta.dirname, "consumer.ts"), join(cwd, "consumer.ts"));
    shell("npx --no vigencia types co-gas --out gas-rules.ts", cwd);
    shell(`${TSC} consumer.ts --module preserve --moduleResolution bundler --noEmit`, cwd);
    shell(`${TSC} consumer.ts --module nodenext`, cwd);
    expect(JSON.parse(shell("node consumer.js", cwd))).toEqual({
      total: "23980",
      verified: true,
      code: "missing-input",
      rate: "0.20",
      typedRate: "0.20",
      page: "<!doctype html>",
      sheet: "PK",
    });
  });

  test("the manual's programs are strict TypeScript too", () => {
    const names = PAGES.filter(programOf).map((page) => {
      const name = `manual-${basename(page, ".md")}.ts`;
      writeFileSync(join(cwd, name), programOf(page));
      return name;
    });
    expect(names).toContain("manual-README.ts");
    const { stdout } = spawnSync(`${TSC} ${names.join(" ")} --module nodenext --noEmit`, {
      cwd,
      shell: true,
      encoding: "utf8",
    });
    expect(stdout).toBe("");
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
      "CHANGELOG.md LICENSE README.md bin dist package.json rules schema starter".split(" "),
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
