import { createRequire } from "node:module";
import { join } from "node:path";
import { fail, VigenciaError } from "@vigencia/dsl";
import { isRulebookFolder, packageRoot } from "@vigencia/files";
import type { Server, ServerSettings, startServer } from "@vigencia/server";
import { type Command, RULES_FLAG } from "../commands/command.js";
import type { Status } from "../terminal.js";
import { phrase, problem } from "./messages.js";

interface ServeFlags {
  readonly rules?: string;
  readonly port?: string;
  readonly host?: string;
  readonly token?: string;
  readonly users?: string;
  readonly readOnly?: boolean;
  readonly timeout?: string;
}

const USUAL = { rulebook: "co-gas", host: "127.0.0.1", port: 8470, seconds: 30 };
const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;
/** Milliseconds in which work that is under way may still finish, once the server is told to stop. */
const GRACE = 1000;

function settingsOf(reference: string | undefined, flags: ServeFlags): ServerSettings {
  const { port = String(USUAL.port), timeout = String(USUAL.seconds) } = flags;
  if (!/^\d+$/.test(port) || Number(port) > 65_535) fail(problem("usage.port", { text: port }));
  if (!(Number(timeout) > 0 && Number(timeout) <= 86_400))
    fail(problem("usage.timeout", { text: timeout }));
  return {
    rulebook: reference ?? flags.rules ?? (isRulebookFolder(".") ? "." : USUAL.rulebook),
    isNamed: (reference ?? flags.rules) !== undefined,
    host: flags.host || USUAL.host,
    port: Number(port),
    token: flags.token ?? ((flags.users === undefined && process.env.VIGENCIA_TOKEN) || undefined),
    users: flags.users,
    readOnly: flags.readOnly === true,
    seconds: Number(timeout),
  };
}

/** The server is a bundle of its own, so that no other command pays for loading it. */
async function start(settings: ServerSettings): Promise<Server> {
  const bundle = createRequire(import.meta.url)(join(packageRoot(), "dist/server.cjs")) as {
    startServer: typeof startServer;
  };
  try {
    return await bundle.startServer(settings);
  } catch (error) {
    // That bundle has its own copy of the class, which `instanceof` would not know here.
    const { name, problems } = error as VigenciaError;
    throw name === "VigenciaError" ? new VigenciaError(problems) : error;
  }
}

/** Only the first signal is caught, so a second ends the process at once. */
function signalled(): Promise<void> {
  return new Promise((resolve) => {
    const stop = (): void => {
      for (const signal of SIGNALS) process.off(signal, stop);
      resolve();
    };
    for (const signal of SIGNALS) process.on(signal, stop);
  });
}

export const serve: Command<ServeFlags> = {
  usage: "serve [rulebook]",
  summary: phrase("command.serve"),
  flags: [
    RULES_FLAG,
    { usage: "--port <number>", help: phrase("flag.port", USUAL) },
    { usage: "--host <address>", help: phrase("flag.host") },
    { usage: "--token <secret>", help: phrase("flag.token") },
    { usage: "--users <file>", help: phrase("flag.users") },
    { usage: "--read-only", help: phrase("flag.readOnly") },
    { usage: "--timeout <seconds>", help: phrase("flag.timeout", USUAL) },
  ],
  examples: ["serve", "serve ./my-rules --port 8080", "serve co-gas --read-only"],
  async run([reference], flags, terminal): Promise<Status> {
    const { url, rulebook, close } = await start(settingsOf(reference, flags));
    try {
      const stopped = signalled();
      terminal.answer(
        () => ({ url }),
        () => url,
      );
      if (!terminal.json) terminal.tell(phrase("serving", { rulebook })[terminal.language]);
      await stopped;
      // A save writes all its files in one turn of the event loop, so this cuts none in half.
      setTimeout(() => process.exit(0), GRACE).unref();
    } finally {
      await close();
    }
    return 0;
  },
};
