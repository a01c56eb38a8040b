import { child, entriesOf, itemsOf, scalarAt, shownUnit } from "@vigencia/dsl";
import { formatValue } from "@vigencia/report";
import type { ReactElement } from "react";
import { fileOf } from "../calculate/input.js";
import { titleIn } from "../calculate/wanted.js";
import { typedNumber } from "../parts/controls/numbers.js";
import { calculation, singleRun } from "../state/calculation.js";
import { language, say } from "../state/language.js";
import { useGraph } from "../state/rules.js";
import { useStore } from "../state/store.js";
import { t } from "./messages.js";

/** What a row gets where the file has no column for it. It is said aloud, since it would otherwise be assumed in silence. */
export function SharedValues(): ReactElement {
  const [graph, tree] = [useGraph(), singleRun(useStore(calculation).tree)];
  const on = scalarAt(tree, "on")?.text;
  const known = scalarAt(tree, "known")?.text;
  const spoken = (name: string, text: string): string => {
    const type = graph.names.get(name)?.type;
    if (type?.kind === "boolean") return formatValue(text === "true", type, language.get());
    if (type?.kind !== "number") return text;
    return `${typedNumber(text, type, language.get())} ${shownUnit(type) ?? ""}`.trim();
  };
  const values = [
    ...(on ? [`${t("on")}: ${on}`] : []),
    ...(known ? [`${t("known")}: ${known}`] : []),
    ...entriesOf(child(tree, "options"))
      .filter(({ value }) => value.kind !== "scalar" || value.text !== "false")
      .map(({ key }) => t("option", { name: say(graph.options.get(key.text)) || key.text })),
    ...entriesOf(child(tree, "inputs")).map(
      ({ key, value }) =>
        titleIn(graph, key.text) +
        (value.kind === "scalar" ? `: ${spoken(key.text, value.text)}` : ""),
    ),
    ...itemsOf(child(tree, "lookups")).map((lookup) =>
      t("lookup", { file: fileOf(itemsOf(child(lookup, "rows"))[0]) }),
    ),
  ];
  return <>{values.length > 0 ? t("shared", { values: values.join("; ") }) : t("nothingShared")}</>;
}
