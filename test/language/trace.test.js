import { compileRulebook } from "vigencia";
import { expect, test } from "vitest";
import { filesOf } from "./runner.js";

test("a chain of 5,000 rules is computed and traced", () => {
  const links = Array.from({ length: 4999 }, (_, n) => `  r${n}: { formula: r${n + 1} + 1 }\n`);
  const rulebook = `rules:\n${links.join("")}  r4999: { formula: 1 }\n`;
  const run = compileRulebook(filesOf({ rulebook })).evaluate({ on: "2020", get: ["r0"] });
  expect(run.results.r0.value.toFixed()).toBe("5000");
  expect(run.trace).toHaveLength(5000);
  expect(run.trace.at(-1).substituted).toBe("4999 + 1");
});

test("a recurrence over 1,200 months is computed and traced", () => {
  const rulebook = { rules: { x: { per: "month", formula: "x[m-1] + month(date)" } } };
  const run = compileRulebook(filesOf({ rulebook })).evaluate({
    on: "2099-12",
    get: ["x"],
    inputs: { x: { "1999-12": 0 } },
  });
  // The numbers of a year's months add up to 78.
  expect(run.results.x.value.toFixed()).toBe("7800");
  expect(run.trace).toHaveLength(1201);
});

test("a trace keeps the decimals that a rounded result hides", () => {
  const rulebook = { inputs: { a: {} }, rules: { x: { formula: "round(a + a)" } } };
  const book = compileRulebook(filesOf({ rulebook }));
  const { trace } = book.evaluate({ on: "2020", get: ["x"], inputs: { a: "10.4" } });
  expect(trace.at(-1)).toMatchObject({ substituted: "round(10.4 + 10.4)", value: "21" });
});
