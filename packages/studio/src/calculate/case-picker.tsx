import { child, daysIn, mapping, parsePeriod, scalarAt, toTree, withChild } from "@vigencia/dsl";
import { type ReactElement, useState } from "react";
import { useTask } from "../parts/browser/hooks.js";
import { today } from "../parts/browser/today.js";
import { periodInWords } from "../parts/controls/dates.js";
import { Dialog } from "../parts/controls/dialog.js";
import { type Choices, Select } from "../parts/controls/fields.js";
import { Diagnostics, Notice } from "../parts/notices/notices.js";
import {
  calculation,
  calculationIsKept,
  fetchCalculation,
  openingCase,
  replaceCalculation,
  setAside,
} from "../state/calculation.js";
import { workspace } from "../state/draft.js";
import { language, say } from "../state/language.js";
import { rules } from "../state/rules.js";
import { useStore } from "../state/store.js";
import { fetchCase } from "./cases.js";
import { t } from "./messages.js";
import { casesToOffer, type ListedCase } from "./samples.js";

/** No case has this path. */
const USUAL = "usual";

function open(path: string): Promise<void> {
  const on = child(calculation.get().tree, "on") ?? toTree(today(), "case.on");
  return fetchCalculation(async () =>
    path === ""
      ? { tree: withChild(mapping([]), "on", on) }
      : { tree: await fetchCase(path), source: path },
  );
}

const choicesOf = (cases: readonly ListedCase[]): Choices =>
  cases.map(({ path, name }) => [path, say(name) || path]);

/** The cases that are not offered, such as those that show one provision at work. */
function OtherCases({
  cases,
  onPick,
}: {
  cases: readonly ListedCase[];
  onPick: (path: string) => void;
}): ReactElement {
  const [picked, setPicked] = useState<string>();
  const choices = choicesOf(cases).toSorted((a, b) => a[1].localeCompare(b[1]));
  const close = (): void => setPicked(undefined);
  return (
    <>
      <button type="button" className="quiet" onClick={() => setPicked("")}>
        {t("otherCases")}
      </button>
      {picked !== undefined && (
        <Dialog
          title={t("otherCases")}
          action={t("openCase")}
          ready={picked !== ""}
          onSubmit={() => {
            close();
            onPick(picked);
          }}
          onClose={close}
        >
          <p className="soft">{t("otherCasesLead")}</p>
          <Select
            label={t("case")}
            value={picked}
            choices={[["", "…"], ...choices]}
            onChange={setPicked}
          />
        </Dialog>
      )}
    </>
  );
}

export function CasePicker({ periodIsShown }: { periodIsShown?: boolean }): ReactElement {
  const opened = useStore(workspace)!;
  const { graph } = useStore(rules);
  const { source = "", edited, suggested, tree } = useStore(calculation);
  const aside = useStore(setAside);
  const kept = useStore(calculationIsKept);
  const isOpening = useStore(openingCase);
  const opening = useTask();
  const [chosen, setChosen] = useState<string>();
  const period = parsePeriod(scalarAt(tree, "period")?.text ?? "");
  const { offered, others } = casesToOffer(opened, graph?.get ?? []);
  const value = (isOpening ? chosen : undefined) ?? (suggested ? USUAL : source);
  const current = opened.cases.filter((each) => each.path === value && !offered.includes(each));
  const choose = (path: string): void => {
    setChosen(path);
    opening.run(() => open(path));
  };
  return (
    <>
      <Select
        label={t("startFrom")}
        hint={
          <div className="row close">
            <span className="grow" role="status">
              {isOpening ? t("opening") : edited && source && t("edited")}
            </span>
            {others.length > 0 && <OtherCases cases={others} onPick={choose} />}
          </div>
        }
        value={value}
        choices={[
          ...(value === USUAL ? [[USUAL, t("usual")] as const] : []),
          ["", t("nothing")],
          ...choicesOf([...offered, ...current]),
        ]}
        onChange={choose}
      />
      {!periodIsShown && period && Number.isFinite(daysIn(period)) && (
        <Notice tone="info">
          {t("hasPeriod", { period: periodInWords(period, language.get()) })}
        </Notice>
      )}
      {aside && (
        <div>
          <button
            type="button"
            className="quiet"
            onClick={() => (setAside.set(undefined), replaceCalculation(aside))}
          >
            {t("restore")}
          </button>
        </div>
      )}
      {!kept && <Notice tone="caution">{t("notKept")}</Notice>}
      <Diagnostics of={opening.errors} />
    </>
  );
}
