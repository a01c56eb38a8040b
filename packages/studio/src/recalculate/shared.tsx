import {
  child,
  daysIn,
  entriesOf,
  itemsOf,
  parsePeriod,
  scalar,
  scalarAt,
  withChild,
} from "@vigencia/dsl";
import type { ReactElement } from "react";
import { fileOf } from "../calculate/input.js";
import { sayWritten } from "../calculate/value.js";
import { titleIn } from "../calculate/wanted.js";
import { periodInWords } from "../parts/controls/dates.js";
import { DateInput } from "../parts/controls/fields.js";
import { calculation, changeCalculation, singleRun } from "../state/calculation.js";
import { language } from "../state/language.js";
import { useGraph } from "../state/rules.js";
import { useStore } from "../state/store.js";
import { voiceOf } from "../state/voice.js";
import { t } from "./messages.js";
import { excludeOf } from "./plan.js";
import { session } from "./session.js";

function sayPeriod(text: string): string {
  const period = parsePeriod(text);
  return period && Number.isFinite(daysIn(period)) ? periodInWords(period, language.get()) : text;
}

/** What a row gets where the file has no column for it. It is said aloud, since it would otherwise be assumed in silence. */
export function SharedValues(): ReactElement {
  const [graph, tree] = [useGraph(), singleRun(useStore(calculation).tree)];
  const on = scalarAt(tree, "on")?.text;
  const known = scalarAt(tree, "known")?.text;
  const period = scalarAt(tree, "period")?.text;
  const exclude = excludeOf(tree, useStore(session)?.choices);
  const values = [
    ...(on ? [`${t("on")}: ${on}`] : []),
    ...(period ? [`${t("period")}: ${sayPeriod(period)}`] : []),
    ...(exclude === "from" || exclude === "to" ? [t(`exclude.${exclude}`)] : []),
    ...(known ? [`${t("known")}: ${known}`] : []),
    ...entriesOf(child(tree, "options"))
      .filter(({ value }) => value.kind !== "scalar" || value.text !== "false")
      .map(({ key }) => t("option", { name: voiceOf(graph).option(key.text) })),
    ...entriesOf(child(tree, "inputs")).map(
      ({ key, value }) =>
        titleIn(graph, key.text) +
        (value.kind === "scalar"
          ? `: ${sayWritten(value.text, graph.names.get(key.text)?.type)}`
          : ""),
    ),
    ...itemsOf(child(tree, "lookups")).map((lookup) =>
      t("lookup", { file: fileOf(itemsOf(child(lookup, "rows"))[0]) }),
    ),
  ];
  return <>{values.length > 0 ? t("shared", { values: values.join("; ") }) : t("nothingShared")}</>;
}

/** A draft mostly begins after the day of any saved case, and would change nothing on it. */
export function SharedDate(): ReactElement | null {
  const { tree } = useStore(calculation);
  if (["to", "period", "bills"].some((key) => child(tree, key))) return null;
  return (
    <DateInput
      label={t("on")}
      value={scalarAt(tree, "on")?.text ?? ""}
      onChange={(text) =>
        changeCalculation((own) => withChild(own, "on", text ? scalar(text) : undefined))
      }
    />
  );
}
