import { createRequire } from "node:module";
import { join } from "node:path";
import type { Language } from "@vigencia/dsl";
import { packageRoot } from "@vigencia/files";
import type { startLanguageServer } from "@vigencia/lsp";
import type { Command } from "../commands/command.js";
import { phrase } from "./messages.js";

export const lsp: Command<{ lang?: Language }> = {
  usage: "lsp",
  summary: phrase("command.lsp"),
  flags: [
    { usage: "--stdio", help: phrase("flag.stdio"), required: true },
    { usage: "--clientProcessId <id>", help: phrase("flag.client") },
  ],
  examples: ["lsp --stdio"],
  run(_, { lang }, { language }) {
    // It is a bundle of its own, so that no other command pays for loading it.
    const bundle = createRequire(import.meta.url)(join(packageRoot(), "dist/lsp.cjs")) as {
      startLanguageServer: typeof startLanguageServer;
    };
    bundle.startLanguageServer(language, lang);
    // The server ends the process itself.
    return new Promise(() => undefined);
  },
};
