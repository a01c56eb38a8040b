import { basename, join, resolve } from "node:path";
import { createFolder, schemaFiles, shippedFiles, writeInto } from "@vigencia/files";
import { phrase } from "../messages.js";
import type { Status } from "../terminal.js";
import type { Command } from "./command.js";

export const init: Command = {
  usage: "init <folder>",
  summary: phrase("command.init"),
  flags: [],
  examples: ["init my-rules"],
  async run([folder = ""], _, terminal): Promise<Status> {
    const name = JSON.stringify(basename(resolve(folder))).replace(
      /^"([\p{L}][\p{L}\p{N}_-]*)"$/u,
      "$1",
    );
    const starter = shippedFiles("starter").map(([path, text]) => [
      path,
      text.replace(/^name: starter$/m, () => `name: ${name}`),
    ]);
    const files = Object.fromEntries([...starter, ...schemaFiles()]) as Record<string, string>;
    await createFolder(folder, (staging) => writeInto(staging, files));
    terminal.answer(
      () => ({ folder, files: Object.keys(files) }),
      () =>
        phrase("initialised", { folder, bill: join(folder, "cases", "bill.yaml") })[
          terminal.language
        ],
    );
    return 0;
  },
};
