import type { Problem } from "@vigencia/dsl";
import { problem } from "../../messages.js";

/** A thread that fills its heap ends with an error, where the main thread would abort the process. */
export function memoryProblemOf(error: Error): Problem | undefined {
  const { code } = error as NodeJS.ErrnoException;
  return code === "ERR_WORKER_OUT_OF_MEMORY" ? problem("limit.memory", {}) : undefined;
}
