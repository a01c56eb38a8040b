// Runs the extension with stand-ins for VS Code, and starts what it asks for as its client would.
import { spawnSync } from "node:child_process";
import { readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { runInNewContext } from "node:vm";
import { expect, test } from "vitest";
import { scratch } from "../support/command.js";
import { ROOT } from "../support/environment.js";

function serverOf(setting, platform) {
  let server;
  const modules = {
    vscode: {
      workspace: { getConfiguration: () => ({ get: () => setting }), createFileSystemWatcher() {} },
    },
    "vscode-languageclient/node": {
      LanguageClient: class {
        constructor(_id, _name, asked) {
          server = asked;
        }
        start() {}
      },
    },
  };
  const context = { exports: {}, require: (name) => modules[name], process: { platform } };
  runInNewContext(readFileSync(join(ROOT, "editors/vscode/extension.cjs"), "utf8"), context);
  context.exports.activate();
  return server;
}

// A POSIX shell reads double quotes as cmd.exe does.
test.skipIf(process.platform === "win32").each(["win32", "linux"])(
  "on %s, the command and its arguments may have spaces",
  (platform) => {
    const script = "R&D tools/echo.cjs";
    const { path } = scratch({ [script]: "console.log(process.argv.slice(2).join())" });
    const node = join(path, "Program Files (x86)");
    symlinkSync(process.execPath, node);
    const { command, args, options } = serverOf([node, join(path, script)], platform);
    expect(String(spawnSync(command, args, options).stdout)).toBe("lsp,--stdio\n");
  },
);
