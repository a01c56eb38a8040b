import { formatAnswer, formatChange, formatDocument, ledgerOf } from "@vigencia/report";
import {
  compareCases,
  type Comparison as Compared,
  comparisonMethod,
  type Outcome,
  type Side,
} from "@vigencia/runtime";
import { type ReactElement, useMemo } from "react";
import { tried } from "../parts/browser/hooks.js";
import { withUnit } from "../parts/controls/numbers.js";
import { ComparedDefinitions } from "../parts/law/compared-definitions.js";
import { Diagnostics, Worded } from "../parts/notices/notices.js";
import { Table } from "../parts/controls/table.js";
import { held } from "../state/calculation.js";
import { language, say } from "../state/language.js";
import { voiceOf } from "../state/voice.js";
import { AssumeButton } from "./assumptions.js";
import { effectiveInWords } from "./effective.js";
import { t } from "./messages.js";

/** Two runs side by side, and what moved each figure. */
export function SideBySide({
  comparison,
  names,
}: {
  comparison: Compared;
  names: readonly [string, string];
}): ReactElement {
  const { before, after, questions, differences, causes } = comparison;
  const voice = voiceOf(after.session.facts.graph);
  const titles = questions.map((each) => withUnit(voice.question(each), voice.unit(each.type)));
  const heading = (name: string, { on, applied }: Outcome): ReactElement => (
    <>
      {name} · {effectiveInWords(on)}
      {applied.map((each) => (
        <p key={each.id} className="small soft">
          {formatDocument(each)}
        </p>
      ))}
    </>
  );
  return (
    <>
      <Table
        label={t("sideBySide")}
        isFigure={(column) => column > 0}
        head={[t("result"), heading(names[0], before), heading(names[1], after), t("difference")]}
        rows={questions.map(({ type }, index) => [
          titles[index],
          ...[before, after].map(({ answers }) => formatAnswer(answers[index]!, voice)),
          <b>{formatChange(differences[index], type, language.get())}</b>,
        ])}
      />
      {causes.length > 0 && (
        <>
          <Table
            label={t("causes")}
            isFigure={(column) => column > 0}
            head={[t("causes"), ...titles]}
            rows={ledgerOf(comparison, voice)
              .slice(2, -2)
              .map((cells) => [<Worded text={cells.at(-1)!} />, ...cells.slice(0, -1)])}
          />
          <p className="small soft">{say(comparisonMethod())}</p>
          <ComparedDefinitions comparison={comparison} names={names} />
        </>
      )}
    </>
  );
}

export function Comparison({ first, second }: { first: Side; second: Side }): ReactElement {
  const { value, errors } = useMemo(
    () => tried(() => compareCases(first, second)),
    [first, second, language.get()],
  );
  return (
    <section className="card stack tight">
      <div className="row">
        <h2 className="grow">{t("sideBySide")}</h2>
        <button type="button" onClick={() => held.set(undefined)}>
          {t("release")}
        </button>
      </div>
      {value?.causes.length === 0 && <p className="soft">{t("changeSomething")}</p>}
      {value && <SideBySide comparison={value} names={[t("held"), t("now")]} />}
      <Diagnostics of={errors} more={(each) => <AssumeButton of={each} />} />
    </section>
  );
}
