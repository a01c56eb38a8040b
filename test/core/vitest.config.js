// The tests of the language and the runtime that run on the source alone, with no build.
import { defineConfig } from "vitest/config";
import whole from "../../vitest.config.js";

export default defineConfig({
  ...whole,
  test: {
    ...whole.test,
    include: [
      "test/language/*.test.js",
      "test/properties/*.test.js",
      "test/{audit,batch}/library.test.js",
      "test/limits/interest.test.js",
    ],
    globalSetup: "test/core/validators.js",
    testNamePattern: /^(?!.*LibreOffice)/,
  },
});
