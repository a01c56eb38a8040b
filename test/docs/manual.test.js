// Runs the commands and programs that the manual prints, page by page, as a reader would.
import { spawnSync } from "node:child_process";
import { chmodSync, existsSync, mkdirSync, symlinkSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { scratch } from "../support/command.js";
import { BIN, cleanEnvironment, ROOT } from "../support/environment.js";
import { blocksOf, PAGES, programOf, read } from "../support/manual.js";
import { CURL, OPENSSL } from "../support/programs.js";
import { startServer } from "../support/server.js";

const ADDRESS = "http://127.0.0.1:8470";

/** A folder like a checkout, with `vigencia` on the path and importable. */
function readersFolder() {
  const folder = scratch({
    "bin/vigencia": `#!/bin/sh\nexec "${process.execPath}" "${BIN}" "$@"\n`,
  });
  chmodSync(join(folder.path, "bin/vigencia"), 0o755);
  mkdirSync(join(folder.path, "node_modules"));
  symlinkSync(ROOT, join(folder.path, "node_modules/vigencia"));
  symlinkSync(join(ROOT, "rules"), join(folder.path, "rules"));
  const env = cleanEnvironment({
    PATH: [join(folder.path, "bin"), dirname(process.execPath), process.env.PATH].join(delimiter),
  });
  return {
    ...folder,
    shell: (line) =>
      spawnSync("sh", ["-c", `exec 2>&1; ${line}`], {
        cwd: folder.path,
        env,
        encoding: "utf8",
        maxBuffer: 2 ** 28,
      }),
  };
}

/** Printed output as a pattern. A line of `…` stands for any lines, and a line that ends in it for the rest of that line. */
function patternOf(output) {
  const lines = output.trimEnd().split("\n");
  const escaped = (line) => line.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&").replace(/…(\\})?$/, ".*");
  return new RegExp(
    `^${lines.map((line) => (line === "…" ? "(.*\\n)*" : `${escaped(line)}\\n?`)).join("")}$`,
  );
}

function commandsOf({ kind, text }) {
  const joined = text.replaceAll("\\\n", "");
  if (kind === "sh")
    return joined
      .split("\n")
      .filter((line) => line && !line.startsWith("#"))
      .map((line) => ({ line }));
  return [...joined.matchAll(/^\$ (.*)\n((?:(?!\$ ).*\n)*)/gm)].map(([, line, output]) => ({
    line,
    output,
  }));
}

/** A value in a comment after a statement is a claim about that statement. */
function withClaimsChecked(program) {
  const checked = program.replace(
    /^( *)(?:console\.log\((.+)\)|([a-z]\w*[.(].*)); \/\/ ("[^"]*"|true|[\d.]+)(;.*)?$/gm,
    (_, indent, logged, stated, value) => `${indent}assert.equal(${logged ?? stated}, ${value});`,
  );
  return `import assert from "node:assert";\n${checked}`;
}

const runnable = PAGES.filter((page) =>
  blocksOf(page).some(({ kind }) => ["sh", "console", "js"].includes(kind)),
);

describe.skipIf(process.platform === "win32")("the manual's commands and programs work", () => {
  test.for(runnable)("%s", async (page, { skip }) => {
    skip(/^(\$ )?(curl|openssl) /m.test(read(page)) && !(CURL && OPENSSL));
    const [folder, blocks] = [readersFolder(), blocksOf(page)];
    if (!/^(\$ )?vigencia init water/m.test(read(page))) folder.vigencia("init water");
    let address;
    for (const block of blocks) {
      const [, path, content] = /^# (?!rules\/)(\S+\.(?:yaml|csv))\n(.*)/s.exec(block.text) ?? [];
      if (path) folder.write(path, content);
      for (const { line, output } of ["sh", "console"].includes(block.kind)
        ? commandsOf(block)
        : []) {
        // test/install covers npm's part.
        if (line.startsWith("npm ")) continue;
        const command = line.replace(/^npx /, "");
        if (command.startsWith("vigencia serve")) {
          const { url, stop } = await startServer(
            command.split("#")[0].trimEnd().split(" ").slice(2),
            { cwd: folder.path },
          );
          onTestFinished(() => stop());
          address = url;
          continue;
        }
        const { status, stdout } = folder.shell(command.replace(ADDRESS, address));
        if (output) expect.soft(stdout, line).toMatch(patternOf(output));
        else expect.soft(status, `${line}\n${stdout}`).toBeLessThan(2);
      }
    }
    folder.write("page.mjs", withClaimsChecked(programOf(page)));
    const { status, stdout } = folder.shell("node page.mjs");
    expect(status, stdout).toBe(0);
  });
});

const anchorsOf = (page) =>
  [...read(page).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, "")
      .replaceAll(" ", "-"),
  );

test.each(PAGES)("each link in %s leads somewhere", (page) => {
  const broken = [...read(page).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)].filter(
    ([, path, anchor]) => {
      const target = path ? join(dirname(page), path) : page;
      return !existsSync(join(ROOT, target)) || (anchor && !anchorsOf(target).includes(anchor));
    },
  );
  expect(broken.map(([link]) => link)).toEqual([]);
});

test("the README lists every page", () => {
  expect(PAGES.slice(1).filter((page) => !read("README.md").includes(`](${page})`))).toEqual([]);
});
