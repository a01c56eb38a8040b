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
    testTimeout: 300_000,
    hookTimeout: 300_000,
    expect: { poll: { timeout: 30_000 } },
  },
});
