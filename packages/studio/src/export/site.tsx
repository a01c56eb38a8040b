import { child, entriesOf, packTree, scalarAt } from "@vigencia/dsl";
import type { PackedSite, SiteRequest } from "@vigencia/server";
import { type ReactElement, useState } from "react";
import { CasePicker } from "../calculate/case-picker.js";
import { sayWritten } from "../calculate/value.js";
import { titleIn } from "../calculate/wanted.js";
import { download } from "../parts/browser/download.js";
import { useTask } from "../parts/browser/hooks.js";
import { Tick } from "../parts/controls/fields.js";
import { Facts, Table } from "../parts/controls/table.js";
import { Diagnostics, Notice } from "../parts/notices/notices.js";
import { post } from "../state/api.js";
import { calculation, openingCase, singleRun } from "../state/calculation.js";
import { changesOf } from "../state/draft.js";
import { language } from "../state/language.js";
import { rules, useGraph } from "../state/rules.js";
import { useStore } from "../state/store.js";
import { bytesOf } from "./base64.js";
import { t } from "./messages.js";
import { marked } from "./names.js";

function Disclosure({
  site,
  onAsk,
}: {
  site: PackedSite;
  onAsk: (names: readonly string[]) => void;
}): ReactElement {
  const graph = useGraph();
  const inputs = child(useStore(calculation).tree, "inputs");
  const titles = (names: readonly string[]): string =>
    names.map((name) => titleIn(graph, name)).join(", ");
  const written = (name: string): string | undefined => scalarAt(inputs, name)?.text;
  const askable = entriesOf(inputs)
    .map(({ key }) => key.text)
    .filter((name) => written(name) !== undefined && site.data.some((each) => each.name === name));
  const order = entriesOf(inputs).map(({ key }) => key.text);
  const offered = [...new Set([...site.asked, ...askable])].sort(
    (a, b) => order.indexOf(a) - order.indexOf(b),
  );
  return (
    <>
      <h3>{t("public")}</h3>
      {site.draft && <Notice tone="caution">{t("siteDraft")}</Notice>}
      <Diagnostics of={site.findings} />
      <Diagnostics tone="caution" of={site.warnings} />
      <fieldset className="stack tight">
        <legend>{t("asked")}</legend>
        <div className="row">
          {offered.map((name) => (
            <Tick
              key={name}
              label={titleIn(graph, name)}
              checked={site.asked.includes(name)}
              onChange={(on) =>
                onAsk(on ? [...site.asked, name] : site.asked.filter((each) => each !== name))
              }
            />
          ))}
        </div>
        <p className="hint">{t("askedHint")}</p>
      </fieldset>
      <Facts
        of={[
          [t("results"), titles(site.results)],
          [t("rules"), t("ruleFiles", { count: site.ruleFiles })],
        ]}
      />
      <h3>{t("data")}</h3>
      {site.data.length === 0 ? (
        <p>{t("noData")}</p>
      ) : (
        <Table
          label={t("data")}
          head={[t("datum"), t("by"), t("values")]}
          rows={site.data.map(({ name, title, by, values }) => {
            const text = by.length === 0 ? written(name) : undefined;
            const value =
              text === undefined ? "" : `: ${sayWritten(text, graph.names.get(name)?.type)}`;
            return [title + value, titles(by), values];
          })}
          isFigure={(column) => column === 2}
        />
      )}
    </>
  );
}

/** The site is offered only beside its own disclosure, and only while it is of the rules and the case on screen. */
export function PublicCalculator(): ReactElement {
  const { graph, applied } = useStore(rules);
  const { tree } = useStore(calculation);
  const isOpening = useStore(openingCase);
  const making = useTask();
  const [made, setMade] = useState<{ site: PackedSite; from: readonly unknown[] }>();
  const from = [graph, tree, language.get()];
  const site = made?.from.every((each, at) => each === from[at]) ? made.site : undefined;
  const prepare = (ask?: readonly string[]): void =>
    making.run(async () => {
      const asked: SiteRequest = {
        case: packTree(singleRun(tree)),
        changes: changesOf(applied),
        ask,
      };
      setMade({ site: await post<PackedSite>("uploads/site", asked), from });
    });
  return (
    <div className="stack tight" aria-busy={making.busy}>
      <CasePicker />
      {site && <Disclosure site={site} onAsk={(names) => making.busy || prepare(names)} />}
      <Diagnostics of={making.errors} />
      <div className="row">
        <button
          type="button"
          className="primary"
          disabled={making.busy || isOpening}
          onClick={() =>
            site
              ? download(marked(`${t("file.site")}.zip`, site.draft), bytesOf(site.zip))
              : prepare()
          }
        >
          {t(site ? "download" : "prepare")}
        </button>
        <span className="soft" role="status">
          {making.busy ? t("making") : site && t("howTo")}
        </span>
      </div>
    </div>
  );
}
