import {
  checkShape,
  child,
  failIfAny,
  mapping,
  type Mapping,
  scalar,
  scalarAt,
  scalarsOf,
  toPlain,
  withChild,
} from "@vigencia/dsl";
import type { Spellings } from "./1-read/readers.js";
import type { RowSettings } from "./1-read/rows.js";

/** An audit computes what it compares, and whatever `get` asks for besides. The rulebook's usual results may need other inputs. */
export function askingFor(tree: Mapping, against: readonly string[]): Mapping {
  if (against.length === 0) return tree;
  const names = against.map((name) => scalar(name, { file: "--against" }));
  return withChild(tree, "get", {
    kind: "list",
    items: [...scalarsOf(child(tree, "get")), ...names],
  });
}

type Headings = Readonly<Record<string, string>>;

/**
 * Lays settings over those that a case keeps under `columns`. Unless the rows are `audited`, the figures
 * billed that the case names are only left unread. `exclude` and `constant` are bound with the case.
 */
export function withColumnsOf<Settings extends RowSettings>(
  tree: Mapping,
  settings: Settings,
  audited: boolean,
): Settings {
  const columns = child(tree, "columns");
  if (!columns) return settings;
  failIfAny(checkShape(mapping([{ key: scalar("columns"), value: columns }]), "case"));
  const plain = <Data>(key: string): Partial<Data> => {
    const part = child(columns, key);
    return (part ? toPlain(part) : {}) as Partial<Data>;
  };
  const { ignore = [], map, against, values = {} } = settings;
  const unlessIgnored = (key: string): Headings =>
    Object.fromEntries(
      Object.entries(plain(key) as Headings).filter(([, heading]) => !ignore.includes(heading)),
    );
  const billed = unlessIgnored("against");
  const listed = scalarsOf(child(columns, "ignore")).map(({ text }) => text);
  const isRest = listed.includes("rest");
  const ignored = listed.filter((heading) => heading !== "rest");
  const spellings = plain<Spellings>("values");
  const names = new Set([...Object.keys(spellings), ...Object.keys(values)]);
  return {
    ...settings,
    map: { ...unlessIgnored("map"), ...map },
    against: { ...(audited && billed), ...against },
    ignore: [...new Set([...ignored, ...(audited ? [] : Object.values(billed)), ...ignore])],
    ignoreRest: settings.ignoreRest ?? (isRest || undefined),
    values: Object.fromEntries(
      [...names].map((name) => [name, { ...spellings[name], ...values[name] }]),
    ),
    locale: settings.locale ?? scalarAt(columns, "locale")?.text,
    sheet: settings.sheet ?? scalarAt(columns, "sheet")?.text,
    account: settings.account ?? scalarAt(columns, "account")?.text,
  };
}
