// Runs the examples that `--help` prints, command by command and in order, as a reader would.
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { scratch } from "../support/command.js";
import { startEditor } from "../support/editor.js";
import { ROOT } from "../support/environment.js";
import { read } from "../support/manual.js";
import { startServer } from "../support/server.js";

const COMMANDS = [
  ...read("docs/commands.md")
    .split("## Flags")[0]
    .matchAll(/^\| `([a-z]+)/gm),
].map(([, name]) => name);

const wordsOf = (line) => line.match(/(?:"[^"]*"|\S)+/g).map((word) => word.replaceAll('"', ""));

function examplesOf({ vigencia }, help) {
  const [, listed] = vigencia(help).stdout.split(/^Examples:/m);
  return [...listed.matchAll(/^ {2}vigencia (.*)/gm)].map(([, line]) => wordsOf(line));
}

async function expectToRun(folder, words) {
  const [command, ...rest] = words;
  if (command === "serve") {
    // A free port stands in for the example's.
    const args = rest.filter((word, index) => word !== "--port" && rest[index - 1] !== "--port");
    const { url, stop } = await startServer(args, { cwd: folder.path });
    onTestFinished(() => stop());
    expect((await fetch(url)).status).toBe(200);
  } else if (command === "lsp") {
    // These are the words that an editor starts it with.
    expect(rest).toEqual(["--stdio"]);
    const editor = await startEditor(folder.path);
    expect(await editor.stop()).toBe(0);
  } else {
    const { status, stdout, stderr } = folder.vigencia(words);
    // The sample that is audited has wrong bills in it.
    expect
      .soft(status, [words.join(" "), stdout, stderr].join("\n"))
      .toBe(command === "audit" ? 1 : 0);
  }
}

test("commands.md lists the commands that --help does", () => {
  const [, listed] = scratch()
    .vigencia("--help")
    .stdout.split(/^Commands:|^Examples:/m);
  const names = [...listed.matchAll(/^ {2}(?!help)([a-z]+) /gm)].map(([, name]) => name);
  expect(COMMANDS.toSorted()).toEqual(names.sort());
});

// cmd.exe passes single quotes on as they are, and obeys these signs outside double ones.
test.each(["en", "es"])("all help in %s quotes as cmd.exe does", (language) => {
  const { vigencia } = scratch();
  for (const command of ["help", ...COMMANDS]) {
    const words = command === "help" ? [] : [command];
    const { stdout } = vigencia([...words, "--help", "--lang", language]);
    // An apostrophe stands between two letters.
    expect.soft(stdout, command).not.toMatch(/(?<!\p{L})'|'(?!\p{L})/u);
    const examples = stdout.match(/^ {2}vigencia .*/gm).join("\n");
    expect.soft(examples.replace(/"[^"\n]*"/g, ""), command).not.toMatch(/['"&|<>^$\\]/);
  }
});

test("the examples of vigencia --help run in an empty folder", async () => {
  const folder = scratch();
  const examples = examplesOf(folder, "--help");
  expect(examples[0]).toEqual(["init", "my-rules"]);
  for (const words of examples) await expectToRun(folder, words);
});

test.each(COMMANDS)("the examples of %s --help run", async (command) => {
  const folder = scratch();
  symlinkSync(join(ROOT, "rules"), join(folder.path, "rules"), "junction");
  if (command !== "init") folder.vigencia("init my-rules");
  const examples = examplesOf(folder, `${command} --help`);
  expect(examples.map(([name]) => name)).toContain(command);
  for (const words of examples) await expectToRun(folder, words);
});
