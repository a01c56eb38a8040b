import {
  child,
  entriesOf,
  fieldsOf,
  type Graph,
  mapping,
  type Mapping,
  type Name,
  unpackTree,
  VigenciaError,
  withChild,
} from "@vigencia/dsl";
import { type Attempt, attemptCase, bindCase } from "@vigencia/runtime";
import type { OpenedCase, Workspace } from "@vigencia/server";
import { get } from "../state/api.js";
import { without } from "../state/calculation.js";
import { workspace } from "../state/draft.js";
import { casesToOffer, isCalledBill } from "./samples.js";

export function attempt(graph: Graph, tree: Mapping): Attempt {
  try {
    return attemptCase(bindCase(graph, tree));
  } catch (error) {
    if (!(error instanceof VigenciaError)) throw error;
    return { problems: error.problems, asked: [] };
  }
}

/** A case asks for what it expects. The expectations themselves would not survive a change in the form. */
export function asQuestion(tree: Mapping): Mapping {
  const expected = entriesOf(child(tree, "expect")).map(({ key }) => key);
  const asked =
    child(tree, "get") ??
    (expected.length > 0 ? { kind: "list" as const, items: expected } : undefined);
  return without(withChild(tree, "get", asked), [
    "expect",
    "expect_error",
    "expect_findings",
    "expect_warnings",
  ]);
}

/** One of the rulebook's cases, as the form takes it. */
export async function fetchCase(path: string): Promise<Mapping> {
  // The folder may have changed since the page was opened, and cases go by their place in its list.
  const { cases } = await get<Workspace>("workspace");
  const opened = await get<OpenedCase>(`cases/${cases.findIndex((each) => each.path === path)}`);
  return asQuestion(unpackTree(opened.case) as Mapping);
}

/** A case that shows what the rulebook is for. */
export interface Sample {
  readonly path: string;
  readonly tree: Mapping;
}

const MOST_TRIED = 8;

async function findSample(graph: Graph): Promise<Sample | undefined> {
  const { offered } = casesToOffer(workspace.get()!, graph.get);
  const tried = offered.toSorted((a, b) => Number(isCalledBill(b)) - Number(isCalledBill(a)));
  for (const { path } of tried.slice(0, MOST_TRIED)) {
    const whole = await fetchCase(path).catch(() => mapping([]));
    const tree = graph.get.length > 0 ? without(whole, ["get"]) : whole;
    if (attempt(graph, tree).outcomes?.length === 1) return { path, tree };
  }
  return undefined;
}

const samples = new WeakMap<Graph, Sample>();

/** An offered case that gives the rulebook's own result for one date. One whose file is called a bill comes first. */
export async function sampleOf(graph: Graph): Promise<Sample | undefined> {
  const sample = samples.get(graph) ?? (await findSample(graph));
  if (sample) samples.set(graph, sample);
  return sample;
}

/** Whether the rulebook's own file declares an input, as it does those of the customer, whatever the law. */
export function isUsual(graph: Graph, name: Name): boolean {
  const general = graph.documents.filter(({ base }) => base).map(({ at }) => at.source);
  return !name.per && fieldsOf(name).some(({ at }) => general.includes(at.source));
}

/** A case's single values for the usual inputs. */
export function usualInputs(graph: Graph, tree: Mapping): Mapping {
  return mapping(
    entriesOf(child(tree, "inputs")).filter(({ key, value }) => {
      const name = graph.names.get(key.text);
      return name && isUsual(graph, name) && value.kind === "scalar";
    }),
  );
}
