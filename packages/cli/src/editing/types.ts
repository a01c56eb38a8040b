import {
  filesOf,
  findRulebook,
  formatOf,
  kindOfPath,
  openRulebook,
  protectInputs,
  readText,
  writeWhole,
} from "@vigencia/files";
import { typesText } from "@vigencia/report";
import { fail } from "@vigencia/dsl";
import { type Command, RULES_FLAG } from "../commands/command.js";
import { phrase as usual } from "../messages.js";
import { phrase, problem } from "./messages.js";

const MARK = "// The types of the rulebook ";

export const types: Command<{ rules?: string; out?: string; check?: boolean; lang?: "en" | "es" }> =
  {
    usage: "types [rulebook]",
    summary: phrase("command.types"),
    flags: [
      RULES_FLAG,
      { usage: "--out <file>", help: phrase("flag.out") },
      { usage: "--check", help: phrase("flag.check") },
    ],
    examples: ["types co-gas --out rules.ts", "types co-gas --out rules.ts --check"],
    run([reference], { rules, out, check, lang = "en" }, terminal) {
      const folder = openRulebook(findRulebook(reference ?? rules ?? "."));
      // The comments' language is never the environment's, which would make the file differ between machines.
      const text = typesText(folder.graph, lang);
      if (out === undefined) {
        if (check) fail(problem("usage.check", {}));
        terminal.answer(
          () => ({ text }),
          () => text.trimEnd(),
        );
        return 0;
      }
      formatOf(out, ["ts", "mts", "cts"]);
      const written = kindOfPath(out) === "file" ? readText(out) : undefined;
      const current =
        written === text ||
        (check === true && written === typesText(folder.graph, lang === "en" ? "es" : "en"));
      if (!check && !current) {
        if (written && !written.startsWith(MARK)) fail(problem("file.notTypes", { path: out }));
        protectInputs(out, filesOf(folder));
        writeWhole(out, text);
      }
      const said = check
        ? phrase(current ? "current" : "stale", { path: out })
        : usual("written", { path: out });
      terminal.answer(
        () => ({ file: out, current: current || !check }),
        () => said[terminal.language],
      );
      return check && !current ? 1 : 0;
    },
  };
