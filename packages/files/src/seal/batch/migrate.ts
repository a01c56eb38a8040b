// A record with no list of assumptions was sealed when a doubt was at most a warning, and when headings
// were matched more freely. It is read as stating every assumption, and which column gave what.
import {
  type Mapping,
  type PackedTree,
  packTree,
  scalar,
  unpackTree,
  withChild,
} from "@vigencia/dsl";
import { ASSUMPTION_KINDS, type BatchRecord, type RecordedTotals } from "@vigencia/runtime";
import type { PlainSettings } from "../../batch/settings.js";
import { fold, splitBracket } from "../../tables/layout/headings.js";

/** `strict` refused these then too. */
const NOT_IF_STRICT: readonly string[] = ["carried", "first-bill"];

function assumingAll(packed: PackedTree, { settings }: BatchRecord): PackedTree {
  const kinds = ASSUMPTION_KINDS.filter(
    (kind) => !settings.strict || !NOT_IF_STRICT.includes(kind),
  );
  const items = kinds.map((kind) => scalar(kind));
  return packTree(withChild(unpackTree(packed) as Mapping, "assume", { kind: "list", items }));
}

function settingsOf({ settings, read, rows }: BatchRecord): PlainSettings {
  const { map, against = {}, account, weight } = settings as PlainSettings;
  const billed = Object.values(against).map(fold);
  const used = [...Object.values(read).flat().map(fold), ...billed];
  const named = Object.entries(read).flatMap(([name, [heading, second]]) => {
    const isOwnSetting = (name === "account" && account) || (name === "weight" && weight);
    // The date is found again among the columns that are left.
    const isFound = name === "on" || name === "period";
    return heading === undefined || second !== undefined || isOwnSetting || isFound
      ? []
      : [[name, heading] as const];
  });
  return {
    ...settings,
    map: { ...Object.fromEntries(named), ...map },
    ignore: rows.headings
      .map((heading) => heading.trim())
      .filter(
        (heading) =>
          heading &&
          !used.includes(fold(heading)) &&
          !billed.includes(fold(splitBracket(heading).title)),
      ),
    ignoreRest: true,
  };
}

/** Such a record added up the differences of a rate, which mean nothing. */
function withoutRates(totals: RecordedTotals): RecordedTotals {
  const { differences, groups } = totals;
  const amounts = Object.entries(differences ?? {}).filter(
    ([, { unit = "" }]) => !/[%/]/.test(unit),
  );
  return {
    ...totals,
    ...(differences && { differences: Object.fromEntries(amounts) }),
    ...(groups && { groups: groups.map(withoutRates) }),
  };
}

/** The record, with what was assumed when it was sealed. Its hash is that of the record as it was written. */
export function migrated(record: BatchRecord): BatchRecord {
  if (record.assumptions) return record;
  const { versus } = record;
  return {
    ...record,
    settings: settingsOf(record),
    totals: withoutRates(record.totals),
    case: assumingAll(record.case, record),
    versus: versus && { ...versus, case: assumingAll(versus.case, record) },
  };
}
