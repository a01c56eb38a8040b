import { isFinding, toDiagnostic, toJson, toTree } from "@vigencia/dsl";
import {
  assumptionsData,
  assumptionsOf,
  bindCase,
  caseRowComputer,
  computeTiedRows,
  Noticeboard,
  resultsOf,
  RowTally,
} from "@vigencia/runtime";
import { type Asked, jsonOf, sentCase } from "./exchange.js";
import { graphOf } from "./graphs.js";

interface Body {
  readonly case?: unknown;
  readonly rows: readonly { readonly account?: unknown }[];
}

/** Lays each row over the case. A row that fails has its errors, and spoils only those that read it. */
export function batch(asked: Asked<Body>): string {
  const { book, body, language } = asked;
  const under = sentCase(toTree(body.case ?? {}, "body.case"));
  const bound = bindCase(graphOf(book), under);
  const sent = body.rows.map(({ account, ...row }, index) => ({
    account: String(account ?? "").trim(),
    read: () => sentCase(toTree(row, `body.rows[${index}]`)),
  }));
  const computeAlone = caseRowComputer(bound, under, asked);
  const computed = body.rows.some(({ account }) => account !== undefined)
    ? computeTiedRows(bound, sent, asked)
    : sent.map(({ read }) => computeAlone(read));
  const tally = new RowTally();
  const board = new Noticeboard();
  const rows = computed.map(({ values, problems, assumptions = [] }, index) => {
    const file = `body.rows[${index}]`;
    const diagnostics = problems.map((problem) => toDiagnostic(problem, language));
    if (!values) {
      tally.fail(problems, { file });
      return { errors: diagnostics, findings: [], warnings: [] };
    }
    tally.pass(problems.reduce((all, each) => all.with(board.of(each)), board.none));
    return {
      assumptions: assumptionsData(assumptions, language),
      results: resultsOf(bound.questions, values, toJson),
      findings: diagnostics.filter(isFinding),
      warnings: diagnostics.filter((each) => !isFinding(each)),
    };
  });
  const assumed = assumptionsOf(computed.map(({ assumptions = [] }) => ({ assumptions })));
  const assumptions = assumptionsData(assumed, language);
  return jsonOf({ rows, summary: { ...tally.summary(language), taken: undefined, assumptions } });
}
