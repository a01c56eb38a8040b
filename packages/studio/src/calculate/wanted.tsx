import { child, type Graph, type Mapping, scalarsOf, toTree, withChild } from "@vigencia/dsl";
import type { ReactElement } from "react";
import { IconButton } from "../parts/controls/fields.js";
import { titleOf } from "../parts/law/law.js";
import { calculation, changeCalculation } from "../state/calculation.js";
import { useGraph } from "../state/rules.js";
import { useStore } from "../state/store.js";
import { t } from "./messages.js";
import { NamePicker } from "./name-picker.js";

export function wantedBy(tree: Mapping, graph: Graph): readonly string[] {
  const own = scalarsOf(child(tree, "get")).map(({ text }) => text);
  return own.length > 0 ? own : graph.get;
}

export const titleIn = (graph: Graph, text: string): string =>
  titleOf(graph.names.get(text) ?? { name: text });

/** The results that the calculation asks for. */
export function Wanted(): ReactElement {
  const graph = useGraph();
  const wanted = wantedBy(useStore(calculation).tree, graph);
  const ask = (names: readonly string[]): void =>
    changeCalculation((tree) => withChild(tree, "get", toTree(names, "case.get")));
  return (
    <fieldset className="stack tight">
      <legend>{t("wanted")}</legend>
      <ul className="plain row close">
        {wanted.map((text) => (
          <li key={text} className="chip">
            {titleIn(graph, text)}
            {wanted.length > 1 && (
              <IconButton
                label={t("remove", { name: titleIn(graph, text) })}
                onClick={() => ask(wanted.filter((each) => each !== text))}
              >
                ×
              </IconButton>
            )}
          </li>
        ))}
      </ul>
      <NamePicker
        label={t("anotherResult")}
        names={[...graph.names.values()].filter(({ name }) => !wanted.includes(name))}
        onPick={(name) => ask([...wanted, name])}
      />
    </fieldset>
  );
}
