import { entriesOf, type Mapping } from "@vigencia/dsl";
import { formatAnswer } from "@vigencia/report";
import type { Outcome } from "@vigencia/runtime";
import { type ReactElement, useMemo } from "react";
import { Citation } from "../parts/law/law.js";
import { Chip } from "../parts/notices/notices.js";
import { voiceOf } from "../state/voice.js";
import { usualInputs } from "./cases.js";
import { type Answer, linesOf } from "./lines.js";
import { t } from "./messages.js";
import { sayWritten } from "./value.js";

/** Where a line comes from: its article, or the calculation itself. */
function Source({
  question,
  root,
  session,
}: Answer & Pick<Outcome, "session">): ReactElement | null {
  const step = question.expression.kind === "name" ? root.uses[0] : undefined;
  if (step?.given) return <Chip tone="info">{t("kind.given")}</Chip>;
  if (!step?.candidate) return null;
  return (
    <Citation candidate={step.candidate} use={{ day: step.day, facts: session.factsAt(step) }} />
  );
}

/** A result as a bill has it: whose it is, the lines that make it up, and then the total. */
export function Bill({
  outcome,
  answer,
  tree,
}: {
  outcome: Outcome;
  answer: Answer;
  tree: Mapping;
}): ReactElement {
  const { graph } = outcome.session.facts;
  const voice = voiceOf(graph);
  const { lines, rounding } = useMemo(() => linesOf(answer, outcome), [answer, outcome]);
  const unit = <span className="unit">{voice.unit(answer.question.type)}</span>;
  // A bill of an account has values of its own, which stand before the case's.
  const customer = tree.entries.has("bills") ? [] : entriesOf(usualInputs(graph, tree));
  return (
    <>
      {customer.length > 0 && (
        <dl className="customer">
          {customer.map(({ key, value }) => (
            <div key={key.text}>
              <dt>{voice.title(key.text)}</dt>
              <dd>
                {value.kind === "scalar" && sayWritten(value.text, graph.names.get(key.text)!.type)}
              </dd>
            </div>
          ))}
        </dl>
      )}
      <table className="bill" aria-label={t("bill")}>
        <tbody>
          {lines.map((line, index) => (
            <tr key={index}>
              <th scope="row">
                {voice.question(line.question)}{" "}
                <span className="source">
                  <Source {...line} session={outcome.session} />
                </span>
              </th>
              <td className="figure">
                {formatAnswer(line, voice)} {unit}
              </td>
            </tr>
          ))}
          {!rounding.isZero() && (
            <tr>
              <th scope="row">{t("rounding")}</th>
              <td className="figure">
                {voice.value(rounding, answer.question.type)} {unit}
              </td>
            </tr>
          )}
        </tbody>
        <tfoot>
          <tr>
            <th scope="row">{voice.question(answer.question)}</th>
            <td className={answer.question.type.kind === "number" ? "figure" : "figure wraps"}>
              {formatAnswer(answer, voice)} {unit}
            </td>
          </tr>
        </tfoot>
      </table>
    </>
  );
}
