// What is asked of a file: the user's choices, laid over what its headings and the case say.
import {
  child,
  entriesOf,
  type Graph,
  looseText,
  type Mapping,
  packTree,
  scalar,
  scalarAt,
  scalarsOf,
  toTree,
  withChild,
} from "@vigencia/dsl";
import type { BatchRequest, Columns } from "@vigencia/server";
import { wantedBy } from "../calculate/wanted.js";
import { isUnread } from "../parts/controls/numbers.js";
import { singleRun, without } from "../state/calculation.js";
import { showsNames } from "../state/voice.js";
import type { Choices, Translation } from "./choices.js";
import {
  accountIn,
  BILLED,
  clashesIn,
  GIVES,
  matchingOf,
  nameIn,
  unbilled,
  type Use,
  usesOf,
} from "./matching.js";
import type { Session } from "./session.js";
import type { LoadedSubject } from "./subject.js";

/** The bytes of a file whose causes are found in a few seconds. */
const SMALL = 50_000;

/** Half of the groups that stop a batch, since a file's rows are only estimated. */
const MOST_ROWS_BY_ACCOUNT = 50_000;

/** Of a case's `columns`. The form begins with these, and then has the say. */
const IN_THE_FORM = ["account", "against", "locale", "exclude", "values"];

export type Settings = Required<Omit<Choices, "uses">> & {
  /** By column. */
  readonly uses: readonly Use[];
};

export interface Plan {
  readonly settings: Settings;
  readonly isAudit: boolean;
  /** The columns that share a use, and those whose use the rules or the case no longer have. */
  readonly clashes: readonly number[];
  readonly strays: readonly number[];
  readonly canRun: boolean;
  readonly request: BatchRequest;
}

/** The calculation that the rows are laid over. They are the bills, so it has none of its own. */
export function caseUnderRows(tree: Mapping): Mapping {
  const own = without(singleRun(tree), ["bills"]);
  const columns = child(own, "columns");
  return withChild(
    own,
    "columns",
    columns?.kind === "map" ? without(columns, IN_THE_FORM) : undefined,
  );
}

export function excludeOf(tree: Mapping, { exclude }: Choices = {}): string {
  const own = scalarAt(child(tree, "columns"), "exclude") ?? scalarAt(tree, "exclude");
  return exclude ?? own?.text ?? "";
}

/** The engine reads a code whatever its capitals and accents. */
export const isOfCell = (translation: Translation, name: string, cell: string): boolean =>
  translation.name === name && looseText(translation.cell) === looseText(cell);

function translationsOf(tree: Mapping, { translations = [] }: Choices): Translation[] {
  const ofCase = entriesOf(child(child(tree, "columns"), "values")).flatMap((name) =>
    entriesOf(name.value).flatMap(({ key, value }) =>
      value.kind === "scalar" ? [{ name: name.key.text, cell: key.text, value: value.text }] : [],
    ),
  );
  const isChosen = ({ name, cell }: Translation): boolean =>
    translations.some((each) => isOfCell(each, name, cell));
  return [...ofCase.filter((each) => !isChosen(each)), ...translations];
}

const likelyRows = (bytes: number, { sample }: Columns): number =>
  (bytes * sample.length) / sample.flat().join().length;

