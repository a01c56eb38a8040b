import { describePeriod, type Document, formatDay } from "@vigencia/dsl";
import { formatDocument, webAddress } from "@vigencia/report";
import type { ReactElement } from "react";
import { AmendButton } from "../edit/amend.js";
import { CorrectButton } from "../edit/correct.js";
import { isCorrected } from "../parts/law/known.js";
import { BasisChip, Formula, NameLink } from "../parts/law/law.js";
import { Chip } from "../parts/notices/notices.js";
import { Facts, Table } from "../parts/controls/table.js";
import { say } from "../state/language.js";
import { linkTo } from "../state/route.js";
import { useGraph } from "../state/rules.js";
import { voiceOf } from "../state/voice.js";
import { StandingToday } from "../timeline/standing.js";
import { CalculateWithVersion } from "./earlier-version.js";
import { t } from "./messages.js";

export function ResolutionPage({ document }: { document: Document }): ReactElement {
  const graph = useGraph();
  const voice = voiceOf(graph);
  const address = webAddress(document.url);
  const isLatest = (each: Document): boolean => !isCorrected(each, graph);
  const links = (test: (other: Document) => boolean): ReactElement[] =>
    graph.documents.filter(test).map((other) => (
      <a
        key={other.at.source.name}
        className="listed"
        href={linkTo("rules", "resolution", other.at.source.name)}
      >
        {formatDocument(other)}
      </a>
    ));
  const related = (kind: string): ReactElement[] =>
    links(
      (other) =>
        isLatest(other) &&
        document.relations.some((each) => each.kind === kind && each.id === other.id),
    );
  return (
    <>
      <div className="row top">
        <div className="grow">
          <h1>{formatDocument(document)}</h1>
          <p className="soft">
            {say(document.title)} <BasisChip basis={document.basis} />{" "}
            {document.proposal && <Chip tone="caution">{t("proposal")}</Chip>}
          </p>
        </div>
        {isLatest(document) ? (
          <>
            <CorrectButton document={document} />
            <AmendButton document={document} />
          </>
        ) : (
          <>
            <Chip tone="caution">{t("superseded")}</Chip>
            <CalculateWithVersion document={document} />
          </>
        )}
      </div>
      <div className="card">
        <Facts
          of={[
            [t("published"), !document.base && formatDay(document.published)],
            [
              t("url"),
              address ? (
                <a href={address} rel="noreferrer" target="_blank">
                  {document.url}
                </a>
              ) : (
                document.url
              ),
            ],
            [t("inForce"), say(describePeriod(document.valid))],
            [
              t("today.standing"),
              !document.base && isLatest(document) && <StandingToday document={document} />,
            ],
            [t("option"), document.option && voice.option(document.option)],
            [t("applies"), document.applies && <Formula text={voice.formula(document.applies)} />],
            [t("amends"), related("amends")],
            [t("replaces"), related("replaces")],
            [t("incorporates"), related("incorporates")],
            [
              t("yieldsTo"),
              links(
                (other) => isLatest(other) && document.yieldsTo.some(({ id }) => id === other.id),
              ),
            ],
            [
              t("changedBy"),
              links(
                (other) => isLatest(other) && other.relations.some(({ id }) => id === document.id),
              ),
            ],
            [t("versions"), links((other) => other.id === document.id && other !== document)],
            [t("note"), say(document.note)],
          ]}
        />
      </div>
      {document.definitions.length > 0 && (
        <Table
          className="card"
          label={t("provisions")}
          head={[t("provision"), t("article"), t("kind")]}
          rows={document.definitions.map((each) => [
            <NameLink name={each.name} within={document} />,
            say(each.cite),
            t(`kind.${each.body.kind}`),
          ])}
        />
      )}
      {voice.names && (
        <details className="card">
          <summary>{t("yaml", { file: document.at.source.name })}</summary>
          <pre tabIndex={0}>{document.at.source.text}</pre>
        </details>
      )}
    </>
  );
}
