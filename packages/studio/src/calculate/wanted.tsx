import {
  child,
  compileQuestion,
  type Graph,
  type Mapping,
  type Problem,
  scalar,
  scalarsOf,
  toTree,
  withChild,
} from "@vigencia/dsl";
import type { ReactElement } from "react";
import { IconButton } from "../parts/controls/fields.js";
import { calculation, changeCalculation } from "../state/calculation.js";
import { useGraph } from "../state/rules.js";
import { useStore } from "../state/store.js";
import { voiceOf } from "../state/voice.js";
import { t } from "./messages.js";
import { NamePicker } from "./name-picker.js";

export function wantedBy(tree: Mapping, graph: Graph): readonly string[] {
  const own = scalarsOf(child(tree, "get")).map(({ text }) => text);
  return own.length > 0 ? own : graph.get;
}

/** What a result is called. It may be any formula. */
export function titleIn(graph: Graph, text: string): string {
  const voice = voiceOf(graph);
  if (graph.names.has(text)) return voice.title(text);
  const problems: Problem[] = [];
  const question = compileQuestion(scalar(text), graph, problems);
  return problems.length > 0 ? text : voice.question(question);
}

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
