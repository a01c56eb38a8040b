import { nameText, timelineText } from "@vigencia/report";
import { bindCase, contenders, describeName, timelineOf } from "@vigencia/runtime";
import { type CaseFlags, openCase } from "../case-flags.js";
import { phrase } from "../messages.js";
import type { Status } from "../terminal.js";
import { type Command, VIEW_FLAGS } from "./command.js";

export const timeline: Command<CaseFlags> = {
  usage: "timeline [rulebook]",
  summary: phrase("command.timeline"),
  flags: VIEW_FLAGS,
  examples: ["timeline co-gas", "timeline co-gas --on 2000-05 --option monthly_charge"],
  async run([reference], flags, terminal): Promise<Status> {
    const { folder, tree, voice } = await openCase(
      undefined,
      {
        ...flags,
        rules: reference ?? flags.rules,
      },
      terminal,
    );
    const { facts, periods } = bindCase(folder.graph, tree);
    const documents = timelineOf(facts, periods[0]?.to, terminal.language);
    terminal.answer(
      () => ({ rulebook: folder.graph.name, documents }),
      () => timelineText(documents, terminal.style, voice),
    );
    return 0;
  },
};

export const show: Command<CaseFlags> = {
  usage: "show <name> [rulebook]",
  summary: phrase("command.show"),
  flags: VIEW_FLAGS,
  examples: ["show subsidy --rules co-gas", "show total --rules co-gas --on 2020-09"],
  async run([name, reference], flags, terminal): Promise<Status> {
    const { folder, tree, voice } = await openCase(
      undefined,
      {
        ...flags,
        rules: reference ?? flags.rules,
      },
      terminal,
    );
    const { facts, periods } = bindCase(folder.graph, tree);
    const summary = describeName(name!, facts, periods[0]?.to, terminal.language);
    terminal.answer(
      () => summary,
      () =>
        nameText(
          summary,
          contenders(summary.name, periods[0]?.to, facts).toReversed(),
          terminal.style,
          voice,
        ),
    );
    return 0;
  },
};
