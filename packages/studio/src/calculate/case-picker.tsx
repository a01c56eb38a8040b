import { child, daysIn, mapping, parsePeriod, scalarAt, withChild } from "@vigencia/dsl";
import type { ReactElement } from "react";
import { periodInWords } from "../parts/controls/dates.js";
import { Select } from "../parts/controls/fields.js";
import { useTask } from "../parts/browser/hooks.js";
import { Diagnostics, Notice } from "../parts/notices/notices.js";
import {
  calculation,
  calculationIsKept,
  fetchCalculation,
  replaceCalculation,
  setAside,
} from "../state/calculation.js";
import { workspace } from "../state/draft.js";
import { language, say } from "../state/language.js";
import { useStore } from "../state/store.js";
import { fetchCase } from "./cases.js";
import { t } from "./messages.js";

/** No case has this path. */
const USUAL = "usual";

function open(path: string): Promise<void> {
  return fetchCalculation(async () =>
    path === ""
      ? { tree: withChild(mapping([]), "on", child(calculation.get().tree, "on")) }
      : { tree: await fetchCase(path), source: path },
  );
}

export function CasePicker({ periodIsShown }: { periodIsShown?: boolean }): ReactElement {
  const [{ cases }, { source = "", edited, suggested, tree }, opening] = [
    useStore(workspace)!,
    useStore(calculation),
    useTask(),
  ];
  const [aside, kept] = [useStore(setAside), useStore(calculationIsKept)];
  const period = parsePeriod(scalarAt(tree, "period")?.text ?? "");
  const named = cases
    .toSorted((a, b) => Number(!a.name) - Number(!b.name) || say(a.name).localeCompare(say(b.name)))
    .map(({ path, name }) => [path, say(name) || path] as const);
  return (
    <>
      <Select
        label={t("startFrom")}
        hint={edited && source && t("edited")}
        value={suggested ? USUAL : source}
        choices={[
          ...(suggested ? [[USUAL, t("usual")] as const] : []),
          ["", t("nothing")],
          ...named,
        ]}
        onChange={(path) => opening.run(() => open(path))}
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
