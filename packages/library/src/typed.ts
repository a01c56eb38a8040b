import type { Decimal } from "@vigencia/dsl";
import type { Result, Run } from "@vigencia/runtime";
import type { BatchResult } from "./batch.js";
import type { Bill, Case, HistoryOptions, RunOptions } from "./case.js";
import type { Rulebook } from "./rulebook.js";

/** A number for a case. A string keeps every digit, and may carry its unit: `"25 m3"`, `"3.5%"`. */
export type Amount = string | number | bigint | Decimal;

/** The shape of the `Rules` that `vigencia types` writes. */
export interface RuleTypes {
  /** What a case may give for each input or rule. */
  readonly inputs: object;
  readonly options: object;
  /** What each input or rule gives. */
  readonly results: object;
  /** The same of the rules that have parameters. */
  readonly calls: object;
  /** What a run gives when it is not told. */
  readonly get: string;
}

/** A rule with parameters, called: `PPMP("Cusiana")`. */
export type Call<Rules extends RuleTypes> = `${keyof Rules["calls"] & string}(${string})`;

/** What may be asked for. */
export type Asked<Rules extends RuleTypes> =
  (keyof Rules["results"] & string) | Call<Rules> | Rules["get"];

/** Each value holds on every day, or is given by period. */
export type TypedInputs<Rules extends RuleTypes> = {
  readonly [Name in keyof Rules["inputs"]]?:
    | Rules["inputs"][Name]
    | { readonly [period: `${number}${string}` | `..${string}`]: Rules["inputs"][Name] };
} & { readonly [Name in Call<Rules>]?: Amount | boolean };

/** A {@link Case} that can name only what the rulebook has. */
export interface TypedCase<
  Rules extends RuleTypes,
  Get extends Asked<Rules> = Asked<Rules>,
> extends Omit<Case, "inputs" | "options" | "get" | "bills" | "constant" | "lookups"> {
  readonly inputs?: TypedInputs<Rules>;
  readonly options?: Partial<Rules["options"]>;
  readonly get?: readonly Get[];
  readonly bills?: readonly (Omit<Bill, "inputs"> & { readonly inputs?: TypedInputs<Rules> })[];
  readonly constant?: readonly (keyof Rules["inputs"] & string)[];
  readonly lookups?: readonly {
    readonly by: readonly (keyof Rules["inputs"] & string)[];
    readonly rows: readonly (Partial<Rules["inputs"]> & { readonly on?: string })[];
  }[];
}

/** The results that were asked for, each with its own type. */
export type TypedResults<Rules extends RuleTypes, Get extends string> = {
  readonly [Name in Get]: Name extends keyof Rules["results"]
    ? Result<Rules["results"][Name]>
    : Name extends `${infer Called extends keyof Rules["calls"] & string}(${string})`
      ? Result<Rules["calls"][Called]>
      : Result;
};

/** A {@link Run} with typed results. */
export interface TypedRun<Rules extends RuleTypes, Get extends string> extends Omit<
  Run,
  "results" | "number" | "text" | "boolean" | "date"
> {
  readonly results: TypedResults<Rules, Get>;
  number(name: Get): Decimal;
  text(name: Get): string;
  boolean(name: Get): boolean;
  date(name: Get): string;
}

/** What one row of a batch lays over the case. */
export type TypedRow<Rules extends RuleTypes> = Pick<
  TypedCase<Rules>,
  "on" | "period" | "known" | "options" | "inputs"
>;

/** A row may have keys of your own, so its inputs and options are held to the rulebook's by name. */
export type CheckedRow<Rules extends RuleTypes, Row> = Row & {
  readonly [Part in keyof Row & ("inputs" | "options")]: {
    readonly [
      Name in Exclude<keyof NonNullable<Row[Part]>, keyof Rules[Part] | Call<Rules>>
    ]?: never;
  };
};

/** A {@link BatchResult} with typed results. */
export interface TypedBatchResult<Rules extends RuleTypes, Get extends string, Row> extends Omit<
  BatchResult<Row>,
  "results"
> {
  readonly results?: TypedResults<Rules, Get>;
}

/** The methods whose cases and results are typed. */
export interface TypedMethods<Rules extends RuleTypes> {
  evaluate<const Get extends Asked<Rules> = Rules["get"]>(
    question?: TypedCase<Rules, Get>,
    options?: RunOptions,
  ): TypedRun<Rules, Get>;
  history<const Get extends Asked<Rules> = Rules["get"]>(
    question?: TypedCase<Rules, Get>,
    options?: HistoryOptions,
  ): TypedRun<Rules, Get>[];
  batch<Row extends TypedRow<Rules>, const Get extends Asked<Rules> = Rules["get"]>(
    question: TypedCase<Rules, Get> | undefined,
    rows: Iterable<CheckedRow<Rules, Row>> | AsyncIterable<CheckedRow<Rules, Row>>,
    options?: RunOptions,
  ): AsyncGenerator<TypedBatchResult<Rules, Get, Row>, void>;
  batchAccounts<Row extends TypedRow<Rules>, const Get extends Asked<Rules> = Rules["get"]>(
    question: TypedCase<Rules, Get> | undefined,
    rows: Iterable<CheckedRow<Rules, Row>> | AsyncIterable<CheckedRow<Rules, Row>>,
    account: string,
    options?: RunOptions,
  ): AsyncGenerator<TypedBatchResult<Rules, Get, Row>, void>;
}

/**
 * A {@link Rulebook} that runs only cases which fit `Rules`. It is the same object: `untyped` gives it
 * back as one, for a formula under `get`, or for `seal` and the other functions that take a rulebook.
 */
export type TypedRulebook<Rules extends RuleTypes> = TypedMethods<Rules> &
  Omit<Rulebook, keyof TypedMethods<Rules>> & { readonly untyped: Rulebook };
