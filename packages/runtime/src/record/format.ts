import type { Grain, Graph, JsonValue, Language, Position } from "@vigencia/dsl";
import type { RunData } from "../5-trace/run.js";
import type { TraceStep } from "../5-trace/trace-data.js";

export const RECORD_KIND = "vigencia-record";
export const RECORD_FORMAT = 1;

/** A value of the case, written as a case would write it, with every digit and its unit. */
export interface RecordedValue {
  /** An end that is left out is open. */
  readonly from?: string;
  readonly to?: string;
  readonly grain?: Grain;
  readonly held_since?: string;
  readonly value: JsonValue;
  readonly source?: Position;
}

/** The rows that were read from one column of a lookup. */
export interface RecordedLookup {
  readonly by: readonly string[];
  readonly rows: readonly {
    readonly key: readonly JsonValue[];
    readonly values: readonly RecordedValue[];
  }[];
}

/** One bill of the case's account. */
export interface RecordedBill {
  readonly on: string;
  readonly period: string;
  /** False for a bill that has no run of its own. */
  readonly asked: boolean;
  readonly inputs: Readonly<Record<string, RecordedValue>>;
}

/** What was asked, and those facts of the case that the answer read. */
export interface RecordedCase {
  readonly periods: readonly string[];
  /** In order of date. Absent if the case has no period and no bills. */
  readonly bills?: readonly RecordedBill[];
  readonly constant?: readonly string[];
  /** Whether the periods are those of a plain history. */
  readonly history?: true;
  /** What the case states. A record that has no such list is migrated when it is read. */
  readonly assume: readonly string[];
  readonly known?: string;
  readonly options: Readonly<Record<string, string | true>>;
  readonly get: readonly string[];
  readonly inputs: Readonly<Record<string, readonly RecordedValue[]>>;
  readonly lookups: Readonly<Record<string, readonly RecordedLookup[]>>;
}

/** What came out: one run for each period, and the steps that they share. */
export interface RecordedAnswer {
  readonly rulebook: string;
  readonly runs: readonly RunData[];
  readonly trace: readonly TraceStep[];
}

/** All that a record's hash and signature cover. */
export interface RecordBody extends RecordedAnswer {
  readonly kind: typeof RECORD_KIND;
  readonly format: number;
  /** Present if its rules were a draft, and not law. */
  readonly draft?: true;
  readonly language: Language;
  readonly case: RecordedCase;
  /** The text of each rule file, by name. */
  readonly rules: Readonly<Record<string, string>>;
}

/** A record as its file holds it. */
export interface SealedRecord extends RecordBody, Seal {}

/** What is added to the body of a record of either kind. */
export interface Seal {
  readonly sha256: string;
  readonly signature?: {
    readonly algorithm: "Ed25519";
    readonly public_key: string;
    readonly value: string;
  };
}

/** JSON with sorted keys and no spaces, so that a record's layout is no part of its hash. */
export function canonicalJson(data: unknown): string {
  if (Array.isArray(data)) return `[${data.map(canonicalJson).join(",")}]`;
  if (typeof data !== "object" || data === null) return JSON.stringify(data ?? null);
  const entries = Object.entries(data)
    .filter(([, value]) => value !== undefined)
    .sort(([a], [b]) => (a < b ? -1 : 1));
  return `{${entries.map(([key, value]) => `${JSON.stringify(key)}:${canonicalJson(value)}`).join(",")}}`;
}

export function mapValues<From, To>(
  entries: Iterable<readonly [string, From]>,
  convert: (value: From, key: string) => To,
): Record<string, To> {
  return Object.fromEntries([...entries].map(([key, value]) => [key, convert(value, key)]));
}

/** The text of each rule file, by name. */
export function textsOf({ sources }: Graph): Record<string, string> {
  return Object.fromEntries(sources.map(({ name, text }) => [name, text]));
}
