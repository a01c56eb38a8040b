import {
  type Candidate,
  Edition,
  formatDay,
  type Graph,
  isList,
  isRow,
  type Mapping,
  paramsOf,
  parseDay,
} from "@vigencia/dsl";
import { bindCase, compareCases, type RuleTrial, runCase, trialsOfRule } from "@vigencia/runtime";
import { type ReactElement, type ReactNode, useMemo } from "react";
import { SideBySide } from "../calculate/comparison.js";
import { sayWritten } from "../calculate/value.js";
import { tried } from "../parts/browser/hooks.js";
import { NameLink } from "../parts/law/law.js";
import { neighboursOf } from "../parts/law/rivals.js";
import { Worded } from "../parts/notices/notices.js";
import { Table } from "../parts/controls/table.js";
import { today } from "../parts/browser/today.js";
import { messageOf } from "../parts/notices/saying.js";
import { calculation, singleRun, withEntry, without } from "../state/calculation.js";
import type { DraftFile } from "../state/draft.js";
import { say } from "../state/language.js";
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

/** How many cases are run in the search: for one rule, and for the whole draft. */
const MOST_RUNS = { rule: 600, draft: 3000 };
const MOST_LENT = 6;

function Figure({ graph, tree, name }: { graph: Graph; tree: Mapping; name: string }): ReactNode {
  if (!graph.names.has(name)) return "—";
  const { value, errors } = tried(() => runCase(bindCase(graph, tree))[0]?.answers[0]);
  if (value) return voiceOf(graph).quantity(value.value, value.question.type);
  const [error] = errors;
  return (
    <span className="soft wraps">
      {!error || error.code === "missing-input" ? (
        t("needsInputs")
      ) : error.code === "not-in-force" ? (
        t("notInForce")
      ) : (
        <Worded text={messageOf(error, voiceOf(graph))} />
      )}
    </span>
  );
}

/** Which case a rule was tried on. */
function Case({
  trial,
  of,
  graph,
}: {
  trial: RuleTrial;
  of: Candidate;
  graph: Graph;
}): ReactElement {
  const voice = voiceOf(graph);
  const madeUp = [...trial.madeUp].map(([name, text]) => {
    const param = paramsOf(of.definition).find((each) => each.name === name);
    const title = param ? say(param.label) || name : voice.title(name);
    return `${title}: ${sayWritten(text, (param ?? graph.names.get(name))?.type)}`;
  });
  const lent = trial.lent.flatMap(({ name, value }) => {
    const type = graph.names.get(name)?.type;
    const isPlain = type && value !== undefined && !isList(value) && !isRow(value);
    return isPlain ? [`${voice.title(name)}: ${voice.quantity(value, type)}`] : [];
  });
  const shown = lent.length > MOST_LENT ? [...lent.slice(0, MOST_LENT), "…"] : lent;
  return (
    <>
      {madeUp.length > 0 && (
        <p className="small">
          <b>{t("madeUpCase")}</b> {madeUp.join("; ")}
        </p>
      )}
      {lent.length > 0 && (
        <p className="small">
          <b>{t("lentCase")}</b> {shown.join("; ")}
        </p>
      )}
    </>
  );
}

/** Each changed rule on its first day, for a case that meets its condition and reaches what changed in it. */
function ChangedRules({ before, after, files, tree }: Props & { tree: Mapping }): ReactNode {
  const { editions, changes } = useMemo(() => {
    const both = { before: new Edition(before.documents), after: new Edition(after.documents) };
    const names = files.map(({ name }) => name);
    const changed = changedIn(both.before, both.after, names);
    const most = Math.min(MOST_RUNS.rule, MOST_RUNS.draft / changed.length);
    // The open calculation lends its inputs. Its dates would hide the draft, and so would a value in the rule's place.
    const undated = without(tree, ["known", "period", "bills"]);
    return {
      editions: both,
      changes: changed.map(({ candidate, day: first }) => {
        const { name, body } = candidate.definition;
        const day = Number.isFinite(first) ? first : parseDay(today())!;
        if (body.kind === "input" && !body.field.default)
          return { candidate, day, trials: [], untried: 0 };
        const earlier = neighboursOf({ ...candidate, valid: { from: day, to: day } }, both.before);
        const lent = withEntry(undated, "inputs", name, undefined);
        const change = { before, after, candidate, earlier, day };
        return { candidate, day, ...trialsOfRule(change, lent, most) };
      }),
    };
  }, [before, after, tree]);
  if (changes.length === 0) return null;
  const rows = changes.flatMap(({ candidate, day, trials, untried }) => {
    const { name } = candidate.definition;
    return (trials.length > 0 ? trials : [undefined]).map((trial, index, all) => [
      <>
        <NameLink name={name} />
        {index === 0 && <Reach candidate={candidate} {...editions} />}
        {trial && <Case trial={trial} of={candidate} graph={after} />}
        {untried > 0 && index === all.length - 1 && (
          <p className="small caution-text">
            {trial ? t("untriedBranches", { count: untried }) : t("noCase")}
          </p>
        )}
      </>,
      <span className="figure">{formatDay(day)}</span>,
      trial && <Figure graph={before} tree={trial.before} name={name} />,
      trial && (
        <b>
          <Figure graph={after} tree={trial.after} name={name} />
        </b>
      ),
    ]);
  });
  return (
    <section className="card stack tight">
      <h3>{t("firstDay")}</h3>
      <p className="hint">{t("firstDayHint")}</p>
      <Table
        label={t("firstDay")}
        head={[t("rule"), t("date"), t("before"), t("after")]}
        isFigure={(column) => column > 1}
        rows={rows}
      />
    </section>
  );
}

/** What the changed rules give on their first day, and what becomes of the calculation that is open. Shipped cases are of the past, and may show neither. */
export function FirstDay({ before, after, files }: Props): ReactElement {
  const open = useStore(calculation).tree;
  const tree = useMemo(() => singleRun(open), [open]);
  const comparison = tried(() =>
    compareCases({ graph: before, tree }, { graph: after, tree }),
  ).value;
  return (
    <>
      <ChangedRules before={before} after={after} files={files} tree={tree} />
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
