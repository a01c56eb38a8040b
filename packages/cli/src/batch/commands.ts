import { child, fail } from "@vigencia/dsl";
import { openCase } from "../case-flags.js";
import { CASE_FLAGS, type Command } from "../commands/command.js";
import { refuseThousands } from "../typed-figure.js";
import { phrase, problem } from "./messages.js";
import { caseAndRows } from "./row-flags.js";
import { BATCH_FLAGS, type BatchFlags, runRows } from "./run-rows.js";

const runner =
  (audits: boolean): Command<BatchFlags>["run"] =>
  async (args, flags, terminal) => {
    const [path, rows] = caseAndRows(args);
    const opened = await openCase(path, flags, terminal);
    if (audits && !flags.against && !child(child(opened.tree, "columns"), "against"))
      fail(problem("usage.against", {}));
    if (flags.tolerance) refuseThousands(flags.tolerance, "--tolerance", terminal.language);
    return runRows(opened, rows, { ...flags, audits }, terminal);
  };

export const batch: Command<BatchFlags> = {
  usage: "batch [case] [rows]",
  summary: phrase("command.batch"),
  flags: [...BATCH_FLAGS, ...CASE_FLAGS],
  examples: [
    "batch rules/co-gas/cases/impact-2023/retailer.yaml rules/co-gas/cases/impact-2023/households.csv --out recalculated.xlsx",
    "batch rules/co-gas/cases/impact-2023/retailer.yaml rules/co-gas/cases/impact-2023/households.csv --sum subsidy --weight households --by stratum --summary subsidies.xlsx",
  ],
  run: runner(false),
};

export const audit: Command<BatchFlags> = {
  usage: "audit [case] [rows]",
  summary: phrase("command.audit"),
  flags: [
    {
      usage: "--against <name=heading>",
      help: phrase("flag.against"),
      repeats: true,
    },
    { usage: "--tolerance <amount>", help: phrase("flag.tolerance") },
    ...BATCH_FLAGS,
    ...CASE_FLAGS,
  ],
  examples: [
    "audit rules/co-gas/cases/refund-2024/customer.yaml rules/co-gas/cases/refund-2024/bills.csv --account account --get total --against total=billed_total --tolerance 1 --out audited.csv",
    "audit rules/co-gas/cases/refund-2024/customer.yaml rules/co-gas/cases/refund-2024/bills.csv --account account --get total --against total=billed_total --by month --summary audit.html --seal audit.json",
  ],
  run: runner(true),
};
