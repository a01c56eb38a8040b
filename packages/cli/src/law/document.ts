import { type Document, fail, type Graph } from "@vigencia/dsl";
import { formatOf, protectInputs, withFilesRead, writeWhole } from "@vigencia/files";
import {
  consolidatedPage,
  PAGE_FORMATS,
  pageFile,
  resolutionPage,
  verdictText,
} from "@vigencia/report";
import {
  bindCase,
  examplesOfRules,
  lawViewOf,
  passed,
  resolutionOf,
  runExample,
  type Verdict,
} from "@vigencia/runtime";
import { type CaseFlags, openCase } from "../case-flags.js";
import { type Command, VIEW_FLAGS } from "../commands/command.js";
import { phrase as shared } from "../messages.js";
import type { Status } from "../terminal.js";
import { phrase, problem } from "./messages.js";

interface DocumentFlags extends CaseFlags {
  readonly resolution?: string;
  readonly out?: string;
}

/** A document prints the figures that its examples state, so they are held to the rules. */
async function failingExamples(resolution: Document, graph: Graph): Promise<Verdict[]> {
  const own = new Set(resolution.examples.map(({ at }) => at));
  const verdicts: Verdict[] = [];
  // Those of an extended rulebook state that rulebook's figures, and are left out.
  for (const example of examplesOfRules(graph).filter(({ at }) => own.has(at)))
    verdicts.push(
      await runExample(graph, example, undefined, (tree) => withFilesRead(tree, graph)),
    );
  return verdicts.filter((verdict) => !passed(verdict));
}

export const document: Command<DocumentFlags> = {
  usage: "document [rulebook]",
  summary: phrase("command.document"),
  flags: [
    { usage: "--resolution <id>", help: phrase("flag.resolution") },
    ...VIEW_FLAGS,
    { usage: "--out <file>", help: phrase("flag.out") },
  ],
  examples: [
    "document co-gas --resolution CREG-137-2013 --out resolution.docx --lang es",
    "document co-gas --on 2020-09 --out consolidated.html",
    "document co-gas --on 2023-06 --option proposal_2021 --out proposed.md",
  ],
  async run([reference], flags, terminal): Promise<Status> {
    const { resolution: id, out } = flags;
    const { language } = terminal;
    const dayFlag = (["on", "option"] as const).find((key) => flags[key] !== undefined);
    if (id === undefined && flags.on === undefined) fail(problem("usage.subject", {}));
    if (id !== undefined && dayFlag) fail(problem("usage.bothSubjects", { flag: `--${dayFlag}` }));
    const format = out === undefined ? "md" : formatOf(out, PAGE_FORMATS);
    const rules = reference ?? flags.rules;
    const { folder, tree, voice, files } = await openCase(undefined, { ...flags, rules }, terminal);
    const { graph } = folder;
    if (out !== undefined) protectInputs(out, files);
    const resolution = id === undefined ? undefined : resolutionOf(id, bindCase(graph, tree).facts);
    const view = resolution ? undefined : lawViewOf(graph, tree);
    const page = view
      ? consolidatedPage(view.facts, view.day, voice)
      : resolutionPage(resolution!, voice, { blanks: true });
    const failing = resolution ? await failingExamples(resolution, graph) : [];
    const content = await pageFile(page, format);
    if (out !== undefined) writeWhole(out, content);
    terminal.answer(
      () => ({
        title: page.title,
        ...(out === undefined ? { text: content } : { out }),
        failing_examples: failing.length,
      }),
      () =>
        out === undefined ? String(content).trimEnd() : shared("written", { path: out })[language],
    );
    if (failing.length === 0) return 0;
    const told = failing.map((verdict) => verdictText(verdict, terminal.messageStyle));
    terminal.tell(["", phrase("examplesFail")[language], ...told].join("\n"));
    return 1;
  },
};
