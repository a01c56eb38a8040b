import { type Problem, toDiagnostic, toJson, toTree } from "@vigencia/dsl";
import { bindCase, caseRowComputer, Noticeboard, resultsOf, RowTally } from "@vigencia/runtime";
import { type Asked, jsonOf, sentCase } from "./exchange.js";
import { graphOf } from "./graphs.js";

/** A row that is computed on its own has remarks of its own, which are counted with their equals. */
function firstOfEquals(): (problem: Problem) => Problem {
  const seen = new Map<string, Problem>();
  return (problem) => {
    const key = `${problem.code} ${problem.rule} ${problem.message.en}`;
    return seen.get(key) ?? seen.set(key, problem).get(key)!;
  };
}

/** Lays each row over the case. A row that fails has its errors, and spoils no other. */
export function batch(asked: Asked<{ case?: unknown; rows: readonly unknown[] }>): string {
  const { book, body, language } = asked;
  const under = sentCase(toTree(body.case ?? {}, "body.case"));
  const bound = bindCase(graphOf(book), under);
  const compute = caseRowComputer(bound, under, asked);
  const [tally, board, first] = [new RowTally(), new Noticeboard(), firstOfEquals()];
  const rows = body.rows.map((row, index) => {
    const file = `body.rows[${index}]`;
    const { values, problems } = compute(() => sentCase(toTree(row, file)));
    const diagnostics = problems.map((problem) => toDiagnostic(problem, language));
    if (!values) {
      tally.fail(problems, { file });
      return { errors: diagnostics, findings: [], warnings: [] };
    }
    tally.pass(board.setOf(problems.map(first)));
    return {
      results: resultsOf(bound.questions, values, toJson),
      findings: diagnostics.filter(({ code }) => code === "check-failed"),
      warnings: diagnostics.filter(({ code }) => code !== "check-failed"),
    };
  });
  return jsonOf({ rows, summary: tally.summary(language) });
}
