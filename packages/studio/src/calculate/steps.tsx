import { isList, isRow, itemOf, type Setting } from "@vigencia/dsl";
import {
  formatOrigin,
  formatRivals,
  formatStepDay,
  formatStretches,
  formatTurn,
  mathOfStep,
  quantityOf,
  remarkOnLabel,
  settingOf,
  Voice,
} from "@vigencia/report";
import { type Outcome, type Trace, traceOf, type Working } from "@vigencia/runtime";
import { type ReactElement, type ReactNode, useMemo, useState } from "react";
import { Citation, Formula, Title } from "../parts/law/law.js";
import { Mathematics } from "../parts/law/mathematics.js";
import { RuleTable } from "../parts/law/rule-table.js";
import { Chip, Worded } from "../parts/notices/notices.js";
import { withUnit } from "../parts/controls/numbers.js";
import { Facts, Table } from "../parts/controls/table.js";
import { language, say } from "../state/language.js";
import { currentReader, voiceOf } from "../state/voice.js";
import { placeOfInput } from "./input.js";
import { t } from "./messages.js";

/** How many steps of one list, or rows of one table, are shown at a time. */
const PAGE = 15;
/** Steps deeper than this are no longer indented, so that a long recurrence keeps its width. */
const DEEPEST = 7;

function sourceOf(working: Working, { session }: Outcome): ReactNode {
  const { kind, candidate, source, name, day, step } = working;
  if (kind === "rule" || kind === "default")
    return (
      <>
        {kind === "default" && `${t("byDefault")} `}
        <Citation candidate={candidate!} use={{ day, facts: session.factsAt(step) }} />
      </>
    );
  return formatOrigin(
    source?.file === placeOfInput(name.name)
      ? { ...working, source: { file: t("theForm") } }
      : working,
    language.get(),
  );
}

function Rows({
  working: { value, name, step },
  voice,
}: {
  working: Working;
  voice: Voice;
}): ReactNode {
  const type = itemOf(name.type);
  if (!isList(value) || type.kind !== "row" || value.length === 0) return null;
  const columns = [...type.columns];
  const rows = value
    .filter(isRow)
    .map((row) =>
      columns.map(([column, cell]) => (row.has(column) ? voice.value(row.get(column)!, cell) : "")),
    );
  return (
    <Table
      className="tall"
      label={voice.title(step.name, step.args)}
      rows={rows}
      head={columns.map(([column, cell]) => withUnit(voice.column(column, type), voice.unit(cell)))}
      isFigure={(column) => columns[column]![1].kind === "number"}
    />
  );
}

function Reasons({ trace, working }: { trace: Trace; working: Working }): ReactElement {
  const { worked, why, checks, candidate } = working;
  const [showsAll, setShowsAll] = useState(false);
  const { graph } = trace.outcome.session.facts;
  const voice = voiceOf(graph);
  const telling = formatRivals(working, voice);
  const all = formatRivals(working, new Voice(graph, { ...currentReader(), why: true }));
  const rivals = (showsAll ? all : telling).map((rival) => (
    <p key={rival}>
      <Worded text={rival} />
    </p>
  ));
  const toggle = (
    <button
      key="all"
      type="button"
      className="quiet"
      aria-expanded={showsAll}
      onClick={() => setShowsAll(!showsAll)}
    >
      {t(showsAll ? "fewerRivals" : "allRivals")}
    </button>
  );
  const localsOf = (cells = false): Setting => ({
    locals: settingOf(candidate?.definition, graph, cells).locals,
  });
  const verdict = (held: boolean | undefined): string =>
    t(held === undefined ? "unchecked" : held ? "holds" : "fails");
  return (
    <Facts
      of={[
        [t("source"), sourceOf(working, trace.outcome)],
        [t("why"), why && <Worded text={voice.say(why)} />],
        [t("lost"), String(all) === String(telling) ? rivals : [...rivals, toggle]],
        [
          t("stretches"),
          worked &&
            formatStretches(worked, trace, voice).map((line, index) => <p key={index}>{line}</p>),
        ],
        [
          t("branch"),
          worked?.turns.map((turn, index) => {
            const [written, put] = formatTurn(turn, voice, localsOf());
            return (
              <p key={index}>
                {verdict(turn.held)} <Formula text={written} />{" "}
                {put && <span className="soft">({put})</span>}
              </p>
            );
          }),
        ],
        [
          t("checks"),
          checks
            .filter(({ held }, index) => index < PAGE || held === false)
            .map(({ check, held }, index) => (
              <p key={index}>
                {verdict(held)} <Formula text={voice.formula(check.must, localsOf(check.perRow))} />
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
  const { step, day, name, kind, formula, uses, tested, checks, candidate } = working;
  const voice = voiceOf(trace.outcome.session.facts.graph);
  const remark = remarkOnLabel(working, voice);
  return (
    <li className={depth > DEEPEST ? "step deep" : "step"}>
      <button type="button" aria-expanded={open} onClick={() => setOpen(!open)}>
        <span className="grow">
          <Title name={step.name} args={step.args} voice={voice} />{" "}
          {remark && remark !== say(name.label) && <span className="soft">{remark} </span>}
          {day !== trace.outcome.on.to && <Chip>{formatStepDay(day, name)}</Chip>}{" "}
          {kind !== "rule" && (
            <Chip tone={kind === "given" ? "info" : undefined}>{t(`kind.${kind}`)}</Chip>
          )}{" "}
          {checks.some(({ held }) => held === false) && <Chip tone="fault">{t("finding")}</Chip>}
        </span>
        <b className="figure">{quantityOf(working, voice)}</b>
      </button>
      {open && (
        <div className="working">
          {formula &&
            mathOfStep(working, voice).map(({ tex, plain }) => (
              <Mathematics key={tex} tex={tex} plain={plain} />
            ))}
          {working.table && (
            <RuleTable
              table={working.table}
              held={working.worked!.entries}
              voice={voice}
              setting={settingOf(candidate?.definition, voice.graph)}
            />
          )}
          <Rows working={working} voice={voice} />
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
