import type { ReactElement } from "react";
import { titleIn, wantedBy } from "../calculate/wanted.js";
import { type Choices, Select, Tick } from "../parts/controls/fields.js";
import { LocaleSelect } from "../parts/controls/locale.js";
import { NumberInput } from "../parts/controls/number-input.js";
import { calculation } from "../state/calculation.js";
import { useStore } from "../state/store.js";
import { voiceOf } from "../state/voice.js";
import { GIVES } from "./matching.js";
import { t } from "./messages.js";
import type { Plan } from "./plan.js";
import { choose } from "./session.js";
import type { LoadedSubject } from "./subject.js";

interface Props {
  plan: Plan;
  headings: readonly string[];
  subject: LoadedSubject;
}

/** How the rows are read, tied and added up. */
export function BatchSettings({ plan, headings, subject }: Props): ReactElement {
  const { settings, isAudit } = plan;
  const { uses, locale, tolerance, option, causes } = settings;
  const { compares, graph } = subject;
  const named = [...new Set(headings)]
    .filter(Boolean)
    .map((heading) => [heading, heading] as const);
  const options = [...graph.options.keys()].map(
    (name) => [name, voiceOf(graph).option(name)] as const,
  );
  const { tree } = useStore(calculation);
  const results = wantedBy(tree, graph).map((name) => [name, titleIn(graph, name)] as const);
  const select = (
    key: "sum" | "by" | "weight" | "account" | "exclude",
    choices: Choices,
  ): ReactElement => (
    <Select
      label={t(key)}
      value={settings[key]}
      choices={choices}
      onChange={(chosen) => choose({ [key]: chosen })}
    />
  );
  return (
    <>
      <div className="columns">
        {!compares && !isAudit && select("sum", [["", "—"], ...results])}
        {(compares || isAudit || settings.sum !== "") && select("by", [["", "—"], ...named])}
        {compares && select("weight", [["", t("noWeight")], ...named])}
        {compares && (options.length > 0 || option !== "") && (
          <Select
            label={t("withOption")}
            value={option}
            choices={[["", t("noOption")], ...options]}
            faults={option && uses.includes(GIVES + option) ? [t("optionInFile")] : []}
            onChange={(chosen) => choose({ option: chosen })}
          />
        )}
        {select("account", [["", t("noAccount")], ...named])}
        {uses.some((use) => use.startsWith(`${GIVES}period`)) &&
          select("exclude", [
            ["", t("exclude.none")],
            ["from", t("exclude.from")],
            ["to", t("exclude.to")],
          ])}
        <LocaleSelect value={locale} onChange={(chosen) => choose({ locale: chosen })} />
        {isAudit && (
          <NumberInput
            label={t("tolerance")}
            placeholder="0"
            value={tolerance}
            onChange={(text) => choose({ tolerance: text })}
          />
        )}
      </div>
      {uses.includes("") && (
        <Tick
          label={t("ignoreRest")}
          checked={settings.ignoreRest}
          onChange={(ignoreRest) => choose({ ignoreRest })}
        />
      )}
      {compares && (
        <Tick
          label={t("causes")}
          checked={causes}
          onChange={(chosen) => choose({ causes: chosen })}
        />
      )}
    </>
  );
}
