import { Edition, formatDay, type Graph, type Mapping, toTree } from "@vigencia/dsl";
import { bindCase, compareCases, overlay, runCase } from "@vigencia/runtime";
import type { ReactElement, ReactNode } from "react";
import { SideBySide } from "../calculate/comparison.js";
import { tried } from "../parts/browser/hooks.js";
import { NameLink } from "../parts/law/law.js";
import { Worded } from "../parts/notices/notices.js";
import { Table } from "../parts/controls/table.js";
import { today } from "../parts/browser/today.js";
import { messageOf } from "../parts/notices/saying.js";
import { calculation, singleRun, withEntry, without } from "../state/calculation.js";
import type { DraftFile } from "../state/draft.js";
import { useStore } from "../state/store.js";
import { voiceOf } from "../state/voice.js";
import { changedIn } from "./changed.js";
import { Reach } from "./reach.js";
import { t } from "./messages.js";

interface Props {
  before: Graph;
  after: Graph;
  files: readonly DraftFile[];
}

function valueOf(graph: Graph, tree: Mapping, name: string, on: string): ReactNode {
  const known = graph.names.get(name);
  if (!known || known.params.length > 0) return "—";
  // The open calculation lends its inputs. Its knowledge date would hide the draft, and so would a value in the rule's place.
  const lent = withEntry(without(tree, ["known"]), "inputs", name, undefined);
  const question = toTree({ on, get: [name] }) as Mapping;
  // One that has a half-typed value, or an input that only the draft knows, lends nothing.
  const bound = tried(() => bindCase(graph, overlay(lent, question))).value;
  const { value, errors } = tried(
    () => runCase(bound ?? bindCase(graph, question))[0]!.answers[0]!,
  );
  if (value?.root.uses[0]?.given) return <span className="soft wraps">{t("givenInstead")}</span>;
  if (value) return voiceOf(graph).quantity(value.value, value.question.type);
  return (
    <span className="soft wraps">
      {errors[0]!.code === "missing-input" ? (
        t("needsInputs")
      ) : errors[0]!.code === "not-in-force" ? (
        t("notInForce")
      ) : (
        <Worded text={messageOf(errors[0]!, voiceOf(graph))} />
      )}
    </span>
  );
}

/** What the changed rules give on their first day, and what becomes of the calculation that is open. Shipped cases are of the past, and may show neither. */
export function FirstDay({ before, after, files }: Props): ReactElement {
  const tree = singleRun(useStore(calculation).tree);
  const editions = { before: new Edition(before.documents), after: new Edition(after.documents) };
  const changed = changedIn(
    editions.before,
    editions.after,
    files.map(({ name }) => name),
  );
  const comparison = tried(() =>
    compareCases({ graph: before, tree }, { graph: after, tree }),
  ).value;
  return (
    <>
      {changed.length > 0 && (
        <section className="card stack tight">
          <h3>{t("firstDay")}</h3>
          <p className="hint">{t("firstDayHint")}</p>
          <Table
            label={t("firstDay")}
            head={[t("rule"), t("date"), t("before"), t("after")]}
            isFigure={(column) => column > 1}
            rows={changed.map(({ candidate, day }) => {
              const [{ name, body }, on] = [
                candidate.definition,
                Number.isFinite(day) ? formatDay(day) : today(),
              ];
              const isRule = body.kind !== "input" || body.field.default !== undefined;
              return [
                <>
                  <NameLink name={name} />
                  <Reach candidate={candidate} {...editions} />
                </>,
                <span className="figure">{on}</span>,
                isRule && valueOf(before, tree, name, on),
                isRule && <b>{valueOf(after, tree, name, on)}</b>,
              ];
            })}
          />
        </section>
      )}
      {comparison && (
        <section className="card stack tight">
          <h3>{t("yourCalculation")}</h3>
          {comparison.causes.length > 0 ? (
            <SideBySide comparison={comparison} names={[t("before"), t("after")]} />
          ) : (
            <p className="soft">
              {t("calculationSame", { on: formatDay(comparison.after.on.to) })}
            </p>
          )}
        </section>
      )}
    </>
  );
}
