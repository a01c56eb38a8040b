// A record with no list of assumptions was sealed when a doubt was at most a warning. Its figures rest on
// every assumption that its case called for, so it is read as stating them all.
import { ASSUMPTION_KINDS } from "../assumptions/assumptions.js";
import type { RecordBody, RecordedCase } from "./format.js";

/** The record's case, with what was assumed when it was sealed. */
export function migratedCase({ case: recorded }: RecordBody): RecordedCase {
  if ("assume" in (recorded as object)) return recorded;
  const history = !recorded.bills && recorded.periods.length > 1;
  return { ...recorded, assume: ASSUMPTION_KINDS, history: history || undefined };
}

/** By its code, what a warning of such a record says was assumed, of a part of the case that no record keeps. */
const WARNED: Readonly<Record<string, string>> = {
  fallback: "fallback",
  ambiguous: "decimal-point",
};

/** The assumptions that the record's runs state, or warn of. */
export function recordedAssumptions({ runs }: RecordBody): Set<string> {
  return new Set(
    runs.flatMap(({ assumptions = [], warnings }) => [
      ...assumptions.map(({ setting }) => setting),
      ...warnings.flatMap(({ code }) => (Object.hasOwn(WARNED, code) ? [WARNED[code]!] : [])),
    ]),
  );
}
