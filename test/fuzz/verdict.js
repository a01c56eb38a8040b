// What the fuzzers hold to be a bug.
import { VigenciaError } from "@vigencia/dsl";
import { problemsText, styleOf } from "@vigencia/report";

export const STYLES = ["en", "es"].map((language) => styleOf({ language }, false));

/** No sample holds these words and no mutation writes them, so they come from a slip of ours. */
export function expectSound(text) {
  const slip = /.{0,60}(?:\bNaN\b|\bundefined\b|\[object ).{0,60}/.exec(text);
  if (slip) throw new Error(`the output says: ${slip[0]}`);
}

/** What `work` gives, or nothing if it is refused as it should be. A bug is thrown on. */
export async function unlessRefused(work) {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof VigenciaError)) throw error;
    const codes = error.diagnostics.map(({ code }) => code);
    if (codes.length === 0 || codes.includes("internal")) throw error;
    for (const style of STYLES) expectSound(problemsText(error.problems, "error", style));
    return undefined;
  }
}
