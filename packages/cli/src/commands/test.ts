import { join } from "node:path";
import {
  compact,
  fail,
  type Language,
  type Mapping,
  positionOf,
  RULEBOOK_FILE,
  toDiagnostic,
  VigenciaError,
} from "@vigencia/dsl";
import {
  caseFilesIn,
  findRulebook,
  type Folder,
  isRulebookFolder,
  isYamlName,
  kindOfPath,
  openRulebook,
  pathsFrom,
  readCaseFile,
  rulebookOfCase,
  withFilesRead,
} from "@vigencia/files";
import { coverageText, verdictText } from "@vigencia/report";
import {
  Coverage,
  examplesOfCase,
  examplesOfRules,
  passed,
  runExample,
  type Verdict,
} from "@vigencia/runtime";
import { phrase, problem } from "../messages.js";
import { type Command, RULES_FLAG } from "./command.js";

/** Runs examples, and keeps each rulebook that they use open, with what they exercised of it. */
class Tester {
  readonly verdicts: Verdict[] = [];
  readonly books = new Map<string, Folder & { coverage: Coverage; whole: boolean }>();

  constructor(private readonly rules: string | undefined) {}

  async target(target: string): Promise<void> {
    const isFile = kindOfPath(target) === "file" || isYamlName(target);
    if (isFile && !target.endsWith(RULEBOOK_FILE)) return this.file(target);
    if (kindOfPath(target) !== "folder" || isRulebookFolder(target))
      return this.rulebook(findRulebook(target));
    for (const path of caseFilesIn(target)) await this.file(path);
  }

  private open(path: string): Folder & { coverage: Coverage; whole: boolean } {
    return (
      this.books.get(path) ??
      this.books
        .set(path, { ...openRulebook(path), coverage: new Coverage(), whole: false })
        .get(path)!
    );
  }

  /** A rulebook's own cases run against it whatever they name, so that a copy is tested as itself. */
  private async rulebook(path: string): Promise<void> {
    const book = this.open(path);
    book.whole = true;
    for (const example of examplesOfRules(book.graph))
      await this.example(pathsFrom(path, example), path);
    for (const file of caseFilesIn(join(path, "cases"))) await this.file(file, path);
  }

  private async file(path: string, rulebook?: string): Promise<void> {
    let tree: Mapping;
    try {
      tree = readCaseFile(path);
    } catch (error) {
      if (!(error instanceof VigenciaError) || !rulebook) throw error;
      return void this.verdicts.push({ at: { file: path }, misses: [], errors: error.problems });
    }
    for (const example of examplesOfCase(tree))
      await this.example(
        example,
        rulebook ??
          (this.rules === undefined ? rulebookOfCase(tree, path) : findRulebook(this.rules)),
      );
  }

  private async example(example: Mapping, rulebook: string): Promise<void> {
    const { graph, coverage } = this.open(rulebook);
    this.verdicts.push(
      await runExample(graph, example, coverage, (tree) => withFilesRead(tree, graph)),
    );
  }
}

function verdictData(verdict: Verdict, language: Language): unknown {
  return compact({
    name: verdict.name?.[language],
    ...(verdict.at && positionOf(verdict.at)),
    passed: passed(verdict),
    misses: verdict.misses.map(({ message, at }) => ({
      message: message[language],
      ...(at && positionOf(at)),
    })),
    errors: verdict.errors.map((error) => toDiagnostic(error, language)),
  });
}

export const test: Command<{ rules?: string }> = {
  usage: "test [rulebook-or-case...]",
  summary: phrase("command.test"),
  flags: [RULES_FLAG],
  examples: ["test co-gas", "test my-rules/cases/bill.yaml"],
  async run(targets, { rules }, terminal) {
    const tester = new Tester(rules);
    for (const target of targets.length > 0 ? targets : [findRulebook(rules ?? ".")])
      await tester.target(target!);
    const { verdicts } = tester;
    if (verdicts.length === 0) fail(problem("missing-key.examples", {}));
    const { language, style } = terminal;
    const tallies = [...tester.books.values()]
      .filter(({ whole }) => whole)
      .map(({ graph, coverage }) => ({ rulebook: graph.name, tally: coverage.tally(graph) }));
    const counts = {
      passed: verdicts.filter(passed).length,
      failed: verdicts.filter((verdict) => !passed(verdict)).length,
    };
    terminal.answer(
      () => ({
        ...counts,
        examples: verdicts.map((verdict) => verdictData(verdict, language)),
        coverage: tallies.map(({ rulebook, tally }) => ({
          rulebook,
          ...Object.fromEntries(
            Object.entries(tally).map(([part, { total, missed }]) => [
              part,
              {
                total,
                exercised: total - missed.length,
                missed: missed.map(({ at, ...item }) => ({ ...item, ...positionOf(at) })),
              },
            ]),
          ),
        })),
      }),
      () =>
        [
          ...verdicts.map((verdict) => verdictText(verdict, style)),
          "",
          ...tallies.map(({ tally }) => coverageText(tally, style)),
          style.bold(phrase("tested", counts)[language]),
        ].join("\n"),
    );
    return counts.failed > 0 ? 1 : 0;
  },
};
