import { child, type Document, formatDay, latest, toTree, withChild } from "@vigencia/dsl";
import type { ReactElement } from "react";
import { knownWith } from "../parts/law/known.js";
import { calculation, changeCalculation, without } from "../state/calculation.js";
import { goTo } from "../state/route.js";
import { useGraph } from "../state/rules.js";
import { t } from "./messages.js";

/** Opens the calculation under a version that has since been corrected. */
export function CalculateWithVersion({ document }: { document: Document }): ReactElement {
  const graph = useGraph();
  const start = (): void => {
    const isDated = ["on", "period", "from", "bills"].some((key) =>
      child(calculation.get().tree, key),
    );
    const day = formatDay(latest(document.valid.from, document.published));
    changeCalculation((tree) => {
      const dated = isDated ? tree : withChild(tree, "on", toTree(day, "case.on"));
      const known = toTree(knownWith(document, graph), "case.known");
      // The case's name and note were about the figures that it had.
      return withChild(without(dated, ["name", "note"]), "known", known);
    });
    goTo("calculate");
  };
  return (
    <button type="button" onClick={start}>
      {t("calculateWith")}
    </button>
  );
}
