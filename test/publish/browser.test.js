import { createServer } from "node:http";
import { extname, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { hasChromium, inspect } from "../support/browser.js";
import { scratch } from "../support/command.js";
import { CHROMIUM } from "../support/programs.js";
import { filesIn, TOWN } from "./town.js";

const SHEET = resolve("rules/co-gas/cases/sheet-2020-09/bill.yaml");
const PHONE = { width: 360, height: 740 };
const TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css" };

let browser;

const fromDisk = (folder) => pathToFileURL(join(folder.path, "site/index.html")).href;

/** A static host, which keeps the site in a subfolder. */
async function fromHost(folder) {
  const files = filesIn(join(folder.path, "site"));
  const server = createServer(({ url }, response) => {
    const name = url.replace("/tariffs/", "") || "index.html";
    response.writeHead(name in files ? 200 : 404, {
      "content-type": TYPES[extname(name)] ?? "text/plain",
      "content-security-policy":
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src data:",
    });
    response.end(files[name]);
  });
  await new Promise((listening) => server.listen(0, "127.0.0.1", listening));
  onTestFinished(() => void server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}/tariffs/`;
}

/** The test fails if the page throws, logs an error, opens a dialog, or asks for anything outside its folder. */
async function visit(url, home = new URL(".", url).href) {
  const page = await browser.newPage({ viewport: PHONE });
  const faults = [];
  page.on("pageerror", (error) => faults.push(error.stack));
  page.on("console", (message) => {
    // axe tries to fetch the style sheets, and the page's policy refuses it.
    const isAxe = /^Connecting to '\S+\.css'/.test(message.text());
    if (message.type() === "error" && !isAxe) faults.push(message.text());
  });
  page.on("dialog", (dialog) => (faults.push(dialog.message()), dialog.dismiss()));
  page.on("request", (request) => request.url().startsWith(home) || faults.push(request.url()));
  onTestFinished(async () => {
    await page.close();
    expect(faults).toEqual([]);
  });
  await page.goto(url);
  return page;
}

const figuresOn = (page) =>
  page
    .locator(".bill tr")
    .evaluateAll((rows) =>
      Object.fromEntries(
        rows.map((row) => [row.cells[0].textContent, row.querySelector("data").value]),
      ),
    );

function published(args, files = TOWN) {
  const folder = scratch(files);
  expect(folder.json(["publish", ...args, "--out", "site"]).data.errors).toBeUndefined();
  return folder;
}

describe.skipIf(!hasChromium)("a published calculator", () => {
  beforeAll(async () => {
    browser = await chromium.launch({ executablePath: CHROMIUM, args: ["--disable-gpu"] });
  });
  afterAll(() => browser.close());

  test.each([
    ["disk", fromDisk],
    ["a static host", fromHost],
  ])("gives the command's figures from %s", async (_, addressOf) => {
    const folder = published([SHEET, "--lang", "es", "--set", "fixed_charge=3000"]);
    const page = await visit(await addressOf(folder));
    const fill = async (market, stratum, typed) => {
      await page.getByLabel("Mercado").selectOption({ label: market });
      await page.getByLabel("Estrato de la vivienda").selectOption({ label: `Estrato ${stratum}` });
      await page.getByLabel("Consumo del mes").fill(typed);
    };
    for (const [market, stratum, typed, consumption] of [
      ["CREG 029/10", 2, "12,5", "12.5"],
      ["CREG 065/08", 1, "33.25", "33.25"],
      ["CREG 058/15", 4, "0", "0"],
      ["CREG 064/08", 6, "1.500,5", "1500.5"],
    ]) {
      await fill(market, stratum, typed);
      const values = Object.entries({ market, stratum, consumption, fixed_charge: 3000 });
      const flags = values.flatMap(([name, value]) => ["--set", `${name}=${value}`]);
      const { results } = folder.json(["run", SHEET, ...flags]).data;
      expect(await figuresOn(page)).toMatchObject({
        "Costo del servicio": results.service_cost.value,
        Subsidio: results.subsidy.value,
        "Total a pagar": results.total.value,
        "Porcentaje de subsidio": results.subsidy_rate.value,
      });
    }
    // 20 m3 at the sheet's 784 and 5 m3 at its 1,660.
    await fill("CREG 014/08", 1, "25");
    expect(await page.getByRole("status").textContent()).toBe("Total a pagar: 23.980 COP");
    await page.getByRole("link", { name: "LEY-1117-2006, Art. 3", exact: true }).first().click();
    const article = page.locator("h2:target, h2:has(~ * > :target)").last();
    expect(await article.textContent()).toMatch(/^ARTÍCULO 3\./);
    await page.goBack();
    await expect.poll(() => figuresOn(page)).toMatchObject({ "Total a pagar": "23980" });
  });

  test.each(["es", "en"])("is accessible on a phone and a desktop, in %s", async (language) => {
    const page = await visit(fromDisk(published([SHEET, "--lang", language])));
    await inspect(page, `calculator-${language}-empty`);
    await page.goto(`${page.url()}#market=CREG+014%2F08&stratum=1&consumption=25`);
    await page.locator(".bill").waitFor();
    await inspect(page, `calculator-${language}-phone`);
    await page.setViewportSize({ width: 1280, height: 720 });
    await inspect(page, `calculator-${language}-desktop`);
    await page.setViewportSize(PHONE);
    await page.getByRole("textbox").fill("1.500");
    await inspect(page, `calculator-${language}-doubt`);
    for (const name of ["contents", "law-ley-1117-2006"]) {
      await page.goto(new URL(`${name}.html`, page.url()).href);
      await inspect(page, `calculator-${language}-${name}`);
    }
  });

  test.each([
    ["disk", fromDisk],
    ["a static host", fromHost],
  ])("keeps its form across its pages and a reload, from %s", async (_, addressOf) => {
    const page = await visit(await addressOf(published([SHEET, "--lang", "es"])));
    await page.getByLabel("Mercado").selectOption({ label: "CREG 014/08" });
    await page.getByLabel("Estrato de la vivienda").selectOption({ label: "Estrato 1" });
    await page.getByLabel("Consumo del mes").fill("25 m³");
    const isKept = () =>
      expect.poll(() => figuresOn(page)).toMatchObject({ "Total a pagar": "23980" });
    for (const link of await page.locator("footer a").all()) {
      await link.click();
      await page.getByRole("link", { name: "Ir a la calculadora" }).click();
      await isKept();
    }
    await page.reload();
    await isKept();
    expect(page.url()).toContain("#market=");
    // A link that someone sent is followed, whatever was typed before.
    await page.goto(new URL("law.html", page.url()).href);
    await page.goto(new URL("index.html#stratum=2", page.url()).href);
    expect(await page.getByLabel("Consumo del mes").inputValue()).toBe("");
  });

  test("keeps its form in a site of the same rules in the other language", async () => {
    const folder = published([SHEET, "--lang", "es"]);
    folder.json(["publish", SHEET, "--lang", "en", "--out", "en"]);
    const page = await visit(fromDisk(folder), pathToFileURL(folder.path).href);
    await page.getByLabel("Consumo del mes").fill("1.234,5");
    await page.goto(new URL("../en/index.html", page.url()).href);
    expect(await page.getByLabel("Gas used in the month").inputValue()).toBe("1.234,5");
  });

  test("says what it assumes, and rounds what runs on", async () => {
    const page = await visit(fromDisk(published([SHEET, "--lang", "es"])));
    await page.goto(`${page.url()}#market=CREG+014%2F08&stratum=1&consumption=25`);
    await page.locator(".bill").waitFor();
    const parts = await page.locator("header, main").allInnerTexts();
    const text = parts.join(" ").replace(/\s+/g, " ");
    // 1 - 784 / 1,961 is 0.6002039...
    expect(text).toMatch(
      /Total a pagar 23\.980 COP.*Porcentaje de subsidio ≈60,02%.*≈ marca una cifra/,
    );
    expect(text).not.toMatch(/\d…|2020-09/);
    const assumed = (await page.locator(".assumed").innerText()).replace(/\s+/g, " ");
    expect(assumed).toMatch(/de esta fecha: septiembre de 2020/);
    expect(assumed).toMatch(
      /Compárelas con las de su factura:.*Cargo por metro cúbico: 1\.660 COP\/m3/,
    );
    expect(assumed).toMatch(/No le pregunta esto, y toma:.*Tipo de usuario: Residencial/);
    expect(assumed).not.toContain("Consumo del mes");
  });

  test.each([
    ["co-power/cases/bill.yaml", "consumption", "150"],
    ["co-gas/cases/formula-2013.yaml", "consumption", "33,3"],
  ])("shows no figure that runs on in the steps of %s", async (path, name, typed) => {
    const folder = published([resolve("rules", path), "--lang", "es", "--ask", name]);
    const page = await visit(`${fromDisk(folder)}#${name}=${typed}`);
    await page.locator(".bill").waitFor();
    for (const fold of await page.locator("summary").all()) await fold.click();
    expect(await page.locator(".total").innerText()).toMatch(/^Total a pagar\s+[\d.]+ COP\s*$/);
    const text = await page.locator("main").innerText();
    expect(text).toMatch(/≈\d/);
    expect(text).not.toMatch(/\d…|,\d{7}/);
  });

  test("tells of a blank's default, of other dates' figures and of a stated assumption", async () => {
    const town = await visit(
      `${fromDisk(published(["private-case.yaml", "--ask", "used,late"]))}#used=1`,
    );
    expect(await town.locator(".assumed").innerText()).toMatch(
      /other dates: Index[^]*left these blank[^]*Paid late: no/i,
    );
    const daily = published(["case.yaml"], {
      "book/rulebook.yaml": `format: 1\nname: rent\nunits: [USD]\nget: [total]
inputs: { rate: { unit: USD/day } }\nrules: { total: { formula: rate * period_days } }\n`,
      "case.yaml": "rulebook: ./book\non: 2020-05-04\nassume: [period]\ninputs: { rate: 2 }\n",
    });
    const page = await visit(`${fromDisk(daily)}#rate=3`);
    expect(await page.locator(".assumed").innerText()).toMatch(
      /4 May 2020[^]*It assumes that .*period/,
    );
  });

  test("offers both readings of a number in doubt", async () => {
    const page = await visit(fromDisk(published(["private-case.yaml", "--ask", "used"])));
    // 100 for each m3, twice by the index.
    for (const [reading, charge] of [
      [/^1235, with no/, "247000"],
      [/^1 and decimals/, "247"],
    ]) {
      await page.getByRole("textbox").fill("1,235");
      await page.getByRole("button", { name: reading }).click();
      await page.reload();
      expect(await figuresOn(page)).toMatchObject({ Charge: charge });
    }
  });

  test("takes its figures away while an entry is wrong or doubtful", async () => {
    const page = await visit(fromDisk(published(["private-case.yaml", "--ask", "used"])));
    for (const [typed, told] of [
      ["1.500", "1500, with no decimals\n1 and decimals (1.50)"],
      ["1,234", "1234, with no decimals\n1 and decimals (1.2340)"],
      ["1.2.3", "only the number"],
      ["1e3", "only the number"],
      ["-4", "below its least value of 0"],
      ["", "fill in: Water used"],
    ]) {
      await page.getByRole("textbox").fill("0.500");
      expect(await figuresOn(page)).toMatchObject({ Charge: "100", Help: "50", Total: "50" });
      await page.getByRole("textbox").fill(typed);
      expect(await page.locator("main").innerText()).toContain(told);
      expect(await page.locator(".bill, .steps").count()).toBe(0);
    }
  });

  test("keeps the answers in its link, and tells of a link that it cannot use", async () => {
    const url = fromDisk(published(["private-case.yaml", "--ask", "stratum,used,late"]));
    const page = await visit(url);
    await page.getByLabel("Stratum").selectOption({ label: "Middle" });
    await page.getByLabel("Water used").fill("2,5");
    await page.getByLabel("Paid late").selectOption({ label: "Yes" });
    // 200 × 2.5 × 2, and the fine.
    expect(await figuresOn(await visit(page.url()))).toMatchObject({ Total: "5000" });
    for (const bad of ["late=maybe", "lat=true", "used=3", "%E0"]) {
      await page.goto(`${url}#stratum=2&used=2&${bad}`);
      await page.getByText("This link has parts").waitFor();
      expect(await page.locator(".bill").count()).toBe(0);
      await page.goto(`${url}#stratum=2&used=2`);
      await expect.poll(() => figuresOn(page)).toMatchObject({ Total: "800" });
    }
  });

  test("shows findings, proposals, reconstructed rules, and why there is no result", async () => {
    const url = fromDisk(published(["private-case.yaml"]));
    const textAt = async (link) => (await visit(link)).locator("main").innerText();
    const text = await textAt(`${url}#town=Norte&stratum=1&used=5000`);
    expect(text).toMatch(/Finding: The bill is above the cap[^]*Warning: .*«Help»/);
    expect(text).toMatch(/Art\. 2.* · reconstructed/);
    expect(await textAt(`${url}#town=Sur&stratum=3&used=1`)).toMatch(
      /cannot give a result[^]*Price/,
    );
    const reform = fromDisk(
      published(["private-case.yaml", "--ask", "used", "--option", "reform"]),
    );
    expect(await textAt(`${reform}#used=1`)).toMatch(/P-2 is a proposal[^]*proposal, not law/);
  });

  test("shows a rulebook's and a visitor's markup as text", async () => {
    const markup = `</script></title><img src=x onerror=alert(1)><!--"'`;
    const quoted = JSON.stringify(markup);
    const folder = published(["case.yaml"], {
      "book/rulebook.yaml": `format: 1\nname: marked\ntitle: ${quoted}\ninputs:
  who: { type: text, label: ${quoted} }
  kind: { type: text, one_of: { a: ${quoted} } }
  motto: { type: text, per: month }\n`,
      "book/r.yaml": `id: ${quoted}\ntitle: ${quoted}\npublished: 2020-01-01\nvalid: { from: 2020-01-01 }
url: "javascript:alert(1)"\nrules:
  greeting: { cite: ${quoted}, note: ${quoted}, formula: if kind = "a" then who else motto }
  again: { cite: Art. 2, formula: motto }\n`,
      "case.yaml": `rulebook: ./book\non: 2020-05\nget: [again, greeting]\ninputs: { who: me, kind: a, motto: ${quoted} }\n`,
    });
    const page = await visit(fromDisk(folder));
    await page.getByRole("combobox").selectOption({ label: markup });
    await page.getByRole("textbox").fill(markup);
    await page.reload();
    expect(await figuresOn(page)).toEqual({ greeting: markup, again: markup });
    const pages = Object.keys(filesIn(join(folder.path, "site"))).filter((name) =>
      name.endsWith(".html"),
    );
    const links = [page.url(), `${page.url()}&${encodeURIComponent(markup)}`];
    for (const link of [...links, ...pages.map((name) => new URL(name, page.url()).href)]) {
      await page.goto(link);
      expect(await page.locator("body").innerText(), link).toContain(markup);
      expect(await page.locator("img, [href^=javascript]").count(), link).toBe(0);
    }
  });
});
