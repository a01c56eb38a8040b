import {
  type Day,
  formatDay,
  formatPeriod,
  type Graph,
  type Mapping,
  printExpression,
  formulaOf,
  toTree,
  type Definition,
  type Document,
} from "@vigencia/dsl";
import { formatQuantity } from "@vigencia/report";
import { bindCase, compareCases, overlay, runCase } from "@vigencia/runtime";
import type { ReactElement, ReactNode } from "react";
import { SideBySide } from "../calculate/comparison.js";
import { tried } from "../parts/hooks.js";
import { NameLink } from "../parts/law.js";
import { Worded } from "../parts/notices.js";
import { Table } from "../parts/table.js";
import { today } from "../parts/today.js";
import { calculation, singleRun } from "../state/calculation.js";
import type { DraftFile } from "../state/draft.js";
import { language } from "../state/language.js";
import { useStore } from "../state/store.js";
import { t } from "./messages.js";

interface Props {
  before: Graph;
  after: Graph;
  files: readonly DraftFile[];
}

function bodyOf(definition: Definition | undefined): string | undefined {
  const formula = definition && formulaOf(definition);
  return formula ? printExpression(formula) : definition?.body.kind;
}

/** The first day of the first dated value that differs, if both bodies are dated values. */
function firstChange(earlier: Definition | undefined, later: Definition): Day {
  const armsOf = (definition: Definition | undefined): { from: Day; text: string }[] => {
    const formula = definition && formulaOf(definition);
    return (formula?.kind === "choice" ? formula.arms : []).flatMap(({ when, then }) =>
      when?.kind === "during"
        ? [
            {
              from: when.period.from,
              text: `${formatPeriod(when.period)} ${printExpression(then)}`,
            },
          ]
        : [],
    );
  };
  const kept = new Set(armsOf(earlier).map(({ text }) => text));
  return armsOf(later).find(({ text }) => !kept.has(text))?.from ?? -Infinity;
}

/** The definitions whose bodies the draft adds or changes, each with the day to try it on. */
function changedIn({ before, after, files }: Props): { name: string; on: string }[] {
  const named = (graph: Graph, file?: string): Document | undefined =>
    graph.documents.find(({ at }) => at.source.name === file);
  return files.flatMap(({ name: file, corrects }) => {
    const [earlier, document] = [named(before, corrects ?? file), named(after, file)!];
    const oldOf = ({ name }: Definition): Definition | undefined =>
      earlier?.definitions.find((each) => each.name === name);
    return document.definitions
      .filter(
        (each) => each.body.kind !== "input" && after.names.get(each.name)?.params.length === 0,
      )
      .filter((each) => bodyOf(each) !== bodyOf(oldOf(each)))
      .map((each) => {
        const day = Math.max((each.valid ?? document.valid).from, firstChange(oldOf(each), each));
        return { name: each.name, on: Number.isFinite(day) ? formatDay(day) : today() };
      });
  });
}

function valueOf(graph: Graph, tree: Mapping, name: string, on: string): ReactNode {
  if (!graph.names.has(name)) return "—";
  const { value, errors } = tried(
    () =>
      runCase(bindCase(graph, overlay(tree, toTree({ on, get: [name] }) as Mapping)))[0]!
        .answers[0]!,
  );
  if (value) return formatQuantity(value.value, value.question.type, language.get());
  return (
    <span className="soft wraps">
      {errors[0]!.code === "missing-input" ? (
        t("needsInputs")
      ) : errors[0]!.code === "not-in-force" ? (
        t("notInForce")
      ) : (
        <Worded text={errors[0]!.message} />
      )}
    </span>
  );
}

/** What the changed rules give on their first day, and what becomes of the calculation that is open. Shipped cases are of the past, and may show neither. */
export function FirstDay(props: Props): ReactElement {
  const { before, after } = props;
  const tree = singleRun(useStore(calculation).tree);
  const changed = changedIn(props);
  const comparison = tried(() =>
    compareCases({ graph: before, tree }, { graph: after, tree }),
  ).value;
  return (
    <>
      {changed.length > 0 && (
        <section className="card stack tight">
          <h3>{t("firstDay")}</h3>
          <Table
            label={t("firstDay")}
            head={[t("rule"), t("date"), t("before"), t("after")]}
            isFigure={(column) => column > 1}
            rows={changed.map(({ name, on }) => [
              <NameLink name={after.names.get(name)!} />,
              on,
              valueOf(before, tree, name, on),
              <b>{valueOf(after, tree, name, on)}</b>,
            ])}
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
