import { basename, join, resolve } from "node:path";
import { createFolder, schemaFiles, shippedFiles, writeInto } from "@vigencia/files";
import { phrase } from "../messages.js";
import type { Status } from "../terminal.js";
import type { Command } from "./command.js";
import { AMENDMENT_FILE, extensionFiles, written } from "./init-extension.js";

function starterFiles(name: string): [name: string, text: string][] {
  return shippedFiles("starter").map(([path, text]) => [
    path,
    text.replace(/^name: starter$/m, () => `name: ${written(name)}`),
  ]);
}

export const init: Command<{ extends?: string }> = {
  usage: "init <folder>",
  summary: phrase("command.init"),
  flags: [{ usage: "--extends <rulebook>", help: phrase("flag.extends") }],
  examples: ["init my-rules", "init my-gas --extends co-gas"],
  async run([folder = ""], { extends: extended }, terminal): Promise<Status> {
    const name = basename(resolve(folder));
    const files = Object.fromEntries([
      ...(extended === undefined
        ? starterFiles(name)
        : extensionFiles(folder, name, extended, terminal.language)),
      ...schemaFiles(),
    ]);
    await createFolder(folder, (staging) => writeInto(staging, files));
    const told =
      extended === undefined
        ? phrase("initialised", { folder, bill: join(folder, "cases", "bill.yaml") })
        : phrase("extension.started", { folder, extended, sample: join(folder, AMENDMENT_FILE) });
    terminal.answer(
      () => ({ folder, files: Object.keys(files) }),
      () => told[terminal.language],
    );
    return 0;
  },
};
