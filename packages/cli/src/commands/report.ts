import { formatOf, protectInputs, writeWhole } from "@vigencia/files";
import { DECLARED_FORMATS, declaredFile } from "@vigencia/report";
import { bindCase, fillReport, remarksOf, reportData } from "@vigencia/runtime";
import { type CaseFlags, openCase } from "../case-flags.js";
import { phrase } from "../messages.js";
import type { Status } from "../terminal.js";
import { CASE_FLAGS, type Command } from "./command.js";

export const report: Command<CaseFlags & { out?: string }> = {
  usage: "report <name> [case]",
  summary: phrase("command.report"),
  flags: [
    ...CASE_FLAGS.filter(({ usage }) => !usage.startsWith("--get")),
    { usage: "--out <file>", help: phrase("flag.reportOut") },
  ],
  examples: [
    "report tariff_sheet rules/co-power/cases/sheet.yaml --out sheet.html",
    "report monthly_filing rules/co-gas/cases/market-2023.yaml --option proposal_2021 --out filing.xlsx --lang es",
  ],
  async run([name, path], flags, terminal): Promise<Status> {
    const { language } = terminal;
    const format = flags.out === undefined ? "md" : formatOf(flags.out, DECLARED_FORMATS);
    const { folder, tree, files } = await openCase(path, flags, terminal);
    const filled = fillReport(name!, bindCase(folder.graph, tree), flags);
    const content = declaredFile(filled, format, terminal.style);
    if (flags.out !== undefined) {
      protectInputs(flags.out, files);
      writeWhole(flags.out, content);
    }
    terminal.answer(
      () => reportData(filled, language),
      () =>
        flags.out === undefined
          ? String(content).trimEnd()
          : phrase("written", { path: flags.out })[language],
    );
    const findings = remarksOf(filled, "findings");
    terminal.remark(findings, "finding");
    terminal.remark(remarksOf(filled, "warnings"), "warning");
    return findings.length > 0 ? 1 : 0;
  },
};
