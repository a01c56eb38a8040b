import {
  AFTER_ALL,
  BEFORE_ALL,
  compact,
  compileQuestion,
  failIfAny,
  mapping,
  parseDay,
  parseNumber,
  parsePeriod,
  parseSinglePeriod,
  scalar,
  type Day,
  type Graph,
  type JsonValue,
  type Place,
  type Position,
  type Problem,
  type Tree,
  type Type,
} from "@vigencia/dsl";
import { BilledAccount, effectiveOf, type BillEntry } from "../1-bind/account.js";
import { type BoundCase, editionOf } from "../1-bind/case.js";
import { parseKnown } from "../1-bind/known.js";
import { historyAccount } from "../1-bind/history.js";
import { firstFew, nameOfTitle, unknownInput } from "../1-bind/inputs.js";
import { type Series, seriesOf } from "../1-bind/series.js";
import { readGiven } from "../1-bind/values.js";
import type { RecordedCase, RecordedValue } from "./format.js";
import { phrase, problem } from "./messages.js";

function treeOf(value: JsonValue, at: Place): Tree {
  if (typeof value !== "object") return scalar(String(value), at);
  if (Array.isArray(value))
    return { kind: "list", items: value.map((item: JsonValue) => treeOf(item, at)), at };
  return mapping(
    Object.entries(value).map(([key, cell]) => ({ key: scalar(key, at), value: treeOf(cell, at) })),
    at,
  );
}

function fitsKey(cell: JsonValue, type: Type | undefined): boolean {
  if (type?.kind === "boolean") return typeof cell === "boolean";
  if (type?.kind === "list" || type?.kind === "row") return typeof cell === "object";
  if (typeof cell !== "string") return false;
  if (type?.kind === "number") return typeof parseNumber(cell) === "object";
  return type?.kind !== "date" || parseDay(cell) !== undefined;
}

/** Only the keys that were checked: with one called `source`, a position would pass for a span. */
function positionFrom({ file, line, column, cell }: Position): Position {
  return compact({ file, line, column, cell });
}

const dayOr = <Open>(text: string | undefined, open: Open): Day | Open =>
  text === undefined ? open : parseDay(text)!;

/**
 * Binds a record's case to a rulebook: its own, or a later one, which may have dropped some names.
 * @throws VigenciaError if the rulebook refuses a value or a question.
 */
export function restoreCase(recorded: RecordedCase, graph: Graph, file: string): BoundCase {
  const problems: Problem[] = [];
  const restore = (values: readonly RecordedValue[], title: string): Series => {
    const name = graph.names.get(nameOfTitle(title))!;
    const given = values.flatMap(({ from, to, grain, held_since, value: written, source }) => {
      const value = readGiven(treeOf(written, { file }), name, problems);
      const period = { from: dayOr(from, BEFORE_ALL), to: dayOr(to, AFTER_ALL), grain };
      return value === undefined
        ? []
        : [
            {
              period,
              value,
              at: source && positionFrom(source),
              heldSince: dayOr(held_since, undefined),
            },
          ];
    });
    return seriesOf(name.name, given, problems);
  };
  const inputs = Object.entries(recorded.inputs)
    .filter(([title]) => graph.names.has(nameOfTitle(title)))
    .map(([title, values]) => [title, restore(values, title)] as const);
  const lookups = Object.entries(recorded.lookups)
    .filter(([name]) => graph.names.get(name)?.params.length === 0)
    .map(([name, columns]) => {
      for (const key of columns.flatMap(({ by }) => by)) {
        if (graph.names.get(key)?.params.length !== 0)
          problems.push(unknownInput(graph, scalar(key, { file })));
      }
      const fit = columns.every(({ by, rows }) =>
        rows.every(
          ({ key }) =>
            key.length === by.length &&
            key.every((cell, index) => fitsKey(cell, graph.names.get(by[index]!)?.type)),
        ),
      );
      if (!fit)
        problems.push(
          problem(
            "bad-value.part",
            { path: `case.lookups.${name}`, wanted: phrase("keyed") },
            { file },
          ),
        );
      const restored = columns.map(({ by, rows }) => ({
        by,
        rows: new Map(rows.map(({ key, values }) => [JSON.stringify(key), restore(values, name)])),
      }));
      return [name, restored] as const;
    });
  const questions = recorded.get.map((text) =>
    compileQuestion(scalar(text, { file }), graph, problems),
  );
  const entries = recorded.bills?.map(({ on, period, inputs: values }): BillEntry => {
    const dates = { on: parseSinglePeriod(on)!, period: parsePeriod(period)! };
    const holdings = Object.entries(values)
      .filter(([title]) => graph.names.has(nameOfTitle(title)))
      .flatMap(([title, value]) =>
        restore([value], title).map(
          (given) => [title, { kind: "given", given: { ...given, period: dates.period } }] as const,
        ),
      );
    return { dates, holdings: new Map(holdings) };
  });
  failIfAny(firstFew(problems));
  const billing = { constants: new Set(recorded.constant) };
  const billed = entries && new BilledAccount(entries, { graph, tied: true, ...billing });
  const periods = billed
    ? entries
        .filter((_, at) => recorded.bills![at]!.asked)
        .map((each) => effectiveOf(billed.billOf(each)))
    : recorded.periods.map((period) => parseSinglePeriod(period)!);
  const { date, versions } = parseKnown(recorded.known ?? "");
  const known = parseDay(date);
  const options = Object.entries(recorded.options).map(
    ([option, day]) => [option, day === true ? BEFORE_ALL : parseDay(day)!] as const,
  );
  return {
    facts: {
      graph,
      known,
      edition: editionOf(graph, known, versions),
      options: new Map(options),
      inputs: new Map(inputs),
      lookups: new Map(lookups),
      account: billed ?? historyAccount(periods, recorded.history === true),
      assumed: new Set(recorded.assume),
    },
    questions,
    billing,
    periods,
    history: recorded.periods.length > 1,
  };
}
