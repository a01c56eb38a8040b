// The timeline against the selection that runs make.
import { addDays, dayOf, formatDay, isPlainInput, parseDay, toTree } from "@vigencia/dsl";
import { bindCase, Prospects, statusOf, timelineOf } from "@vigencia/runtime";
import { describe, expect, test } from "vitest";
import { Session } from "../../packages/runtime/src/3-evaluate/session.ts";
import { hasChromium, inspect } from "../support/browser.js";
import { bundled } from "../support/bundled.js";
import { openToEdit } from "../support/drafting.js";

const GRAPHS = { "co-gas": bundled("co-gas"), "co-power": bundled("co-power") };

/** Made-up customers, who between them meet the conditions of every resolution. */
const CUSTOMERS = [
  { stratum: "1" },
  { stratum: "5" },
  { stratum: "4", customer_class: "commercial" },
  { stratum: "4", customer_class: "industrial", contribution_exempt: "true" },
];
const COMPANIES = {
  "co-gas": { fuel: "natural_gas", charges_approved: "2013-12-31" },
  "co-power": {},
};

/** Both sides of every day on which something begins or ends, and a day in each year. */
function daysOf({ documents }) {
  const ends = documents
    .flatMap((document) => [document, ...document.definitions])
    .flatMap(({ valid }) => (valid ? [valid.from, valid.to] : []))
    .filter(Number.isFinite);
  const yearly = Array.from({ length: 37 }, (_, index) => dayOf(1994 + index, 7, 15));
  return new Set([...ends.flatMap((day) => [-1, 0, 1].map((by) => addDays(day, by))), ...yearly]);
}

/** The definitions that the evaluator picks on a day, for any name and any of the customers. */
function picked(sessions, day) {
  return sessions.flatMap((session) => {
    const { graph, edition } = session.facts;
    return [...graph.names.keys()]
      .filter((name) => !isPlainInput(edition.candidatesOf(name)))
      .flatMap((name) => session.selectionOf({ name, args: [], day })?.winners ?? [])
      .filter(({ definition }) => definition.body.kind !== "repealed");
  });
}

describe.each(Object.keys(GRAPHS))("%s", (book) => {
  const graph = GRAPHS[book];
  test.each([undefined, ...graph.options.keys()])("with the option %s", (option) => {
    const options = option ? { [option]: "true" } : {};
    const factsOf = (inputs) => bindCase(graph, toTree({ options, inputs })).facts;
    const prospects = new Prospects(factsOf({}));
    const disagreements = [];
    for (const day of daysOf(graph)) {
      const sessions = CUSTOMERS.flatMap((each) => [each, { ...each, ...COMPANIES[book] }]).map(
        (inputs) => new Session(factsOf(inputs)),
      );
      const used = picked(sessions, day);
      for (const each of used)
        if (prospects.lossOf(each, day))
          disagreements.push(`${formatDay(day)} ${each.document.id} gives ${each.definition.name}`);
      for (const document of graph.documents.filter(({ base }) => !base)) {
        const { standing, remaining } = statusOf(document, day, prospects);
        const isUsed = used.some((each) => each.document === document);
        const saysUsed = standing === "in-force" || standing === "conditional" || remaining > 0;
        // What holds only under a chosen option may need more of a company than these customers give.
        const isExcused = saysUsed && standing === "conditional" && option !== undefined;
        if (isUsed !== saysUsed && !isExcused)
          disagreements.push(`${formatDay(day)} ${document.id} is ${standing}`);
      }
    }
    expect(disagreements).toEqual([]);
  });
});

test.each([
  ["co-gas", "LEY-1117-2006", "2024-06-30", "in-force"],
  ["co-gas", "LEY-1117-2006", "2027-07-01", "conditional"],
  ["co-gas", "CREG-011-2003", "2013-12-31", "conditional"],
  ["co-gas", "CREG-011-2003", "2014-01-01", "replaced"],
  ["co-gas", "CREG-092-1999", "2000-03-01", "option"],
  ["co-gas", "CREG-092-1999", "2000-03-02", "replaced"],
  ["co-gas", "CREG-007-2000", "2024-06-30", "replaced"],
  ["co-gas", "LEY-2294-2023", "2027-07-01", "ended"],
  ["co-power", "LEY-143-1994", "2010-12-29", "replaced"],
])("%s: %s on %s is %s", (book, id, on, standing) => {
  const entries = timelineOf(bindCase(GRAPHS[book], toTree({})).facts, parseDay(on), "es");
  expect(entries.find((each) => each.id === id).standing).toBe(standing);
});

describe.skipIf(!hasChromium)("on screen", () => {
  test("an extended law has not ended, and a displaced one has", async () => {
    const { page, go, type, sees } = await openToEdit();
    await go("timeline");
    await type("Fecha de efecto", "30/06/2024");
    await sees(/LEY-1117-2006 Vigente [^.]* Prorrogada por LEY-2294-2023/);
    await sees(/CREG-011-2003 Sustituida [^.]* Desplazada por [^.]*CREG-137-2013/);
    const bars = await page.locator(".plot rect title").allTextContents();
    expect(bars.filter((text) => /2003-02-12.*2013-12-31/.test(text))).toHaveLength(1);
    expect(bars.filter((text) => /2007-01-01.*2010-12-31/.test(text))).toEqual([]);
    await inspect(page, "timeline-standing");
  });

  test("a resolution that is incorporated after its term is extended", async () => {
    const { go, type, sees } = await openToEdit({
      "book/rulebook.yaml": "format: 1\nname: book\nget: [price]\n",
      "book/a.yaml":
        "id: A\npublished: 2020-01-01\nvalid: { from: 2020-01-01, to: 2020-12-31 }\nrules: { price: { formula: 1 } }",
      "book/b.yaml":
        "id: B\npublished: 2020-12-01\nvalid: { from: 2021-01-01, to: 2021-12-31 }\nincorporates: [A]",
    });
    await go("timeline");
    await type("Fecha de efecto", "2021");
    await sees("A Vigente Prorrogada por B.");
    await type("Fecha de efecto", "2022");
    await sees("A Terminó");
  });
});
