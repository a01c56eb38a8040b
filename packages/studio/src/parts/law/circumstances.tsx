import {
  child,
  type Graph,
  type Mapping,
  parseDay,
  parseSinglePeriod,
  scalarAt,
  toTree,
  withChild,
} from "@vigencia/dsl";
import type { ReactElement } from "react";
import { withEntry } from "../../state/calculation.js";
import { voiceOf } from "../../state/voice.js";
import { DateInput, Tick } from "../controls/fields.js";
import { t } from "../messages.js";
import { KnownField } from "./known.js";

interface Props {
  tree: Mapping;
  onChange: (tree: Mapping) => void;
}

/** One of a case's dates. */
export function CaseDate({
  tree,
  onChange,
  name,
}: Props & { name: "on" | "from" | "to" | "known" }): ReactElement {
  const text = scalarAt(tree, name)?.text ?? "";
  // A history keeps its two keys while they are empty, or it would stop being one.
  const kept = name === "from" || name === "to";
  const write = (typed: string): void =>
    onChange(withChild(tree, name, typed || kept ? toTree(typed, `case.${name}`) : undefined));
  if (name === "known") return <KnownField text={text} onChange={write} />;
  return (
    <DateInput
      label={t(name)}
      value={text}
      placeholder={t(kept ? "monthPattern" : "dayPattern")}
      faults={text && !parseSinglePeriod(text) ? [t("badPeriod")] : []}
      onChange={write}
    />
  );
}

/** The options that are chosen, each with its day. */
export function Options({ tree, onChange, graph }: Props & { graph: Graph }): ReactElement {
  const choose = (name: string, day: string | undefined): void =>
    onChange(
      withEntry(
        tree,
        "options",
        name,
        day === undefined ? undefined : toTree(day, `case.options.${name}`),
      ),
    );
  return (
    <>
      {[...graph.options.keys()].map((name) => {
        const chosen = scalarAt(child(tree, "options"), name)?.text ?? "false";
        const day = chosen === "true" ? "" : chosen;
        return (
          <div key={name} className="option">
            <Tick
              label={voiceOf(graph).option(name)}
              checked={chosen !== "false"}
              onChange={(on) => choose(name, on ? "true" : undefined)}
            />
            {chosen !== "false" && (
              <DateInput
                label={t("chosenOn")}
                value={day}
                placeholder={t("firstDay")}
                faults={day && parseDay(day) === undefined ? [t("badDay")] : []}
                onChange={(typed) => choose(name, typed || "true")}
              />
            )}
          </div>
        );
      })}
    </>
  );
}
