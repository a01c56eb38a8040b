import { readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { scratch } from "../support/command.js";
import { ROOT } from "../support/environment.js";

/** Compiles against the library's source. An `@ts-expect-error` over a sound line is an error too. */
function errorsIn(folder, program) {
  folder.write("program.mts", program);
  const { config } = ts.readConfigFile(join(ROOT, "tsconfig.json"), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, ROOT);
  const compiled = ts.createProgram([join(folder.path, "program.mts")], {
    ...options,
    noUnusedLocals: false,
    rootDir: "/",
    paths: { ...options.paths, vigencia: [join(ROOT, "packages/library/src/index.ts")] },
  });
  return compiled
    .getSourceFiles()
    .filter(({ fileName }) => fileName.startsWith(folder.path))
    .flatMap((file) => compiled.getSemanticDiagnostics(file))
    .map(
      ({ file, start, messageText }) =>
        `${file.text.slice(start, start + 80)}: ${ts.flattenDiagnosticMessageText(messageText, " ")}`,
    );
}

test("with the types of co-gas, what is misspelt does not compile", () => {
  const folder = scratch();
  folder.vigencia("types co-gas --out gas.mts");
  folder.vigencia("types co-power --out power.mts");
  const program = `
    import { type Decimal, loadRulebook, type Rulebook } from "vigencia";
    import type { Rules } from "./gas.mjs";
    import type { Rules as Power } from "./power.mjs";

    const book = await loadRulebook<Rules>("co-gas");
    const on = "2020-09";
    const { results } = book.evaluate({
      on,
      inputs: { stratum: 5, consumption: { "2020-08": "25 m3", "2020-09..": 31 }, customer_class: "residential" },
      options: { proposal_2021: true },
    });
    const total: Decimal = results.total.value;
    const asked = book.evaluate({ on, get: ["CUv", "exclusive_area"] });
    const isExclusive: boolean = asked.results.exclusive_area.value;
    for await (const { row, results } of book.batch({ on }, [{ id: 7, inputs: { stratum: 1 } }]))
      results?.total.value.plus(row.id);

    // @ts-expect-error an input
    book.evaluate({ on, inputs: { stratun: 5 } });
    // @ts-expect-error an option
    book.evaluate({ on, options: { proposal_2012: true } });
    // @ts-expect-error a text that is not listed
    book.evaluate({ on, inputs: { customer_class: "residental" } });
    // @ts-expect-error a number that is not listed
    book.evaluate({ on, inputs: { stratum: 7 } });
    // @ts-expect-error a value of one period
    book.evaluate({ on, inputs: { customer_class: { "2020": "residental" } } });
    // @ts-expect-error what is asked for
    book.evaluate({ on, get: ["totl"] });
    // @ts-expect-error a result
    results.totl;
    // @ts-expect-error a result that was not asked for
    asked.results.total;
    // @ts-expect-error a row's input
    book.batch({ on }, [{ inputs: { stratum: 1, consumtion: 3 } }]);
    // @ts-expect-error the other rulebook's option
    (await loadRulebook<Power>("co-power")).evaluate({ on, options: { proposal_2021: true } });

    const plain: Rulebook = await loadRulebook("co-gas");
    const awaited: Awaited<ReturnType<typeof loadRulebook>> = plain;
    plain.evaluate({ on, inputs: { anything: 1 }, get: ["total * 2"] }).results.whatever;
    const untyped: Rulebook = book.untyped;
  `;
  expect(errorsIn(folder, program)).toEqual([]);
});

test("labels and units are doc comments, and --check tells when the rules have moved on", () => {
  const folder = scratch();
  const written = () => readFileSync(join(folder.path, "rules.ts"), "utf8");
  const check = () => folder.vigencia("types water --out rules.ts --check").status;
  folder.vigencia("init water");
  expect(check()).toBe(1);
  folder.vigencia("types water --out rules.ts");
  const before = written();
  expect(before).toContain("/** Water used in the month (m3) */\n    consumption: Amount;");
  expect(check()).toBe(0);
  folder.write(
    "water/b.yaml",
    "id: B\npublished: 2024-12-01\nvalid: { from: 2025-01-01 }\nrules: { extra: { formula: 1 } }",
  );
  expect([check(), written()]).toEqual([1, before]);
});

test("a file that the command did not write is left as it is", () => {
  const folder = scratch({ "main.ts": "export const mine = 1;\n" });
  const { status, data } = folder.json("types co-gas --out main.ts");
  expect([status, data.errors[0].code]).toEqual([2, "file"]);
  expect(readFileSync(join(folder.path, "main.ts"), "utf8")).toBe("export const mine = 1;\n");
});
