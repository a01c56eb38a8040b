import {
  addDays,
  type Document,
  formatDay,
  type Mapping,
  parseSinglePeriod,
  scalarAt,
  toTree,
  withChild,
} from "@vigencia/dsl";
import { formatDocument } from "@vigencia/report";
import { bindCase, type Standing, timelineOf } from "@vigencia/runtime";
import type { ReactElement } from "react";
import { CaseDate, Options } from "../parts/law/circumstances.js";
import { tried } from "../parts/browser/hooks.js";
import { Chip, Notice } from "../parts/notices/notices.js";
import { today } from "../parts/browser/today.js";
import { workspace } from "../state/draft.js";
import { language, say } from "../state/language.js";
import { linkTo } from "../state/route.js";
import { useGraph } from "../state/rules.js";
import { Store, useStore } from "../state/store.js";
import { Bars, Legend, type Row, scaleOf } from "./bars.js";
import { t } from "./messages.js";
import "./timeline.css";

const view = new Store(toTree({ on: today() }) as Mapping);
// One rulebook's options mean nothing to another.
workspace.watch(() => view.set(withChild(view.get(), "options", undefined)));

function relationsOf({ relations }: Document): string {
  return relations.map(({ kind, id }) => t(kind, { id })).join("; ");
}

function StandingChip({ standing }: { standing: Standing }): ReactElement {
  return (
    <Chip tone={standing === "in-force" ? "good" : standing === "conditional" ? "info" : undefined}>
      {t(standing)}
    </Chip>
  );
}

export function Timeline(): ReactElement {
  const [graph, tree] = [useGraph(), useStore(view)];
  const day = parseSinglePeriod(scalarAt(tree, "on")?.text ?? "")?.to;
  // While a date is half typed, the bars stay and nothing is said of what is in force.
  const bound = tried(() => bindCase(graph, tree)).value;
  const { facts } = bound ?? bindCase(graph, toTree({}));
  const rows = timelineOf(facts, bound && day, language.get()).map(({ file, standing }): Row => ({
    document: graph.documents.find(({ at }) => at.source.name === file)!,
    standing,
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
              {rows.map(({ document, standing }) => (
                <li key={document.at.source.name}>
                  <div className="row">
                    <a href={linkTo("rules", "resolution", document.at.source.name)}>
                      {formatDocument(document)}
                    </a>
                    <span className="grow" />
                    {standing && <StandingChip standing={standing} />}
                  </div>
                  <p className="small soft" title={say(document.title)}>
                    {say(document.title)}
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
              <Bars rows={rows} scale={scale} day={day} edition={facts.edition} />
            </div>
            <Legend />
          </div>
        </>
      )}
    </>
  );
}
