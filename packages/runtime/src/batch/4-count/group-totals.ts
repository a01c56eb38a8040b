import { compact, Decimal, runningTotals, shownUnit, Sum, toCommonPlace } from "@vigencia/dsl";
import { type KnownCause, wordingOf } from "./causes.js";
import { type Accounting, type Group, isRate, type Measure, MOVES } from "./group.js";
import type {
  AuditTotals,
  ChangeTotal,
  Moves,
  RowTotals,
  SummedCause,
  SumTotal,
} from "./summary.js";

type Total = SumTotal | ChangeTotal;

const textOf = (sum: Sum): string => runningTotals([sum])[0]!.toFixed();

function auditOf(group: Group, { audited }: Accounting): Omit<AuditTotals, "rows" | "failed"> {
  const differences = audited.flatMap(({ text, type }, at) => {
    if (isRate(type)) return [];
    const sums = [group.over[at]!, group.under[at]!];
    const totals = sums.map((sum) => new Decimal(sum.total()));
    const [over, under] = toCommonPlace(totals, Math.max(...sums.map(({ blur }) => blur)));
    const figures = {
      overcharged: over!.toFixed(),
      undercharged: under!.toFixed(),
      net: over!.minus(under!).toFixed(),
    };
    return [[text, compact({ ...figures, unit: shownUnit(type) })] as const];
  });
  const { rows, failed, differing } = group;
  return {
    matched: rows - failed - differing,
    differing,
    differences: Object.fromEntries(differences),
  };
}

/** A measure before, after each cause, and after. A mean of nothing has no levels. */
function levelsOf(
  group: Group,
  { kind }: Measure,
  at: number,
  causes: readonly KnownCause[],
): Decimal[] {
  const weight = new Decimal(group.weights[0]?.total() ?? group.rows - group.failed);
  if (kind === "mean" && weight.isZero()) return [];
  const sums = [group.before[at]!, ...causes.map(({ key }) => group.causes.get(key)![at]!)];
  if (group.after.length > 0) {
    // What the causes leave, which is nothing if they were asked for.
    const rest = new Sum();
    rest.addPacked(group.after[at]!.pack());
    for (const sum of sums) rest.addPacked([sum.total().negated().toFixed(), sum.blur]);
    sums.push(rest);
  }
  return runningTotals(sums, kind === "mean" ? weight : undefined);
}

function movesOf(sums: readonly Sum[], at: number): Moves {
  const [fell, same, rose] = MOVES.map((_, move) =>
    sums[MOVES.length * at + move]!.total().toNumber(),
  );
  return { rose: rose!, fell: fell!, same: same! };
}

function totalOf(group: Group, { type }: Measure, at: number, levels: readonly Decimal[]): Total {
  const [before, after] = [levels[0], levels.at(-1)];
  const rest = { unit: shownUnit(type), left_out: group.failed };
  if (group.after.length === 0) return compact({ value: before?.toFixed(), ...rest });
  return compact({
    before: before?.toFixed(),
    after: after?.toFixed(),
    difference: after?.minus(before!).toFixed(),
    ...rest,
    ...movesOf(group.moves, at),
    rows: group.movedRows.length > 0 ? movesOf(group.movedRows, at) : undefined,
  });
}

/** What a group's sums come to. `known` are the causes of the whole file, in order. */
export function totalsOf(
  group: Group,
  accounting: Accounting,
  known: readonly KnownCause[],
): RowTotals<Total> {
  const { measures, audited, hasCauses } = accounting;
  const causes = known.filter(({ key }) => group.causes.has(key));
  const levels = measures.map((measure, at) => levelsOf(group, measure, at, causes));
  const byName = <Found>(
    kind: Measure["kind"],
    find: (measure: Measure, at: number) => Found | undefined,
  ): Record<string, Found> | undefined => {
    const entries = measures.flatMap((measure, at) =>
      measure.kind === kind ? [[measure.name, find(measure, at)!] as const] : [],
    );
    return entries.length > 0 ? compact(Object.fromEntries(entries)) : undefined;
  };
  const total = (measure: Measure, at: number): Total => totalOf(group, measure, at, levels[at]!);
  const summed = (cause: KnownCause, turn: number): SummedCause => {
    const amount = (_: Measure, at: number): string | undefined =>
      levels[at]![turn + 1]?.minus(levels[at]![turn]!).toFixed();
    return compact({
      ...wordingOf(cause),
      amounts: byName("sum", amount) ?? {},
      mean_amounts: byName("mean", amount),
      rows: group.causes.get(cause.key)!.at(-1)!.total().toNumber(),
    });
  };
  const [weight, lost] = group.weights.map(textOf);
  return compact({
    rows: group.rows,
    failed: group.failed,
    ...(audited.length > 0 && auditOf(group, accounting)),
    weight,
    weight_left_out: lost,
    sums: byName("sum", total),
    means: byName("mean", total),
    causes: hasCauses ? causes.map(summed) : undefined,
  });
}