function settingsOf(
  { choices, size }: Session,
  columns: Columns,
  tree: Mapping,
  { graph, compares }: LoadedSubject,
): Settings {
  const ofCase = child(tree, "columns");
  const chosen = new Map(choices.uses);
  const uses = usesOf(columns, wantedBy(tree, graph), child(ofCase, "against"))
    .map((use, column) => chosen.get(columns.headings[column] ?? "") ?? use)
    .map((use) => (compares ? unbilled(use) : use));
  const ignored = scalarsOf(child(ofCase, "ignore")).map(({ text }) => text);
  // Rows that have no date of their own cannot be put in order.
  const isDated = uses.some((use) => use === `${GIVES}on` || use.startsWith(`${GIVES}period`));
  const found = accountIn(columns);
  const account = choices.account ?? scalarAt(ofCase, "account")?.text ?? (isDated ? found : "");
  const addsUpAccounts = !compares && likelyRows(size, columns) <= MOST_ROWS_BY_ACCOUNT;
  return {
    uses,
    translations: translationsOf(tree, choices).filter(({ name }) => uses.includes(GIVES + name)),
    ignoreRest: choices.ignoreRest ?? ignored.includes("rest"),
    locale: choices.locale ?? scalarAt(ofCase, "locale")?.text ?? "",
    account,
    exclude: excludeOf(tree, choices),
    causes: choices.causes ?? size < SMALL,
    tolerance: choices.tolerance ?? "",
    by: choices.by ?? (addsUpAccounts ? account || found : ""),
    weight: choices.weight ?? "",
    option: choices.option ?? "",
    sum: choices.sum ?? "",
  };
}

function valuesOf(translations: readonly Translation[]): BatchRequest["values"] {
  const cellsOf = (name: string): Record<string, string> =>
    Object.fromEntries(
      translations.filter((each) => each.name === name).map(({ cell, value }) => [cell, value]),
    );
  return Object.fromEntries(translations.map(({ name }) => [name, cellsOf(name)]));
}

/** Any result that the case asks for may have been billed, and so may any rule that is a number. */
export function canBeBilled(name: string, results: readonly string[], graph: Graph): boolean {
  const found = graph.names.get(name);
  const isRule = found?.definitions.some(({ body }) => body.kind === "rule") === true;
  return results.includes(name) || (isRule && found.type.kind === "number" && !found.params.length);
}

export function planOf(
  opened: Session,
  columns: Columns,
  tree: Mapping,
  subject: LoadedSubject,
): Plan {
  const { graph, compares, changes } = subject;
  const settings = settingsOf(opened, columns, tree, subject);
  const { uses, option, exclude, by, sum, causes } = settings;
  const results = wantedBy(tree, graph);
  const isAudit = uses.some((use) => use.startsWith(BILLED));
  const isPlain = !isAudit && !compares;
  const isStray = (use: Use): boolean => {
    const name = nameIn(use);
    if (use.startsWith(BILLED)) return !canBeBilled(name, results, graph);
    const target = columns.targets.find((each) => each.name === name);
    return use !== "" && (!target || (target.role === "input" && results.includes(name)));
  };
  const clashes = clashesIn(uses, columns);
  const strays = uses.flatMap((use, column) => (isStray(use) ? [column] : []));
  const canCompare = option ? !uses.includes(GIVES + option) : changes.length > 0;
  // Totals are sorted by the first figure, which should be the bill's own and not one of its lines.
  const mainFirst = (first: string, second: string): number =>
    Number(graph.get.includes(second)) - Number(graph.get.includes(first));
  const own = withChild(caseUnderRows(tree), "exclude", exclude ? scalar(exclude) : undefined);
  const shared = compares
    ? withChild(own, "get", toTree(results.toSorted(mainFirst), "case.get"))
    : own;
  const matching = matchingOf(uses, columns);
  const against = Object.entries(matching.against).sort(([a], [b]) => mainFirst(a, b));
  const request: BatchRequest = {
    case: packTree(shared),
    changes,
    sheet: opened.sheet || undefined,
    ...matching,
    against: Object.fromEntries(against),
    ignoreRest: settings.ignoreRest,
    values: valuesOf(settings.translations),
    locale: settings.locale || undefined,
    account: settings.account || undefined,
    tolerance: (isAudit && settings.tolerance) || undefined,
    by: by && (!isPlain || sum) ? [by] : [],
    sum: isPlain && sum ? [sum] : [],
    everyRow: isPlain,
    inWords: !showsNames.get(),
    compare: compares
      ? { option: option || undefined, weight: settings.weight || undefined, causes }
      : undefined,
  };
  const isSettled = clashes.length + strays.length === 0 && !isUnread(request.tolerance ?? "");
  const canRun = isSettled && (!compares || canCompare);
  return { settings, isAudit, clashes, strays, canRun, request };
}
