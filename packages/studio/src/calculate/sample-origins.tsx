import { child, type Mapping, positionOf } from "@vigencia/dsl";
import type { Asked, Outcome } from "@vigencia/runtime";
import type { ReactNode } from "react";
import { Notice } from "../parts/notices/notices.js";
import { calculation } from "../state/calculation.js";
import { useGraph } from "../state/rules.js";
import { useStore } from "../state/store.js";
import { isUsual } from "./cases.js";
import { change } from "./dates.js";
import { placeOfInput, withoutInputs } from "./input.js";
import { t } from "./messages.js";

function isTyped(tree: Mapping, name: string): boolean {
  const at = child(child(tree, "inputs"), name)?.at;
  return at !== undefined && positionOf(at).file === placeOfInput(name);
}

interface Props {
  asked: readonly Asked[];
  outcomes: readonly Outcome[];
}

/** A price from someone's bill is held to its formula, whose data may still be a sample's and say nothing of that bill. */
export function SampleOrigins({ asked, outcomes }: Props): ReactNode {
  const graph = useGraph();
  const { tree, source } = useStore(calculation);
  const flagged = outcomes.flatMap(({ findings }) => findings.map(({ rule }) => rule));
  const isPriceFlagged = asked.some(
    ({ name: { name }, role }) => role === "price" && flagged.includes(name) && isTyped(tree, name),
  );
  const lent = asked
    .filter(({ name, role }) => role === "origin" && !isUsual(graph, name))
    .map(({ name }) => name.name)
    .filter((name) => child(child(tree, "inputs"), name) && !isTyped(tree, name));
  if (source === undefined || !isPriceFlagged || lent.length === 0) return null;
  return (
    <Notice tone="caution">
      <p>{t("sampleOrigins")}</p>
      <button type="button" onClick={() => change(withoutInputs(tree, lent))}>
        {t("removeSampleOrigins")}
      </button>
    </Notice>
  );
}
