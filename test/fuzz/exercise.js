// Does with a case that loaded all that the commands would do with it.
import { openRecord, sealRecord, verifyRecord } from "@vigencia/files";
import {
  AUDIT_FORMATS,
  auditFile,
  DECLARED_FORMATS,
  declaredFile,
  explanationText,
  historyText,
  problemsText,
  Voice,
  resultsText,
} from "@vigencia/report";
import { acrossPeriods, bindCase, fillReport, runCase, runData, traceOf } from "@vigencia/runtime";
import { expectSound, STYLES, unlessRefused } from "./verdict.js";

/** Longer histories take seconds to export, and teach nothing more. */
const MOST_PERIODS = 14;

function expectReplay(outcomes, language) {
  const { verified, replay } = verifyRecord(openRecord(sealRecord(outcomes, language), {}), {});
  if (!verified) throw new Error(`a fresh record does not verify: ${JSON.stringify(replay)}`);
}

/** Runs, explains, exports and seals. Gives whether there were figures. */
export async function exercise(graph, tree, random) {
  const whole = await unlessRefused(() => bindCase(graph, tree));
  if (!whole) return false;
  const bound = { ...whole, periods: whole.periods.slice(0, MOST_PERIODS) };
  const style = random.pick(STYLES);
  const { language } = style;
  const report = random.pick(graph.documents.flatMap(({ reports }) => reports));
  if (report)
    await unlessRefused(() =>
      declaredFile(fillReport(report.name, bound, {}), random.pick(DECLARED_FORMATS), style),
    );
  const outcomes = await unlessRefused(() => runCase(bound));
  if (!outcomes) return false;
  await unlessRefused(async () => {
    expectSound(bound.history ? historyText(outcomes, style) : resultsText(outcomes[0], style));
    for (const kind of ["findings", "warnings"])
      expectSound(
        problemsText(acrossPeriods(outcomes, kind), "warning", style, new Voice(graph, style)),
      );
    expectSound(JSON.stringify(runData(outcomes.at(-1), language, true)));
    expectSound(explanationText(traceOf(outcomes.at(-1)), { depth: Infinity }, style));
    const file = await auditFile(traceOf(outcomes), random.pick(AUDIT_FORMATS), { language });
    if (typeof file === "string") expectSound(file);
    if (random.chance(graph.documents.length > 9 ? 0.02 : 0.25)) expectReplay(outcomes, language);
  });
  return true;
}
