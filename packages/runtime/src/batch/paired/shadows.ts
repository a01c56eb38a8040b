import { Session } from "../../3-evaluate/session.js";
import { type Answered, answersOf, askAll } from "../../4-review/outcome.js";
import { type BlindSpots, blindSpotsOf } from "../../compare/shadows.js";
import type { WrittenRow } from "../1-row/columns.js";
import { rowsAsCase } from "../1-row/rows-as-case.js";
import { errorsIn } from "../batch.js";
import type { RowsRun } from "./causes.js";

/** What may hide a change from one row, as each run reads it. It is taken alone, as far as it can be computed. */
export function blindSpotsInRow(
  runs: readonly RowsRun[],
  rows: readonly WrittenRow[],
): BlindSpots | undefined {
  try {
    const [before, after] = runs.flatMap(({ bound, columns }, side): Answered[] => {
      const {
        facts,
        bills: [on],
      } = rowsAsCase(bound, columns, [rows[side]!]);
      const session = new Session(facts);
      return on
        ? [
            {
              session,
              on,
              answers: answersOf(bound.questions, askAll(session, bound.questions, on)),
            },
          ]
        : [];
    });
    return before && after && blindSpotsOf(before, after);
  } catch (thrown) {
    // The batch has told of the row's errors.
    errorsIn(thrown);
    return undefined;
  }
}
