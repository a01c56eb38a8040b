import type { Problem } from "@vigencia/dsl";
import { formatEffective } from "../1-bind/bill.js";
import { phrase } from "../messages.js";
import type { Outcome } from "./outcome.js";
import { withOneReconstructed } from "./warnings.js";

/** A history's findings or warnings, with each cause once: as it was last met, and in how many periods. */
export function acrossPeriods(
  outcomes: readonly Outcome[],
  part: "findings" | "warnings",
): Problem[] {
  const causes = new Map<string, { problem: Problem; periods: string[] }>();
  const reconstructed = withOneReconstructed(outcomes.flatMap((outcome) => outcome[part])).find(
    ({ code }) => code === "reconstructed",
  );
  for (const outcome of outcomes) {
    for (const said of outcome[part]) {
      const problem = (said.code === "reconstructed" && reconstructed) || said;
      const message = ["duplicate", "gap"].includes(problem.code)
        ? problem.message.en
        : problem.message.en.replace(
            /\d{4}(?:-\d\d){0,2}(?![\w-])(?:\.\.|, (?:…, )?(?=\d{4}))?/g,
            "",
          );
      const periods = causes.get(message)?.periods ?? [];
      periods.push(formatEffective(outcome.on));
      causes.set(message, { problem, periods });
    }
  }
  return [...causes.values()].map(({ problem, periods }) =>
    periods.length < 2 || problem.code === "duplicate"
      ? problem
      : {
          ...problem,
          message: phrase("inPeriods", {
            message: problem.message,
            count: periods.length,
            first: periods[0]!,
            last: periods.at(-1)!,
          }),
        },
  );
}
