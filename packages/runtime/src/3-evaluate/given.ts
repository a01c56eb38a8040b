import { type Value } from "@vigencia/dsl";
import { type Holding, isAmount } from "../1-bind/bill.js";
import type { Facts } from "../1-bind/case.js";
import { titleOf } from "../1-bind/inputs.js";
import { rowsUnder } from "../1-bind/lookups.js";
import { type Given, givenOn, isDated, type Series, steadyUntil } from "../1-bind/series.js";
import { phrase, problem } from "../messages.js";
import { type Context, narrow, type Vantage } from "./context.js";
import type { Gap } from "./step.js";

/** A value, or the gaps where one might have been. */
export interface Found {
  readonly given?: Given;
  readonly gaps: readonly Gap[];
  /** It is an amount of the bill itself. */
  readonly billed?: boolean;
  /** It is a bill's amount, taken for a day that is not the bill's; the bill's cell is empty; or the account skips the day. */
  readonly doubt?: "carried" | "empty" | "skipped";
}

const NO_GAPS: readonly Gap[] = [];
const NOTHING: Found = { gaps: NO_GAPS };

/** A column's rule is called with an argument to get the figure that it would have without the column. An undated value of the case is no such figure. */
function seriesFor(name: string, title: string, facts: Facts): Series | undefined {
  if (title === name || !facts.checkedColumns?.has(name)) return facts.inputs.get(title);
  const series = facts.inputs.get(name);
  return series?.[0] && isDated(series[0]) ? series : undefined;
}

function inInputs(name: string, title: string, at: Vantage, facts: Facts): Found {
  const series = seriesFor(name, title, facts);
  if (!series) return NOTHING;
  narrow(at, steadyUntil(series, at.day));
  const given = givenOn(series, at.day);
  return { given, gaps: given ? NO_GAPS : [{ name, day: at.day }] };
}

function inLookups(name: string, at: Vantage, facts: Facts, context: Context): Found | undefined {
  const { day } = at;
  const lookups = facts.lookups.get(name);
  if (!lookups) return NOTHING;
  const gaps: Gap[] = [];
  let given: Given | undefined;
  for (const lookup of lookups) {
    const key = lookup.by.map((each) => context.read(each, [], at)) as Value[];
    if (key.some((value) => value === undefined)) return undefined;
    const { rows, until } = rowsUnder(lookup, key, day);
    const found = rows && givenOn(rows, day);
    narrow(at, until);
    if (found && given) {
      const related = given.at ? [{ at: given.at, label: phrase("otherValue") }] : [];
      return void context.fail({
        kind: "problem",
        problem: { ...problem("ambiguous.lookups", { name }, found.at), related },
      });
    }
    given ??= found;
    gaps.push({ name, day, lookup, key: rows ? undefined : key, sought: key });
  }
  return { given, gaps: given ? NO_GAPS : gaps };
}

/** An amount on a day with no bill: what is dated, or else the bill's own where it may hold, or else what is undated. */
function unbilled(
  { given }: Extract<Holding, { kind: "unbilled" }>,
  looked: Found,
): Found | undefined {
  if (looked.given && isDated(looked.given)) return looked;
  return given && { given, doubt: "carried", gaps: NO_GAPS };
}

function inCase(
  name: string,
  title: string,
  holding: Holding | undefined,
  at: Vantage,
  facts: Facts,
  context: Context,
): Found | undefined {
  const isHidden = holding?.kind === "empty" && holding.hides;
  const own = isHidden ? NOTHING : inInputs(name, title, at, facts);
  if (own.given && (holding?.kind !== "unbilled" || isDated(own.given))) return own;
  const looked = inLookups(name, at, facts, context);
  if (!looked) return undefined;
  const preferred = holding?.kind === "unbilled" ? unbilled(holding, looked) : undefined;
  if (preferred ?? own.given) return preferred ?? own;
  return looked.given || own.gaps.length === 0 ? looked : { gaps: [...own.gaps, ...looked.gaps] };
}

function isOptional(name: string, { graph }: Facts): boolean {
  return graph.names
    .get(name)!
    .definitions.every(
      ({ body }) => body.kind === "input" && body.field.optional && !body.field.default,
    );
}

function liesAmongBills({ day }: Vantage, { account: { bills } }: Facts): boolean {
  return bills.length > 1 && bills[0]!.dates!.on.to < day && day < bills.at(-1)!.dates!.on.to;
}

/** What the bill or the case gives for a name. Undefined after a fault. */
export function findGiven(
  name: string,
  args: readonly Value[],
  at: Vantage,
  facts: Facts,
  context: Context,
): Found | undefined {
  const title = titleOf(name, args);
  const holding = at.bill?.holdingOf(title);
  if (holding?.kind === "given")
    return { given: holding.given, gaps: NO_GAPS, billed: isAmount(facts.graph.names.get(name)!) };
  if (holding?.kind === "fault")
    return void context.fail({ kind: "problem", problem: holding.problem });
  const found = inCase(name, title, holding, at, facts, context);
  // An optional input may be absent on any day. A key that its lookup lacks may still be a slip.
  if (
    found &&
    !found.given &&
    (found.gaps.length > 0 || holding?.kind === "empty") &&
    isOptional(name, facts)
  )
    return { gaps: found.gaps.filter(({ key }) => key) };
  if (found && holding?.kind === "empty") {
    // A column that must agree with its rule changes nothing by being empty.
    const isChecked =
      facts.checkedColumns?.has(name) &&
      (!found.given || isDated(found.given) || found.given.isLookedUp);
    return holding.isMeant || isChecked ? found : { ...found, doubt: "empty" };
  }
  const isFilledIn =
    found &&
    holding?.kind === "unbilled" &&
    !holding.given &&
    !(found.given && isDated(found.given));
  return isFilledIn && liesAmongBills(at, facts) ? { ...found, doubt: "skipped" } : found;
}
