// These tests install from the npm registry and build twice, so `npm test` leaves them to `npm run test:install`.
import { defineConfig } from "vitest/config";

export default defineConfig({
  test: { include: ["test/install/*.test.js"], testTimeout: 300_000, hookTimeout: 1_200_000 },
});
