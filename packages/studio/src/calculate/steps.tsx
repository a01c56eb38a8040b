import { isList, isRow, itemOf, printExpression } from "@vigencia/dsl";
import {
  formatOrigin,
  formatRivals,
  formatStepDay,
  formatStretches,
  formatValue,
  mathOfStep,
  notationOf,
  quantityOf,
} from "@vigencia/report";
import { type Outcome, type Trace, traceOf, type Working } from "@vigencia/runtime";
import { type ReactElement, type ReactNode, useMemo, useState } from "react";
import { Citation } from "../parts/law/law.js";
import { Mathematics } from "../parts/law/mathematics.js";
import { RuleTable } from "../parts/law/rule-table.js";
import { Chip, Worded } from "../parts/notices/notices.js";
import { withUnit } from "../parts/controls/numbers.js";
import { Facts, Table } from "../parts/controls/table.js";
import { language, say } from "../state/language.js";
import { placeOfInput } from "./input.js";
import { t } from "./messages.js";

/** How many steps of one list, or rows of one table, are shown at a time. */
const PAGE = 15;
/** Steps deeper than this are no longer indented, so that a long recurrence keeps its width. */
const DEEPEST = 7;

function sourceOf(working: Working): ReactNode {
  const { kind, candidate, source, name } = working;
  if (kind === "rule" || kind === "default")
    return (
      <>
        {kind === "default" && `${t("byDefault")} `}
        <Citation candidate={candidate!} />
      </>
    );
  return formatOrigin(
    source?.file === placeOfInput(name.name)
      ? { ...working, source: { file: t("theForm") } }
      : working,
    language.get(),
  );
}

function Rows({ working: { value, name, title } }: { working: Working }): ReactNode {
  const type = itemOf(name.type);
  if (!isList(value) || type.kind !== "row" || value.length === 0) return null;
  const columns = [...type.columns];
  const rows = value
    .filter(isRow)
    .map((row) =>
      columns.map(([column, cell]) =>
        row.has(column) ? formatValue(row.get(column)!, cell, language.get()) : "",
      ),
    );
  return (
    <Table
      className="tall"
      label={title}
      rows={rows}
      head={columns.map(([column, cell]) => withUnit(column, cell))}
      isFigure={(column) => columns[column]![1].kind === "number"}
    />
  );
}

function Reasons({ trace, working }: { trace: Trace; working: Working }): ReactElement {
  const { worked, why, checks, candidate } = working;
  const notation = notationOf(language.get());
  const verdict = (held: boolean | undefined): string =>
    t(held === undefined ? "unchecked" : held ? "holds" : "fails");
  return (
    <Facts
      of={[
        [t("source"), sourceOf(working)],
        [t("why"), why && <Worded text={say(why)} />],
        [
          t("lost"),
          formatRivals(working, language.get()).map((rival) => (
            <p key={rival}>
              <Worded text={rival} />
            </p>
          )),
        ],
        [
          t("stretches"),
          worked &&
            formatStretches(worked, trace, language.get()).map((line, index) => (
              <p key={index}>{line}</p>
            )),
        ],
        [
          t("branch"),
          worked?.turns.map(({ condition, values, held }, index) => (
            <p key={index}>
              {verdict(held)} <code>{printExpression(condition)}</code>{" "}
              {values.kind !== "figure" && values.kind !== "during" && (
                <span className="soft">({printExpression(values, notation)})</span>
              )}
            </p>
          )),
        ],
        [
          t("checks"),
          checks
            .filter(({ held }, index) => index < PAGE || held === false)
            .map(({ check, held }, index) => (
              <p key={index}>
                {verdict(held)} <code>{printExpression(check.must)}</code>
              </p>
            )),
        ],
        [t("note"), working.formula && say(candidate?.definition.note)],
      ]}
    />
  );
}

function StepItem({
  trace,
  working,
  depth,
}: {
  trace: Trace;
  working: Working;
  depth: number;
}): ReactElement {
  const [open, setOpen] = useState(depth === 0);
  const { title, day, name, label, kind, formula, uses, tested, checks } = working;
  return (
    <li className={depth > DEEPEST ? "step deep" : "step"}>
      <button type="button" aria-expanded={open} onClick={() => setOpen(!open)}>
        <span className="grow">
          {say(label)} <code>{title}</code>{" "}
          {day !== trace.outcome.on.to && <Chip>{formatStepDay(day, name)}</Chip>}{" "}
          {kind !== "rule" && (
            <Chip tone={kind === "given" ? "info" : undefined}>{t(`kind.${kind}`)}</Chip>
          )}{" "}
          {checks.some(({ held }) => held === false) && <Chip tone="fault">{t("finding")}</Chip>}
        </span>
        <b className="figure">{quantityOf(working, language.get())}</b>
      </button>
      {open && (
        <div className="working">
          {formula &&
            mathOfStep(working, trace.outcome.session.facts.graph, language.get()).map(
              ({ tex, plain }) => <Mathematics key={tex} tex={tex} plain={plain} />,
            )}
          {working.table && <RuleTable table={working.table} held={working.worked!.entries} />}
          <Rows working={working} />
          <Reasons trace={trace} working={working} />
          <StepList trace={trace} ids={[...new Set([...uses, ...tested])]} depth={depth + 1} />
        </div>
      )}
    </li>
  );
}

function StepList({
  trace,
  ids,
  depth,
}: {
  trace: Trace;
  ids: readonly number[];
  depth: number;
}): ReactElement {
  const [count, setCount] = useState(PAGE);
  const keyOf = ({ title, day, step }: Working): string =>
    `${title} ${trace.outcome.on.to - day} ${step.bill?.number}`;
  return (
    <ul className="plain">
      {ids.slice(0, count).map((id) => (
        <StepItem
          key={keyOf(trace.steps[id]!)}
          trace={trace}
          working={trace.steps[id]!}
          depth={depth}
        />
      ))}
      {ids.length > count && (
        <li>
          <button type="button" className="quiet" onClick={() => setCount(4 * count)}>
            {t("more", { count: ids.length - count })}
          </button>
        </li>
      )}
    </ul>
  );
}

/** One result, which opens step by step down to its inputs. */
export function Steps({ outcome, chosen }: { outcome: Outcome; chosen: string }): ReactElement {
  const trace = useMemo(() => traceOf(outcome), [outcome]);
  const read = new Set(outcome.answers.find(({ question }) => question.text === chosen)!.root.uses);
  return (
    <StepList
      trace={trace}
      ids={trace.steps.filter(({ step }) => read.has(step)).map(({ id }) => id)}
      depth={0}
    />
  );
}
