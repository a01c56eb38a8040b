import {
  addDays,
  type Document,
  formatDay,
  type Mapping,
  parseSinglePeriod,
  type Period,
  scalarAt,
  toPlain,
  toTree,
  withChild,
} from "@vigencia/dsl";
import { formatDocument } from "@vigencia/report";
import { bindCase, Prospects, type Status, statusInEdition, statusOf } from "@vigencia/runtime";
import { type ReactElement, useMemo } from "react";
import { CaseDate, Options } from "../parts/law/circumstances.js";
import { tried } from "../parts/browser/hooks.js";
import { Notice } from "../parts/notices/notices.js";
import { today } from "../parts/browser/today.js";
import { workspace } from "../state/draft.js";
import { say } from "../state/language.js";
import { linkTo } from "../state/route.js";
import { useGraph } from "../state/rules.js";
import { Store, useStore } from "../state/store.js";
import { Bars, Legend, type Row, scaleOf } from "./bars.js";
import { t } from "./messages.js";
import { explain, isInForce, StandingChip } from "./standing.js";
import "./timeline.css";

const view = new Store(toTree({ on: today() }) as Mapping);
// One rulebook's options mean nothing to another.
workspace.watch(() => view.set(withChild(view.get(), "options", undefined)));

function relationsOf({ relations }: Document): string {
  return relations.map(({ kind, id }) => t(kind, { id })).join("; ");
}

/** Each resolution with the days on which a run can use it. An option's are those on which it can be chosen. */
function rowsOf(prospects: Prospects): Row[] {
  const { graph, edition } = prospects.facts;
  const resolutions = graph.documents.filter(({ base }) => !base);
  return resolutions
    .sort((a, b) => a.valid.from - b.valid.from)
    .map((document) => {
      const chosen = prospects.choosing(document.option);
      if (!edition.documents.includes(document))
        return { document, days: [document.valid], remnants: [] };
      const daysWhen = (holds: (status: Status) => boolean): Period[] =>
        prospects.daysWhen((day) => holds(statusInEdition(document, day, chosen)));
      return {
        document,
        days: daysWhen(({ standing, remaining }) => isInForce(standing) && !remaining),
        remnants: daysWhen(({ remaining }) => remaining !== undefined),
      };
    });
}

export function Timeline(): ReactElement {
  const graph = useGraph();
  const tree = useStore(view);
  const day = parseSinglePeriod(scalarAt(tree, "on")?.text ?? "")?.to;
  const terms = withChild(tree, "on", undefined);
  const law = useMemo(() => {
    const bound = tried(() => bindCase(graph, terms)).value;
    const prospects = new Prospects((bound ?? bindCase(graph, toTree({}))).facts);
    return { prospects, rows: rowsOf(prospects), isBound: bound !== undefined };
  }, [graph, JSON.stringify(toPlain(terms))]);
  // While a date is half typed, the bars stay and nothing is said of what is in force.
  const rows = law.rows.map((row): Row => ({
    ...row,
    status: statusOf(row.document, law.isBound ? day : undefined, law.prospects),
  }));
  const scale = scaleOf(rows);
  return (
    <>
      <div>
        <h1>{t("title")}</h1>
        <p className="soft">{t("lead")}</p>
      </div>
      {rows.length === 0 ? (
        <Notice tone="info">
          {t("empty")} <a href={linkTo("edit")}>{t("writeFirst")}</a>
        </Notice>
      ) : (
        <>
          <div className="card row top view">
            <CaseDate name="on" tree={tree} onChange={view.set} />
            <CaseDate name="known" tree={tree} onChange={view.set} />
            {graph.options.size > 0 && (
              <fieldset className="grow">
                <legend>{t("options")}</legend>
                <div className="row top">
                  <Options graph={graph} tree={tree} onChange={view.set} />
                </div>
              </fieldset>
            )}
          </div>
          <div className="card timeline">
            <ol className="plain">
              {rows.map(({ document, status }) => (
                <li key={document.at.source.name}>
                  <div className="row">
                    <a href={linkTo("rules", "resolution", document.at.source.name)}>
                      {formatDocument(document)}
                    </a>
                    <span className="grow" />
                    {status && <StandingChip {...status} />}
                  </div>
                  <p className="small soft" title={say(document.title)}>
                    {say(document.title)}
                  </p>
                  <p className="small" title={status && explain(status)}>
                    {status && explain(status)}
                  </p>
                  <span className="unseen">
                    {formatDay(document.valid.from)}. {relationsOf(document)}
                  </span>
                </li>
              ))}
            </ol>
            <div className="plot">
              <input
                type="range"
                aria-label={t("slide")}
                min={scale.from}
                max={scale.to}
                value={day ?? scale.to}
                aria-valuetext={day === undefined ? undefined : formatDay(day)}
                onChange={({ target }) =>
                  view.set(
                    withChild(
                      tree,
                      "on",
                      toTree(formatDay(addDays(scale.from, Number(target.value) - scale.from))),
                    ),
                  )
                }
              />
              <Bars rows={rows} scale={scale} day={day} edition={law.prospects.facts.edition} />
            </div>
            <Legend />
          </div>
        </>
      )}
    </>
  );
}
