import { fail, type Language, VigenciaError } from "@vigencia/dsl";
import { problem } from "./messages.js";

/** Rethrows a failure with its diagnostics in the caller's language. */
export function translate(error: unknown, language: Language | undefined): never {
  throw error instanceof VigenciaError ? new VigenciaError(error.problems, language) : error;
}

export function speaking<T>(language: Language, work: (language: Language) => T): T {
  if (language !== "en" && language !== "es")
    fail(problem("usage.language", { text: String(language) }));
  try {
    return work(language);
  } catch (error) {
    return translate(error, language);
  }
}
