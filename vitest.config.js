import { availableParallelism } from "node:os";
import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const source = (path) => fileURLToPath(new URL(`packages/${path}`, import.meta.url));

export default defineConfig({
  resolve: {
    alias: [
      { find: /^@vigencia\/(\w+)$/, replacement: source("$1/src/index.ts") },
      { find: /^vigencia$/, replacement: source("library/src/index.ts") },
    ],
  },
  test: {
    include: ["test/**/*.test.js"],
    exclude: ["test/install/**", "**/node_modules/**"],
    globalSetup: "test/support/skipped.js",
    // Many tests wait on a server or a browser, so one more worker than there are cores keeps all busy.
    maxWorkers: availableParallelism() + 1,
    // A worker keeps its modules, its thread for the command and its browser from one file to the next.
    isolate: false,
    testTimeout: 300_000,
    hookTimeout: 300_000,
    expect: { poll: { timeout: 30_000 } },
  },
});
