import type { ReactElement } from "react";
import { citedIn } from "../parts/law/cited.js";
import { route } from "../state/route.js";
import { useGraph } from "../state/rules.js";
import { useStore } from "../state/store.js";
import { t } from "./messages.js";
import { Names } from "./names.js";
import { ResolutionPage } from "./resolution.js";
import { RulePage } from "./rule.js";

export function Browse(): ReactElement {
  const graph = useGraph();
  const [, asked, ...rest] = useStore(route);
  const [file] = rest;
  const document = graph.documents.find(({ at }) => at.source.name === file);
  const name = document
    ? undefined
    : graph.names.get(asked ?? graph.get[0] ?? [...graph.names.keys()][0] ?? "");
  return (
    <div className="split">
      <Names current={name} />
      <div className="stack" key={`${asked} ${file}`}>
        {document ? (
          <ResolutionPage document={document} />
        ) : name ? (
          <RulePage name={name} cited={citedIn(rest)} />
        ) : (
          <h1>{t("nothing")}</h1>
        )}
      </div>
    </div>
  );
}
