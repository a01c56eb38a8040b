import {
  type Candidate,
  type Day,
  describePeriod,
  type Expression,
  formulaOf,
  includes,
  parseDay,
  type Setting,
} from "@vigencia/dsl";
import { formatCitation, formatGiven, settingOf, texOf, texOfName } from "@vigencia/report";
import type { Prospects } from "@vigencia/runtime";
import type { ReactElement } from "react";
import { CorrectButton } from "../edit/correct.js";
import { today } from "../parts/browser/today.js";
import { Facts } from "../parts/controls/table.js";
import { isCorrected } from "../parts/law/known.js";
import { BasisChip, titleOf } from "../parts/law/law.js";
import { Mathematics } from "../parts/law/mathematics.js";
import { RuleTable } from "../parts/law/rule-table.js";
import { Chip } from "../parts/notices/notices.js";
import { language, say } from "../state/language.js";
import { linkTo } from "../state/route.js";
import { useGraph } from "../state/rules.js";
import { voiceOf } from "../state/voice.js";
import { CalculateWithVersion } from "./earlier-version.js";
import { t } from "./messages.js";
import { DatedValues } from "./values.js";

/** What one resolution says of a name. Of dated values, the one for `day` is marked. */
export function DefinitionCard({
  candidate,
  prospects,
  day,
}: {
  candidate: Candidate;
  prospects: Prospects;
  day?: Day;
}): ReactElement {
  const { graph } = prospects.facts;
  const { definition, document, origin = document, option, applies, basis } = candidate;
  const { body, given } = definition;
  const formula = formulaOf(definition);
  const isSuperseded = isCorrected(origin, useGraph());
  const days = prospects.daysOf(candidate);
  const now = parseDay(today())!;
  const holdsToday = !isSuperseded && days.some((period) => includes(period, now));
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
        {holdsToday && !document.proposal && (
          <Chip tone={option || applies ? "info" : "good"}>
            {t(option || applies ? "todayForSome" : "today")}
          </Chip>
        )}
        {isSuperseded && <Chip tone="caution">{t("superseded")}</Chip>}
        <span className="grow" />
        {isSuperseded ? (
          <CalculateWithVersion document={origin} />
        ) : (
          <CorrectButton document={origin} name={definition.name} />
        )}
      </div>
      {body.kind !== "rule" && (
        <p>{t(field ? (field.optional ? "optionalInput" : "input") : "repealed")}</p>
      )}
      {formula?.kind === "table" && <RuleTable table={formula} voice={voice} setting={setting} />}
      {isDated && <DatedValues of={formula} day={day} show={(value) => typeset(value, setting)} />}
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
          [
            t("inForce"),
            days.map((period) => say(describePeriod(period))).join("; ") || t("neverUsed"),
          ],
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
        ]}
      />
    </li>
  );
}
