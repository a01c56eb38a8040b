import { readdirSync, readFileSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { createFolder, kindOfPath, packageRoot } from "@vigencia/files";
import { phrase } from "../messages.js";
import type { Command } from "./command.js";

function filesIn(folder: string, prefix = ""): [string, string][] {
  return readdirSync(folder).flatMap((name) => {
    const path = join(folder, name);
    return kindOfPath(path) === "folder"
      ? filesIn(path, `${prefix}${name}/`)
      : [[prefix + name, readFileSync(path, "utf8")] as [string, string]];
  });
}

export const init: Command = {
  usage: "init <folder>",
  summary: phrase("command.init"),
  flags: [],
  examples: ["init my-rules"],
  run([folder = ""], _, terminal) {
    const name = JSON.stringify(basename(resolve(folder))).replace(
      /^"([\p{L}][\p{L}\p{N}_-]*)"$/u,
      "$1",
    );
    const starter = filesIn(join(packageRoot(), "starter")).map(([path, text]) => [
      path,
      text.replace(/^name: starter$/m, () => `name: ${name}`),
    ]);
    // The schemas travel with the rulebook, so that an editor finds them wherever it is opened.
    const files = Object.fromEntries([
      ...starter,
      ...filesIn(join(packageRoot(), "schema"), "schema/"),
    ]) as Record<string, string>;
    createFolder(folder, files);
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
