import { join } from "node:path";
import { type Label, toDiagnostic } from "@vigencia/dsl";
import { type Site, siteOf, titleOfData, writeSite } from "@vigencia/files";
import type { Voice } from "@vigencia/report";
import { bindCase, type BoundCase } from "@vigencia/runtime";
import { type CaseFlags, openCase } from "../case-flags.js";
import { CASE_FLAGS, type Command } from "../commands/command.js";
import type { Status } from "../terminal.js";
import { phrase } from "./messages.js";

interface PublishFlags extends CaseFlags {
  readonly out: string;
  readonly ask?: readonly string[];
}

function disclosureLines({ disclosure }: Site, { questions }: BoundCase, voice: Voice): Label[] {
  const titles = (names: readonly string[]): string =>
    names.map((name) => voice.title(name)).join(", ");
  const data = disclosure.data.map(({ name, by, values }) => {
    const filling = { name: titleOfData(name, voice), values, by: titles(by) };
    return phrase(by.length > 0 ? "column" : "input", filling);
  });
  return [
    phrase("asked", { names: titles(disclosure.asked) }),
    phrase("results", { names: questions.map((each) => voice.question(each)).join(", ") }),
    phrase(data.length > 0 ? "data" : "noData"),
    ...data,
    phrase("rules", { files: disclosure.rules.join(", ") }),
  ];
}

export const publish: Command<PublishFlags> = {
  usage: "publish <case>",
  summary: phrase("command"),
  flags: [
    { usage: "--out <folder>", help: phrase("flag.out"), required: true },
    { usage: "--ask <name>", help: phrase("flag.ask"), repeats: true },
    ...CASE_FLAGS,
  ],
  examples: [
    "publish my-rules/cases/bill.yaml --out site --lang es",
    "publish rules/co-gas/cases/sheet-2020-09/bill.yaml --out site --ask stratum --ask consumption --set fixed_charge=2500",
  ],
  async run([path], flags, terminal): Promise<Status> {
    const { language } = terminal;
    const { folder, tree, voice } = await openCase(path, flags, terminal);
    const bound = bindCase(folder.graph, tree);
    const ask = flags.ask?.flatMap((names) => names.normalize("NFC").split(","));
    const site = await siteOf(bound, {
      language,
      ask: ask?.map((name) => name.trim()),
      strict: flags.strict,
    });
    const others = await writeSite(flags.out, site);
    terminal.answer(
      () => ({
        folder: flags.out,
        files: [...site.files.keys()].sort(),
        other_files: others,
        ...site.disclosure,
        findings: site.findings.map((each) => toDiagnostic(each, language)),
        warnings: site.warnings.map((each) => toDiagnostic(each, language)),
      }),
      () =>
        [
          phrase("published", { page: join(flags.out, "index.html") }),
          ...disclosureLines(site, bound, voice),
          ...(others.length > 0 ? [phrase("others", { files: others.join(", ") })] : []),
        ]
          .map((line) => line[language])
          .join("\n"),
    );
    terminal.remark(site.findings, "finding");
    terminal.remark(site.warnings, "warning");
    return site.findings.length > 0 ? 1 : 0;
  },
};
