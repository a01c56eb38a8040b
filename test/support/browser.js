// Drives the studio in a real Chromium.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import axe from "axe-core";
import { chromium } from "playwright-core";
import { expect, onTestFinished } from "vitest";
import { CHROMIUM as executablePath } from "./programs.js";
import { startServer } from "./server.js";

export const hasChromium = executablePath !== undefined;

/** How long to wait for what comes only once every example of a bundled rulebook has run. */
export const ALL_EXAMPLES = { timeout: 120_000 };

/** This takes the place of Playwright's own list, so it begins with what of that a test relies on. */
const UNWANTED_FEATURES = [
  ["AvoidUnnecessaryBeforeUnloadCheckSync", "DestroyProfileOnBrowserClose", "PaintHolding"],
  ["HttpsUpgrades", "MediaRouter", "NetworkTimeServiceQuerying", "OptimizationHints", "Translate"],
  // With each new page, Chromium would draw its own toolbar in a process that costs as much as the page.
  ["WebUIOmniboxPopup", "WebUIOmniboxAimPopup", "WebUIOmniboxFullPopup", "InitialWebUI"],
  ["WebUIReloadButton", "PreloadTopChromeWebUI", "SpareRendererForSitePerProcess", "AimEnabled"],
].flat();
const FLAGS = ["--disable-gpu", "--disable-quic", `--disable-features=${UNWANTED_FEATURES}`];

/** One for each worker of the tests. Playwright ends it with the worker. */
let browser;

/** Notes whatever a page throws, breaks of its content security policy, or asks of another origin. */
function watch(page, origin, faults) {
  page.setDefaultTimeout(30_000);
  page.on("pageerror", (error) => faults.push(error.stack));
  page.on(
    "console",
    (message) => /Content Security/.test(message.text()) && faults.push(message.text()),
  );
  page.on(
    "request",
    (request) =>
      new URL(request.url()).origin === origin ||
      request.url().startsWith("data:") ||
      faults.push(request.url()),
  );
}

/**
 * Serves a rulebook from a scratch folder, and opens it on a small laptop's screen. The test fails
 * on anything that `watch` notes.
 */
export async function openStudio(folder, args = [], locale = "en-US") {
  // On a busy machine, a bundled rulebook's examples can take longer than a request may by default.
  const flags = ["--timeout", "120", ...args];
  let server = await startServer(flags, { cwd: folder.path });
  const { url } = server;
  const { origin, port } = new URL(url);
  browser ??= chromium.launch({ executablePath, args: FLAGS });
  const contexts = [];
  const faults = [];
  const visit = async (context, address = url) => {
    const page = await context.newPage();
    watch(page, origin, faults);
    await page.goto(address);
    await page.locator("h1").waitFor();
    return actionsOn(page, folder);
  };
  const anotherBrowser = async () => {
    const viewport = { width: 1366, height: 768 };
    contexts.push(await (await browser).newContext({ locale, viewport }));
    return visit(contexts.at(-1));
  };
  onTestFinished(async ({ task }) => {
    const [page] = contexts[0]?.pages() ?? [];
    if (page && task.result.state === "fail") await photograph(page, "failed");
    await Promise.all(contexts.map((context) => context.close()));
    await server.stop();
    expect(faults).toEqual([]);
  });
  return {
    ...(await anotherBrowser()),
    url,
    /** It shares the first page's storage. */
    anotherTab: (address) => visit(contexts[0], address),
    anotherBrowser,
    /** Stops the server, and starts it again at the same address. */
    async restart() {
      await server.stop();
      server = await startServer([...flags, "--port", port], { cwd: folder.path });
    },
  };
}

function actionsOn(page, folder) {
  const named = (role, name) => page.getByRole(role, { name, exact: typeof name === "string" });
  const inFront = async (role, name) =>
    (await page.getByRole("dialog").count()) > 0
      ? page.getByRole("dialog").locator(named(role, name))
      : named(role, name);
  return {
    page,
    named,
    click: async (name, role = "button") => (await inFront(role, name)).first().click(),
    open: (screen) => page.getByRole("banner").getByRole("link", { name: screen }).first().click(),
    choose: async (name, label) => (await inFront("combobox", name)).last().selectOption({ label }),
    /** Replaces a field's text, key by key. */
    async type(name, text, field) {
      await (field ?? (await inFront("textbox", name)).first()).click();
      await page.keyboard.press("ControlOrMeta+a");
      await page.keyboard.press("Delete");
      await page.keyboard.type(text);
    },
    /** Waits until the page says it. */
    sees: (text, wait) =>
      expect
        .poll(async () => (await page.locator("body").innerText()).replace(/\s+/g, " "), wait)
        .toMatch(text),
    async download(name) {
      const [file] = await Promise.all([
        page.waitForEvent("download"),
        named("button", name).click(),
      ]);
      const path = join(folder.path, file.suggestedFilename());
      await file.saveAs(path);
      return { name: file.suggestedFilename(), text: readFileSync(path, "utf8"), path };
    },
  };
}

/** Saves a picture of the page, if VIGENCIA_SCREENSHOTS names a folder. */
async function photograph(page, name) {
  const folder = process.env.VIGENCIA_SCREENSHOTS;
  const fullPage = (await page.getByRole("dialog").count()) === 0;
  if (folder) await page.screenshot({ path: join(folder, `${name}.png`), fullPage });
}

/** Holds the screen as it stands to all of axe's rules, and to the window's width. */
export async function inspect(page, name) {
  // A page that has just been loaded draws its screen only once the server has answered.
  await page.locator("h1").first().waitFor({ state: "attached" });
  await page.locator("[aria-busy=true]").waitFor({ state: "detached" });
  await photograph(page, name);
  if (!(await page.evaluate("'axe' in window"))) await page.evaluate(axe.source);
  // Every rule runs. Only the nodes that pass are left undescribed, which is most of the work.
  const violations = await page.evaluate(
    "axe.run({ resultTypes: ['violations'] }).then((found) => found.violations)",
  );
  expect
    .soft(
      violations.map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`),
      name,
    )
    .toEqual([]);
  expect
    .soft(await page.evaluate("document.documentElement.scrollWidth - innerWidth"), name)
    .toBeLessThanOrEqual(0);
}
