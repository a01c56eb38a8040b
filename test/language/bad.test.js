// Each document of bad/*.yaml is a rulebook (see `filesOf`) that must not load, or one that loads
// and a `case` that it must refuse. `errors` lists every error, as its code and, where stated,
// its line and column. The full messages are recorded beside it, in both languages.
import { compile, failIfAny, readYaml } from "@vigencia/dsl";
import { problemsText, styleOf } from "@vigencia/report";
import { bindCase, runCase } from "@vigencia/runtime";
import { describe, expect, test } from "vitest";
import { attempt, dataFiles, documentsOf, filesOf } from "./runner.js";

const IN_SPANISH_TOO = ["cases.yaml", "tables.yaml", "types.yaml"];

function refusalOf(document) {
  const load = () =>
    compile(Object.entries(filesOf(document)).map(([name, text]) => ({ name, text })));
  if (!document.case) return attempt(load).error;
  const graph = load();
  return attempt(() => {
    const problems = [];
    const tree = readYaml({ name: "case.yaml", text: document.case }, problems);
    failIfAny(problems);
    runCase(bindCase(graph, tree));
  }).error;
}

describe.each(dataFiles("bad", ".yaml"))("$name", ({ name, text }) => {
  const documents = documentsOf(text);

  test.each(documents)("$name", (document) => {
    const found = refusalOf(document)?.diagnostics.map(({ code, line, column }, index) =>
      document.errors[index]?.includes(" ") ? `${code} ${line}:${column}` : code,
    );
    expect(found).toEqual(document.errors);
  });

  test.each(IN_SPANISH_TOO.includes(name) ? ["en", "es"] : ["en"])("wording: %s", (language) => {
    const messages = documents.map((document) => {
      const problems = refusalOf(document)?.problems ?? [];
      return `# ${document.name}\n\n${problemsText(problems, "error", styleOf({ language }, false))}\n`;
    });
    const record = `bad/${name.replace(/yaml$/, `${language}.txt`)}`;
    return expect(messages.join("\n")).toMatchFileSnapshot(record);
  });
});
