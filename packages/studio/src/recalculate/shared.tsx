import { child, entriesOf, scalarAt } from "@vigencia/dsl";
import type { ReactElement } from "react";
import { titleIn } from "../calculate/wanted.js";
import { calculation, singleRun } from "../state/calculation.js";
import { say } from "../state/language.js";
import { useGraph } from "../state/rules.js";
import { useStore } from "../state/store.js";
import { t } from "./messages.js";

/** What a row gets where the file has no column for it. It is said aloud, since it would otherwise be assumed in silence. */
export function SharedValues(): ReactElement {
  const [graph, tree] = [useGraph(), singleRun(useStore(calculation).tree)];
  const on = scalarAt(tree, "on")?.text;
  const values = [
    ...(on ? [`${t("on")}: ${on}`] : []),
    ...entriesOf(child(tree, "options")).map(({ key }) =>
      t("option", { name: say(graph.options.get(key.text)) || key.text }),
    ),
    ...entriesOf(child(tree, "inputs")).map(
      ({ key, value }) =>
        titleIn(graph, key.text) + (value.kind === "scalar" ? `: ${value.text}` : ""),
    ),
  ];
  return <>{values.length > 0 ? t("shared", { values: values.join("; ") }) : t("nothingShared")}</>;
}
