import { createRequire } from "node:module";
import type * as Program from "../program.js";

/** The command's bundle, from its cached bytecode. */
export function loadProgram(bin: string): typeof Program {
  return (createRequire(bin)(bin) as () => typeof Program)();
}
