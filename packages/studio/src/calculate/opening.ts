import { type Graph, labelAt, mapping, type Mapping, toTree, withChild } from "@vigencia/dsl";
import { useEffect, useState } from "react";
import { today } from "../parts/browser/today.js";
import { calculation, openCalculation, replaceCalculation } from "../state/calculation.js";
import { type Sample, sampleOf, usualInputs } from "./cases.js";

function isUntouched(): boolean {
  const { tree, edited, suggested } = calculation.get();
  return !edited && (suggested !== undefined || tree.entries.size === 0);
}

function openToday(graph: Graph, sample: Sample | undefined): void {
  const inputs = usualInputs(graph, sample?.tree ?? mapping([]));
  const names = [...inputs.entries.keys()];
  const dated: Mapping = withChild(mapping([]), "on", toTree(today(), "case.on"));
  replaceCalculation({
    tree: withChild(dated, "inputs", names.length > 0 ? inputs : undefined),
    suggested: { from: sample && labelAt(sample.tree, "name"), names },
  });
}

/**
 * Fills an empty calculation with today's date and a sample's usual inputs. If nobody touches them they
 * are taken back on leaving, since the rows of a file would share them.
 */
export function useOpening(graph: Graph): { ready: boolean; sample?: Sample } {
  const [state, setState] = useState<ReturnType<typeof useOpening>>({ ready: !isUntouched() });
  useEffect(() => {
    let shown = true;
    void sampleOf(graph).then((sample) => {
      if (!shown) return;
      if (isUntouched()) openToday(graph, sample);
      setState({ ready: true, sample });
    });
    return () => void (shown = false);
  }, [graph]);
  useEffect(() => () => void (isUntouched() && openCalculation(mapping([]))), []);
  return state;
}
