import type { ReactElement } from "react";
import { Input } from "../parts/controls/fields.js";
import { Title } from "../parts/law/law.js";
import { say } from "../state/language.js";
import { linkTo, route } from "../state/route.js";
import { useGraph } from "../state/rules.js";
import { Store, useStore } from "../state/store.js";
import { t } from "./messages.js";
import { ResolutionPage } from "./resolution.js";
import { RulePage } from "./rule.js";
import { search } from "./search.js";

const query = new Store("");

export function Browse(): ReactElement {
  const [graph, typed, [, asked, file]] = [useGraph(), useStore(query), useStore(route)];
  const found = search(graph, typed);
  const document = graph.documents.find(({ at }) => at.source.name === file);
  const name = document
    ? undefined
    : graph.names.get(asked ?? graph.get[0] ?? found[0]?.name ?? "");
  return (
    <div className="split">
      <nav className="card side" aria-label={t("names")}>
        <Input
          type="search"
          label={t("search")}
          placeholder={t("searchExample")}
          value={typed}
          onChange={query.set}
          hint={<span role="status">{t("found", { count: found.length })}</span>}
        />
        <ul className="plain picks">
          {found.map((each) => (
            <li key={each.name}>
              <a
                href={linkTo("rules", each.name)}
                aria-current={each === name ? "page" : undefined}
              >
                <Title name={each.name} />
                <span className="small soft">
                  {say(each.definitions.find(({ cite }) => cite)?.cite)}
                </span>
              </a>
            </li>
          ))}
        </ul>
      </nav>
      <div className="stack" key={`${asked} ${file}`}>
        {document ? (
          <ResolutionPage document={document} />
        ) : name ? (
          <RulePage name={name} />
        ) : (
          <h1>{t("nothing")}</h1>
        )}
      </div>
    </div>
  );
}
