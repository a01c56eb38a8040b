import { availableParallelism } from "node:os";
import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";
import { BaseSequencer } from "vitest/node";

const source = (path) => fileURLToPath(new URL(`packages/${path}`, import.meta.url));

/** The longest files start first, so that none is left to run alone at the end. */
const LONGEST = /screens|spreadsheet|manual|refusals|serve\.|studio\//;

class LongestFirst extends BaseSequencer {
  async sort(files) {
    const rank = ({ moduleId }) => Number(LONGEST.test(moduleId));
    return (await super.sort(files)).sort((first, second) => rank(second) - rank(first));
  }
}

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
    sequence: { sequencer: LongestFirst },
    testTimeout: 300_000,
    hookTimeout: 300_000,
    expect: { poll: { timeout: 30_000 } },
  },
});
