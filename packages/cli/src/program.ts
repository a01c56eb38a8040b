import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Command as Commander, CommanderError, Option } from "commander";
import { type Problem, suggest, VigenciaError } from "@vigencia/dsl";
import {
  listenToStaging,
  memoryProblemOf,
  packageRoot,
  type StagingListener,
} from "@vigencia/files";
import { solve } from "./audit/solve.js";
import { verify } from "./audit/verify.js";
import { audit, batch } from "./batch/commands.js";
import { phrase as batchPhrase } from "./batch/messages.js";
import { show, timeline } from "./commands/browse.js";
import { check } from "./commands/check.js";
import type { Command, Flag } from "./commands/command.js";
import { compare } from "./commands/compare.js";
import { init } from "./commands/init.js";
import { report } from "./commands/report.js";
import { explain, run } from "./commands/run.js";
import { test } from "./commands/test.js";
import { diff } from "./law/diff.js";
import { document } from "./law/document.js";
import { lsp } from "./editing/lsp.js";
import { types } from "./editing/types.js";
import { phrase, problem } from "./messages.js";
import { publish } from "./publish/command.js";
import { serve } from "./serve/command.js";
import { users } from "./serve/users.js";
import { type Status, Terminal, type ToConsole } from "./terminal.js";

const COMMANDS: readonly Command[] = [
  run,
  explain,
  compare,
  solve,
  batch,
  audit,
  report,
  document,
  diff,
  publish,
  verify,
  check,
  test,
  timeline,
  show,
  init,
  serve,
  types,
  lsp,
  users,
];

const COMMON_FLAGS: readonly Flag[] = [
  { usage: "--lang <language>", help: phrase("flag.lang"), choices: ["en", "es"] },
  { usage: "--json", help: phrase("flag.json") },
];

const TITLES = {
  "Usage:": "title.usage",
  "Options:": "title.options",
  "Commands:": "title.commands",
} as const;

function optionOf(
  { usage, help, repeats, choices, required }: Flag,
  { language }: Terminal,
): Option {
  const option = new Option(usage, help[language]).makeOptionMandatory(required === true);
  if (choices) option.choices(choices);
  return repeats
    ? option.argParser((value, earlier: string[] = []) => [...earlier, value])
    : option;
}

/** Commander writes its help in pieces. They gather in `help`, so that `--json` gives one object. */
function programOf(
  terminal: Terminal,
  help: string[],
  finish: (status: Status) => void,
): Commander {
  const { language } = terminal;
  const { version } = JSON.parse(readFileSync(join(packageRoot(), "package.json"), "utf8")) as {
    version: string;
  };
  const examples = (lines: readonly string[]): string =>
    `\n${phrase("title.examples")[language]}\n${lines.map((line) => `  vigencia ${line}`).join("\n")}`;
  const print = (text: string): void => void help.push(text);
  const program = new Commander("vigencia")
    .description(phrase("about")[language])
    .exitOverride()
    .showSuggestionAfterError(false)
    .configureOutput({ writeOut: print, writeErr: print, outputError: () => undefined })
    .configureHelp({
      styleTitle: (title) =>
        title in TITLES ? phrase(TITLES[title as keyof typeof TITLES])[language] : title,
      optionDescription: ({ description }) => description,
      showGlobalOptions: false,
    })
    .helpOption("-h, --help", phrase("flag.help")[language])
    .helpCommand("help [command]", phrase("flag.help")[language])
    .version(version, "-V, --version", phrase("flag.version")[language])
    .addHelpText(
      "after",
      `${examples([init.examples[0]!, "explain my-rules/cases/bill.yaml", timeline.examples[0]!])}\n\n${phrase("statuses")[language]}`,
    );
  for (const flag of COMMON_FLAGS) program.addOption(optionOf(flag, terminal));
  for (const command of COMMANDS) {
    const sub = program
      .command(command.usage)
      .description(command.summary[language])
      .addHelpText("after", examples(command.examples));
    for (const flag of [...command.flags, ...COMMON_FLAGS]) sub.addOption(optionOf(flag, terminal));
    sub.action(async () =>
      finish(
        await command.run(
          (sub.processedArgs as (string | string[] | undefined)[]).flat(),
          sub.opts() as never,
          terminal,
        ),
      ),
    );
  }
  return program;
}

function describeMisuse({ code, message }: CommanderError, args: readonly string[]): Problem {
  const [text = "", value = ""] = [...message.matchAll(/'([^']*)'/g)].map((match) => match[1]);
  const names = COMMANDS.map(({ usage }) => usage.split(" ")[0]!);
  const name = args.find((arg) => names.includes(arg));
  const flags = [...(COMMANDS[names.indexOf(name ?? "")]?.flags ?? []), ...COMMON_FLAGS];
  const command = name ? `vigencia ${name}` : "vigencia";
  switch (code) {
    case "commander.unknownCommand":
      return problem("usage.command", { text, suggestion: suggest(text, names) });
    case "commander.unknownOption":
      return problem("usage.flag", {
        text,
        suggestion: suggest(
          text,
          flags.map(({ usage }) => usage.split(" ")[0]!),
        ),
        command,
      });
    case "commander.excessArguments":
      return problem("usage.excess", { command });
    case "commander.invalidArgument":
      return problem("usage.choice", {
        text,
        value,
        choices: flags.find(({ usage }) => usage === text)?.choices?.join(", ") ?? "",
      });
    default:
      return problem("usage.missing", { text, command });
  }
}

async function dispatch(args: readonly string[], terminal: Terminal): Promise<Status> {
  const help: string[] = [];
  let status: Status = 0;
  try {
    await programOf(terminal, help, (result) => (status = result)).parseAsync(args, {
      from: "user",
    });
  } catch (error) {
    const helped =
      error instanceof CommanderError && (error.exitCode === 0 || error.code === "commander.help");
    if (!helped) throw error;
    const text = help.join("").trimEnd();
    terminal.answer(
      () => ({ text }),
      () => text,
    );
  }
  return status;
}

function problemsOf(error: unknown, args: readonly string[]): readonly Problem[] {
  if (error instanceof CommanderError) return [describeMisuse(error, args)];
  if (error instanceof VigenciaError) return error.problems;
  const detail = String(process.env.VIGENCIA_DEBUG ? (error as Error).stack : error);
  return [problem("internal.bug", { detail })];
}

/**
 * Runs the command line, and gives its exit status. Nothing is thrown.
 * @public bin/vigencia.cjs calls it, or else the thread of a `supervisor`.
 */
export async function main(
  args: readonly string[],
  supervisor?: StagingListener & { readonly toConsole: ToConsole },
): Promise<Status> {
  const terminal = new Terminal(args, supervisor?.toConsole);
  listenToStaging(supervisor);
  try {
    return await dispatch(args, terminal);
  } catch (error) {
    terminal.refuse(problemsOf(error, args));
    return 2;
  }
}

/** @public The supervisor calls it when the command's thread has died. */
export function tellOfFailure(args: readonly string[], error: Error): Status {
  const memory = memoryProblemOf(error);
  new Terminal(args).refuse(memory ? [memory] : problemsOf(error, args));
  return 2;
}

/** @public The supervisor calls it when it has stopped the command. */
export function tellOfStop(args: readonly string[]): void {
  const terminal = new Terminal(args);
  terminal.tell(`\n${batchPhrase("stopped")[terminal.language]}`);
}
