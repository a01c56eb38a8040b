import { searchNames } from "@vigencia/analysis";
import type { Definition, Document, Name } from "@vigencia/dsl";
import { formatDocument } from "@vigencia/report";
import { type ReactElement, useEffect, useRef } from "react";
import { Input, Select } from "../parts/controls/fields.js";
import { Title } from "../parts/law/law.js";
import { say } from "../state/language.js";
import { goTo, linkTo } from "../state/route.js";
import { useGraph } from "../state/rules.js";
import { Store, useStore } from "../state/store.js";
import "./browse.css";
import { groupsOf, sourcesOf } from "./groups.js";
import { t } from "./messages.js";

const query = new Store("");
/** The file of the one resolution whose names are listed, or empty for all. */
const only = new Store("");

const fileOf = ({ at }: Document): string => at.source.name;

/** The rulebook's names by resolution or, while something is sought, the closest first. */
export function Names({ current }: { current?: Name }): ReactElement {
  const graph = useGraph();
  const typed = useStore(query);
  const file = useStore(only);
  const sources = sourcesOf(graph);
  const chosen = sources.find((each) => fileOf(each) === file);
  const hits = searchNames(graph, typed).filter(
    ({ item }) => !chosen || chosen.definitions.some(({ name }) => name === item.name),
  );
  // Those that lack a word are listed only when none has them all.
  const fewest = hits[0]?.missing ?? 0;
  const matches = hits.filter(({ missing }) => missing === fewest).map(({ item }) => item);
  // A name that a correction dropped is still in the version before it.
  const groups = groupsOf(
    matches,
    chosen ? [chosen] : [...sources, ...graph.documents.toReversed()],
  );
  const listed = new Map(
    groups.flatMap(({ document, definitions }) =>
      definitions.map((definition) => [definition.name, { document, definition }] as const),
    ),
  );
  const list = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const box = list.current!;
    const link = box.querySelector<HTMLElement>("[aria-current]");
    const below = link ? link.offsetTop - box.scrollTop : 0;
    if (link && (below < 0 || below + link.offsetHeight > box.clientHeight))
      box.scrollTop = link.offsetTop - box.clientHeight / 2;
  }, [current?.name]);
  // The page beside the list has the buttons that amend and repeal, so it must be of what was chosen.
  const choose = (picked: string): void => {
    only.set(picked);
    if (sources.some((each) => fileOf(each) === picked && !each.base))
      goTo("rules", "resolution", picked);
  };
  const headingOf = (document: Document): string =>
    !document.base ? formatDocument(document) : document.depth > 0 ? t("inherited") : t("general");
  const item = ({ name, cite }: Definition, source?: string): ReactElement => (
    <li key={name}>
      <a href={linkTo("rules", name)} aria-current={name === current?.name ? "page" : undefined}>
        <Title name={name} />
        <span className="small soft">{[source, say(cite)].filter(Boolean).join(" · ")}</span>
      </a>
    </li>
  );
  return (
    <nav className="card side" aria-label={t("names")}>
      <Input
        type="search"
        label={t("search")}
        placeholder={t("searchExample")}
        value={typed}
        onChange={query.set}
      />
      <Select
        bare
        label={t("source")}
        hint={
          <span role="status">
            {t(fewest > 0 ? "foundSimilar" : "found", { count: listed.size })}
          </span>
        }
        value={chosen ? file : ""}
        onChange={choose}
        choices={[
          ["", t("allSources")],
          ...sources.map(
            (each) =>
              [
                fileOf(each),
                [headingOf(each), !each.base && say(each.title)].filter(Boolean).join(" · "),
              ] as const,
          ),
        ]}
      />
      <div ref={list} className="picks grouped">
        {typed.trim() ? (
          <ul className="plain">
            {matches
              .flatMap(({ name }) => listed.get(name) ?? [])
              .map(({ definition, document }) => item(definition, headingOf(document)))}
          </ul>
        ) : (
          groups.map(({ document, definitions }) => (
            <div key={fileOf(document)} role="group" aria-label={headingOf(document)}>
              <p className="subject">
                <b>{headingOf(document)}</b> {!document.base && <span>{say(document.title)}</span>}
              </p>
              <ul className="plain">{definitions.map((each) => item(each))}</ul>
            </div>
          ))
        )}
      </div>
    </nav>
  );
}
