import {
  type Candidate,
  describePeriod,
  describeType,
  type Expression,
  formulaOf,
  mapping,
  type Name,
  type Setting,
} from "@vigencia/dsl";
import {
  formatCitation,
  formatDocument,
  formatGiven,
  settingOf,
  texOf,
  texOfName,
} from "@vigencia/report";
import { bindCase, describeName } from "@vigencia/runtime";
import type { ReactElement } from "react";
import { AmendButton } from "../edit/amend.js";
import { CorrectButton } from "../edit/correct.js";
import { BasisChip, NameLink, Title, titleOf, untilReplaced } from "../parts/law/law.js";
import { Mathematics } from "../parts/law/mathematics.js";
import { RuleTable } from "../parts/law/rule-table.js";
import { Chip } from "../parts/notices/notices.js";
import { Facts } from "../parts/controls/table.js";
import { JournalOf } from "../review/journal.js";
import { language, say } from "../state/language.js";
import { linkTo } from "../state/route.js";
import { useGraph } from "../state/rules.js";
import { voiceOf } from "../state/voice.js";
import { t } from "./messages.js";
import { DatedValues } from "./values.js";

function DefinitionCard({
  candidate,
  corrected,
}: {
  candidate: Candidate;
  corrected: readonly string[];
}): ReactElement {
  const [graph, { definition, document, origin, valid, option, applies, basis }] = [
    useGraph(),
    candidate,
  ];
  const [formula, { body, given }] = [formulaOf(definition), definition];
  const voice = voiceOf(graph);
  const setting = settingOf(definition, graph);
  const typeset = (node: Expression, where: Setting, before = ""): ReactElement => (
    <Mathematics tex={before + texOf(node, voice, where)} plain={voice.formula(node, where)} />
  );
  const field = body.kind === "input" ? body.field : undefined;
  const isDated = formula?.kind === "choice" && formula.form === "values";
  const printed = (...nodes: (Expression | undefined)[]): string =>
    nodes
      .flatMap((node) => (node ? [voice.formula(node, setting)] : []))
      .join(voice.notation.separator);
  return (
    <li className="card stack tight">
      <div className="row">
        <h3>
          <a href={linkTo("rules", "resolution", document.at.source.name)}>
            {formatCitation(candidate, language.get())}
          </a>
        </h3>
        <BasisChip basis={basis} />
        {document.proposal && <Chip tone="caution">{t("proposal")}</Chip>}
        <span className="grow" />
        <CorrectButton document={origin ?? document} name={definition.name} />
      </div>
      {body.kind !== "rule" && (
        <p>{t(field ? (field.optional ? "optionalInput" : "input") : "repealed")}</p>
      )}
      {formula?.kind === "table" && <RuleTable table={formula} voice={voice} setting={setting} />}
      {isDated && <DatedValues of={formula} show={(value) => typeset(value, setting)} />}
      {formula &&
        !isDated &&
        formula.kind !== "table" &&
        !field &&
        typeset(
          formula,
          setting,
          `${texOfName(definition.name, voice)} ${formula.kind === "compare" || formula.kind === "logic" ? "\\iff" : "="} `,
        )}
      <Facts
        of={[
          [t("inForce"), say(describePeriod(valid))],
          [t("option"), option && voice.option(option)],
          [t("applies"), applies && typeset(applies, { locals: setting.locals })],
          [t("default"), field?.default && typeset(field.default, setting)],
          [t("oneOf"), printed(...(field?.oneOf ?? []))],
          [t("min"), printed(field?.min)],
          [t("max"), printed(field?.max)],
          [t("columns"), field?.columns?.map(titleOf).join(", ")],
          [
            t("checks"),
            definition.checks
              .filter(({ ofGiven }) => !ofGiven)
              .map(({ must, cite, perRow }, index) => (
                <div key={index}>
                  {typeset(must, { locals: settingOf(definition, graph, perRow).locals })}
                  <span className="small soft">{say(cite)}</span>
                </div>
              )),
          ],
          [t("given"), given && formatGiven(given.how, printed(given.within), language.get())],
          [t("text"), say(definition.text)],
          [t("note"), say(definition.note)],
          [t("corrects"), corrected.join(", ")],
        ]}
      />
    </li>
  );
}

export function RulePage({ name }: { name: Name }): ReactElement {
  const graph = useGraph();
  const voice = voiceOf(graph);
  const { facts } = bindCase(graph, mapping([]));
  const summary = describeName(name.name, facts, undefined, language.get());
  const candidates = facts.edition
    .candidatesOf(name.name)
    .map((each) => ({ ...each, valid: untilReplaced(each.valid, each.document, facts.edition) }))
    .filter(({ valid }) => valid.from <= valid.to)
    .sort((a, b) => b.valid.from - a.valid.from);
  const earlierVersions = ({ document, origin = document }: Candidate): string[] =>
    graph.documents
      .filter(({ id, version }) => id === origin.id && version < origin.version)
      .map(formatDocument);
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
        <AmendButton name={name} />
      </div>
      <section className="stack tight">
        <h2>{t("history")}</h2>
        <ol className="plain stack tight">
          {candidates.map((candidate, index) => (
            <DefinitionCard
              key={index}
              candidate={candidate}
              corrected={earlierVersions(candidate)}
            />
          ))}
        </ol>
      </section>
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
