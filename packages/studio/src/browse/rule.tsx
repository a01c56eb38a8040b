import { describeType, mapping, type Name } from "@vigencia/dsl";
import { bindCase, describeName, formatVersion, Prospects } from "@vigencia/runtime";
import { type ReactElement, useMemo } from "react";
import { AmendButton } from "../edit/amend.js";
import { type Cited, isCited, linkToDefinition } from "../parts/law/cited.js";
import { isCorrected } from "../parts/law/known.js";
import { NameLink, Title, titleOf } from "../parts/law/law.js";
import { Notice } from "../parts/notices/notices.js";
import { JournalOf } from "../review/journal.js";
import { language, say } from "../state/language.js";
import { rules, useGraph } from "../state/rules.js";
import { voiceOf } from "../state/voice.js";
import { CitedSection, findCited } from "./cited.js";
import { DefinitionCard } from "./definition.js";
import { t } from "./messages.js";

export function RulePage({ name, cited }: { name: Name; cited?: Cited }): ReactElement {
  const graph = useGraph();
  const voice = voiceOf(graph);
  const prospects = useMemo(() => new Prospects(bindCase(graph, mapping([])).facts), [graph]);
  const summary = describeName(name.name, prospects.facts, undefined, language.get());
  const citedGraph = (cited?.isSaved && rules.get().saved) || graph;
  const found = cited && findCited(name.name, cited, citedGraph);
  const candidates = prospects.facts.edition
    .candidatesOf(name.name)
    .filter((each) => !(found && citedGraph === graph && isCited(each, cited)))
    .sort((a, b) => b.valid.from - a.valid.from);
  const corrected = graph.documents.filter(
    (each) => isCorrected(each, graph) && each.definitions.some((own) => own.name === name.name),
  );
  return (
    <>
      <div className="row top">
        <div className="grow">
          <h1>
            <Title name={name.name} />
          </h1>
          <p className="soft">
            {name.params.length > 0 &&
              `(${name.params.map(titleOf).join(voice.notation.separator)}) · `}
            {voice.unit(name.type) || say(describeType(name.type))}
          </p>
        </div>
        <AmendButton name={name} used={found} />
      </div>
      {found && <CitedSection found={found} cited={cited} />}
      {cited && !found && (
        <Notice tone="caution">{t("citedGone", { source: cited.source })}</Notice>
      )}
      {candidates.length > 0 && (
        <section className="stack tight">
          <h2>{t(found ? "otherDefinitions" : "history")}</h2>
          <ol className="plain stack tight">
            {candidates.map((candidate, index) => (
              <DefinitionCard key={index} candidate={candidate} prospects={prospects} />
            ))}
          </ol>
        </section>
      )}
      {corrected.length > 0 && (
        <section className="card stack tight">
          <h2>{t("correctedVersions")}</h2>
          <p>
            {corrected.toReversed().map((document) => (
              <a
                key={formatVersion(document)}
                className="listed"
                href={linkToDefinition(name.name, { document })}
              >
                {formatVersion(document)}
              </a>
            ))}
          </p>
        </section>
      )}
      <JournalOf name={name.name} />
      <div className="columns">
        {(["uses", "used_by"] as const).map((part) => (
          <section key={part} className="card stack tight">
            <h2>{t(part)}</h2>
            {summary[part].length === 0 && <p className="soft">{t("none")}</p>}
            <ul className="plain">
              {summary[part].map((each) => (
                <li key={each}>
                  <NameLink name={each} />
                </li>
              ))}
            </ul>
          </section>
        ))}
      </div>
    </>
  );
}
