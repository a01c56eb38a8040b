import type { AnySummary, ChangeTotal, RowGroup, RowTotals, SumTotal } from "@vigencia/runtime";
import { withUnit } from "../format/figures.js";
import { amount, change, type Entry, type Listing, type ListingRow, share } from "./listing.js";
import type { Wording } from "./wording.js";

type Totals = RowTotals<SumTotal | ChangeTotal>;
export type Group = RowGroup<SumTotal | ChangeTotal>;

/** One of a summary's sums or means. */
export interface Measured {
  readonly name: string;
  readonly part: "sums" | "means";
  readonly unit?: string;
}

interface Column {
  readonly heading: string;
  readonly entryOf: (totals: Totals) => Entry;
}

export function measuresOf(summary: Pick<Totals, "sums" | "means">): Measured[] {
  return (["sums", "means"] as const).flatMap((part) =>
    Object.entries(summary[part] ?? {}).map(([name, { unit }]) => ({ name, part, unit })),
  );
}

export function measureName({ name, part }: Measured, words: Wording): string {
  return part === "sums" ? words.result(name) : words.say("mean", { name: words.result(name) });
}

export const measureHeading = (measure: Measured, words: Wording): string =>
  withUnit(measureName(measure, words), measure.unit);

export const changeIn = (totals: Totals, { name, part }: Measured): ChangeTotal =>
  totals[part]![name] as ChangeTotal;

export function isComparison(summary: Totals): boolean {
  return measuresOf(summary).some((measure) => "rose" in changeIn(summary, measure));
}

function countColumns(summary: Totals, words: Wording): Column[] {
  const keys = [
    "rows",
    ...(summary.differences ? (["matched", "differing"] as const) : []),
    ...(summary.differences || summary.failed > 0 ? (["failed"] as const) : []),
    ...(summary.weight === undefined ? [] : (["weight"] as const)),
  ] as const;
  return keys.map((key) => ({ heading: words.say(key), entryOf: (totals) => amount(totals[key]) }));
}

function auditColumns({ differences = {} }: Totals, words: Wording): Column[] {
  const results = Object.entries(differences);
  return results.flatMap(([name, { unit }]) =>
    (["overcharged", "undercharged", "net"] as const).map((key) => ({
      heading: withUnit(
        `${results.length > 1 ? `${words.result(name)}: ` : ""}${words.say(key)}`,
        unit,
      ),
      entryOf: (totals) => amount(totals.differences![name]![key], unit),
    })),
  );
}

function changeColumns(measure: Measured, prefix: string, words: Wording): Column[] {
  const { unit } = measure;
  const column = (heading: string, entryOf: (total: ChangeTotal) => Entry): Column => ({
    heading: prefix + heading,
    entryOf: (totals) => entryOf(changeIn(totals, measure)),
  });
  return [
    ...(["before", "after"] as const).map((key) =>
      column(withUnit(words.say(key), prefix && unit), (total) => amount(total[key], unit)),
    ),
    column(withUnit(words.say("difference"), prefix && unit), ({ difference }) =>
      change(difference, unit),
    ),
    column("%", ({ before, difference }) => share(before, difference)),
    ...(["rose", "fell", "same"] as const).map((key) =>
      column(words.say(key), (total) => amount(total[key])),
    ),
  ];
}

function sumColumn(measure: Measured, words: Wording): Column {
  const { name, part, unit } = measure;
  return {
    heading: measureHeading(measure, words),
    entryOf: (totals) => amount((totals[part]![name] as SumTotal).value, unit),
  };
}

export const keysOf = (group: Group | undefined): string[] => Object.keys(group?.by ?? {});

/** Each subtotal of the first keys stands under its groups, and those of other keys come last. */
function withSubtotals(groups: readonly Group[], subtotals: readonly Group[]): Group[] {
  const keys = keysOf(groups[0]);
  const identity = ({ by }: Group, of: readonly string[]): string =>
    JSON.stringify(of.map((key) => [key, by[key]]));
  const waiting = new Map(subtotals.map((group) => [identity(group, keysOf(group)), group]));
  const placed = groups.flatMap((group, at) => {
    const next = groups[at + 1];
    const ended = keys
      .map((_, count) => keys.slice(0, count))
      .filter((first) => !next || identity(group, first) !== identity(next, first))
      .flatMap((first) => waiting.get(identity(group, first)) ?? []);
    return [group, ...ended.reverse()];
  });
  const shown = new Set(placed);
  return [...placed, ...subtotals.filter((group) => !shown.has(group))];
}

export interface GroupView {
  readonly groups?: readonly Group[];
  readonly subtotals?: readonly Group[];
  /** In a comparison: this one alone, whose name and unit the headings then leave out. */
  readonly only?: Measured;
}

/** The groups with their counts and sums, and a last row for all of them. */
export function groupListing(summary: AnySummary, words: Wording, view: GroupView): Listing {
  const { groups = [], subtotals = [], only } = view;
  const columns = [
    ...countColumns(summary, words),
    ...auditColumns(summary, words),
    ...(only ? [only] : measuresOf(summary)).flatMap((measure) =>
      isComparison(summary)
        ? changeColumns(measure, only ? "" : `${measureName(measure, words)}: `, words)
        : [sumColumn(measure, words)],
    ),
  ];
  const keys = [...new Set([groups[0], ...subtotals].flatMap(keysOf))];
  const row = (
    totals: Totals,
    names: readonly string[],
    level?: ListingRow["level"],
  ): ListingRow => ({
    entries: [...names, ...columns.map(({ entryOf }) => entryOf(totals))],
    level,
  });
  const namesOf = ({ by }: Group): string[] =>
    keys.map((key) => (Object.hasOwn(by, key) ? words.value(key, by[key]!) : words.say("all")));
  const isSubtotal = new Set(subtotals);
  return {
    head: [...keys.map((key) => words.name(key)), ...columns.map(({ heading }) => heading)],
    rows: [
      ...withSubtotals(groups, subtotals).map((group) =>
        row(group, namesOf(group), isSubtotal.has(group) ? "subtotal" : undefined),
      ),
      row(
        summary,
        keys.map((_, at) => (at === 0 ? words.say("all") : "")),
        "total",
      ),
    ],
  };
}

/** For each key, the groups that it makes alone. */
export function groupsByEachKey({ groups = [], subtotals = [] }: AnySummary): Map<string, Group[]> {
  const byKey = new Map<string, Group[]>();
  for (const group of [...groups, ...subtotals]) {
    const [key, other] = keysOf(group);
    if (other !== undefined) continue;
    if (!byKey.has(key!)) byKey.set(key!, []);
    byKey.get(key!)!.push(group);
  }
  return byKey;
}
