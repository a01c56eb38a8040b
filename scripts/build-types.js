// Emits the declarations, and rolls them up so that the package holds only the public types.
import { execFileSync } from "node:child_process";
import { rmSync } from "node:fs";
import { resolve } from "node:path";
import { rollup } from "rollup";
import { dts } from "rollup-plugin-dts";

const EMITTED = resolve("dist/.types");
const flags = `--noEmit false --declaration --emitDeclarationOnly --noCheck --outDir`.split(" ");
execFileSync(process.execPath, ["node_modules/typescript/bin/tsc", ...flags, EMITTED], {
  stdio: ["ignore", 2, 2],
});

const innerPackages = {
  name: "inner-packages",
  resolveId: (id) =>
    id.startsWith("@vigencia/") ? resolve(EMITTED, id.split("/")[1], "src/index.d.ts") : null,
};
const bundle = await rollup({
  input: { index: `${EMITTED}/library/src/index.d.ts`, core: `${EMITTED}/library/src/core.d.ts` },
  external: ["decimal.js", /^node:/, /\.generated\.js$/, "yaml"],
  treeshake: { moduleSideEffects: false },
  plugins: [innerPackages, dts()],
});
await bundle.write({
  dir: "dist",
  entryFileNames: "[name].d.ts",
  chunkFileNames: "shared.d.ts",
  minifyInternalExports: false,
});
rmSync(EMITTED, { recursive: true });
