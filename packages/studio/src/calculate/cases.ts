import {
  child,
  entriesOf,
  fieldsOf,
  type Graph,
  isNumber,
  mapping,
  type Mapping,
  printValue,
  unpackTree,
  VigenciaError,
  withChild,
} from "@vigencia/dsl";
import { type Asked, type Attempt, attemptCase, bindCase } from "@vigencia/runtime";
import type { OpenedCase, Workspace } from "@vigencia/server";
import { get } from "../state/api.js";
import { without } from "../state/calculation.js";
import { workspace } from "../state/draft.js";

export function attempt(graph: Graph, tree: Mapping): Attempt {
  try {
    return attemptCase(bindCase(graph, tree));
  } catch (error) {
    if (!(error instanceof VigenciaError)) throw error;
    return { problems: error.problems, asked: [] };
  }
}

/** A case asks for what it expects. The expectations themselves would not survive a change in the form. */
function asQuestion(tree: Mapping): Mapping {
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
  /** The figures that it gives in place of their rules, as a tariff sheet does, each as a case writes it. */
  readonly figures: ReadonlyMap<string, string>;
}

function figuresIn(asked: readonly Asked[]): Sample["figures"] {
  return new Map(
    asked.flatMap(({ name, step }) => {
      const isRule = name.definitions.some(({ body }) => body.kind === "rule");
      return isRule && step?.given && isNumber(step.value!)
        ? [[name.name, printValue(step.value, name.type)]]
        : [];
    }),
  );
}

const MOST_TRIED = 8;
const isCalledBill = (path: string): boolean => /(bill|factura)[^/]*$/.test(path);

async function findSample(graph: Graph): Promise<Sample | undefined> {
  const paths = workspace
    .get()!
    .cases.filter(({ name }) => name)
    .map(({ path }) => path)
    .sort((a, b) => Number(isCalledBill(b)) - Number(isCalledBill(a)) || a.length - b.length);
  for (const path of paths.slice(0, MOST_TRIED)) {
    const whole = await fetchCase(path).catch(() => mapping([]));
    const tree = graph.get.length > 0 ? without(whole, ["get"]) : whole;
    const { outcomes, asked } = attempt(graph, tree);
    if (outcomes?.length === 1) return { path, tree, figures: figuresIn(asked) };
  }
  return undefined;
}

const samples = new WeakMap<Graph, Sample>();

/** A named case that gives the rulebook's own result for one date. One whose file is called a bill comes first. */
export async function sampleOf(graph: Graph): Promise<Sample | undefined> {
  const sample = samples.get(graph) ?? (await findSample(graph));
  if (sample) samples.set(graph, sample);
  return sample;
}

/** A case's single values for the inputs that the rulebook's own file declares: those of the customer, whatever the law. */
export function usualInputs(graph: Graph, tree: Mapping): Mapping {
  const general = new Set(graph.documents.filter(({ base }) => base).map(({ at }) => at.source));
  return mapping(
    entriesOf(child(tree, "inputs")).filter(({ key, value }) => {
      const name = graph.names.get(key.text);
      const isUsual = name && !name.per && fieldsOf(name).some(({ at }) => general.has(at.source));
      return isUsual && value.kind === "scalar";
    }),
  );
}
