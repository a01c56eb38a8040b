import { doubtsOf, failIfAny, toDiagnostic } from "@vigencia/dsl";
import { departuresFromJournal, findRulebook, openRulebook } from "@vigencia/files";
import { phrase } from "../messages.js";
import { type Command, RULES_FLAG } from "./command.js";

export const check: Command<{ rules?: string }> = {
  usage: "check [rulebook]",
  summary: phrase("command.check"),
  flags: [RULES_FLAG],
  examples: ["check co-gas", "check ./my-rules --json"],
  run([reference], { rules }, terminal) {
    const { graph, folders } = openRulebook(findRulebook(reference ?? rules ?? "."));
    failIfAny(doubtsOf(graph));
    const warnings = [...graph.warnings, ...folders.flatMap(departuresFromJournal)];
    const bodies = graph.documents.flatMap(({ definitions }) =>
      definitions.map(({ body }) => body.kind),
    );
    const counts = {
      files: graph.sources.length,
      rules: bodies.filter((kind) => kind === "rule").length,
      inputs: bodies.filter((kind) => kind === "input").length,
    };
    terminal.answer(
      () => ({
        rulebook: graph.name,
        ...counts,
        errors: [],
        warnings: warnings.map((warning) => toDiagnostic(warning, terminal.language)),
      }),
      () =>
        `${terminal.style.green("✓")} ${phrase("checked", { name: graph.name, ...counts, warnings: warnings.length })[terminal.language]}`,
    );
    terminal.remark(warnings, "warning");
    return 0;
  },
};
