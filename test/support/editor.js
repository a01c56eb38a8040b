// Stands in for an editor: starts `vigencia lsp --stdio`, and speaks to it with the protocol's own client.
import { spawn } from "node:child_process";
import { EventEmitter, on, once } from "node:events";
import { readFileSync } from "node:fs";
import { relative, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { createProtocolConnection } from "vscode-languageserver-protocol/node.js";
import { BIN, cleanEnvironment } from "./environment.js";

const offsetOf = (text, { line, character }) =>
  text.split("\n", line).reduce((length, each) => length + each.length + 1, 0) + character;

function positionOf(text, offset) {
  const lines = text.slice(0, offset).split("\n");
  return { line: lines.length - 1, character: lines.at(-1).length };
}

/** The text with edits that do not overlap. */
export const edited = (text, edits) =>
  edits
    .map(({ range, newText }) => [offsetOf(text, range.start), offsetOf(text, range.end), newText])
    .sort(([a], [b]) => b - a)
    .reduce((all, [start, end, word]) => all.slice(0, start) + word + all.slice(end), text);

/** Files are named by their paths within `folder`. End it with `stop`, which gives the exit status. */
export async function startEditor(folder, { bin = BIN, locale } = {}) {
  const server = spawn(process.execPath, [bin, "lsp", "--stdio"], {
    cwd: folder,
    env: cleanEnvironment(),
    stdio: ["pipe", "pipe", "inherit"],
  });
  const connection = createProtocolConnection(server.stdout, server.stdin);
  const events = new EventEmitter();
  const open = new Map();
  const uriOf = (file) => pathToFileURL(resolve(folder, file)).href;
  const fileOf = (uri) => relative(folder, fileURLToPath(uri));
  const textOf = (file) => open.get(file) ?? readFileSync(resolve(folder, file), "utf8");
  const marked = (file, { start, end }) =>
    textOf(file).slice(offsetOf(textOf(file), start), offsetOf(textOf(file), end));
  const tell = (event, file, rest) =>
    connection.sendNotification(`textDocument/${event}`, {
      ...rest,
      textDocument: { uri: uriOf(file), version: 1, ...rest?.textDocument },
    });
  const ask = (question, file, rest) =>
    connection.sendRequest(`textDocument/${question}`, {
      textDocument: { uri: uriOf(file) },
      ...rest,
    });
  const logged = [];
  connection.onNotification("window/logMessage", ({ message }) => logged.push(message));
  connection.onNotification("textDocument/publishDiagnostics", ({ uri, diagnostics }) =>
    events.emit(fileOf(uri), diagnostics),
  );
  connection.listen();
  await connection.sendRequest("initialize", { processId: null, capabilities: {}, locale });
  await connection.sendNotification("initialized", {});

  return {
    ask,
    fileOf,
    logged,
    marked,
    textOf,
    open(file, text = textOf(file)) {
      open.set(file, text);
      return tell("didOpen", file, { textDocument: { languageId: "yaml", text } });
    },
    /** Types over the first `before`. */
    type(file, before, text) {
      const whole = textOf(file);
      const start = whole.indexOf(before);
      if (start < 0) throw new Error(`${file} lacks ${before}`);
      const end = start + before.length;
      const range = { start: positionOf(whole, start), end: positionOf(whole, end) };
      open.set(file, whole.slice(0, start) + text + whole.slice(end));
      return tell("didChange", file, { contentChanges: [{ range, text }] });
    },
    close(file) {
      open.delete(file);
      return tell("didClose", file);
    },
    /** Asks at a place, given as the text around it with `‸` for the cursor. */
    askAt(question, file, around, rest) {
      const start = textOf(file).indexOf(around.replace("‸", ""));
      if (start < 0) throw new Error(`${file} lacks ${around}`);
      const position = positionOf(textOf(file), start + around.indexOf("‸"));
      return ask(question, file, { position, ...rest });
    },
    /** Does `act`, and waits until the file is given that many diagnostics. Each has the text that it marks. */
    async diagnostics(file, count, act) {
      const published = on(events, file, { signal: AbortSignal.timeout(120_000) });
      await act();
      for await (const [found] of published)
        if (found.length === count)
          return found.map((each) => ({ ...each, text: marked(file, each.range) }));
    },
    async stop() {
      const ended = once(server, "exit");
      await connection.sendRequest("shutdown");
      await connection.sendNotification("exit");
      const [status] = await ended;
      connection.dispose();
      return status;
    },
  };
}
