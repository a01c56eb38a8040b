import type { Expression } from "../../graph/expression.js";
import { type Field, fieldsOf, type Name } from "../../graph/graph.js";
import type { Fork } from "../../graph/table/fork.js";
import { literalValue } from "../../graph/written-value.js";
import { builtInOf } from "../../operations/table.js";
import { addDays, type Day } from "../../values/calendar.js";
import { Decimal } from "../../values/numbers.js";
import type { Type } from "../../values/type.js";
import { compareValues, isDay, isNumber, type Value } from "../../values/value.js";

/** The values that a table's key can have, as far as its declarations tell. */
export interface Domain {
  readonly type: Type;
  readonly listed?: readonly Value[];
  readonly whole?: boolean;
  readonly least?: Value;
  readonly most?: Value;
}

/** A segment that a key can fall in, with a value in it. There is none to show for a text that no cell names. */
export interface Sample {
  readonly segment: number;
  readonly value?: Value;
}

function declarationsOf(
  key: Expression,
  params: readonly Field[],
  names: ReadonlyMap<string, Name>,
): Field[] {
  if (key.kind !== "name") return [];
  const param = params.find(({ name }) => name === key.name);
  const name = names.get(key.name);
  if (param || !name) return param ? [param] : [];
  return name.definitions.some(({ body }) => body.kind === "rule") ? [] : fieldsOf(name);
}

export function domainOf(
  key: Expression,
  type: Type,
  params: readonly Field[],
  names: ReadonlyMap<string, Name>,
): Domain {
  if (type.kind === "boolean") return { type, listed: [true, false] };
  if (type.kind === "text") return { type, listed: type.oneOf };
  const most = key.kind === "call" ? builtInOf(key)?.wholeUpTo : undefined;
  if (most) return { type, whole: true, least: new Decimal(1), most: new Decimal(most) };
  const fields = declarationsOf(key, params, names);
  if (fields.length === 0) return { type };
  const written = (
    pick: (field: Field) => readonly Expression[] | undefined,
  ): Value[] | undefined =>
    fields.every(pick)
      ? fields
          .flatMap((field) => pick(field)!.map((each) => literalValue(each)!))
          .sort(compareValues)
      : undefined;
  return {
    type,
    listed: written(({ oneOf }) => oneOf),
    whole: fields.every(({ integer }) => integer),
    least: written(({ min }) => min && [min])?.[0],
    most: written(({ max }) => max && [max])?.at(-1),
  };
}

/** Some values that may lie between two cuts, the plainest first. */
function valuesBetween(low: Value | undefined, high: Value | undefined): Value[] {
  if (isDay(low) || isDay(high)) return [isDay(low) ? addDays(low, 1) : addDays(high as Day, -1)];
  const [above, below] = [low, high] as (Decimal | undefined)[];
  const next = above ? above.floor().plus(1) : below!.ceil().minus(1);
  return above && below ? [next, above.plus(below).div(2)] : [next];
}

/** One sample for each segment of a fork that its key can fall in. */
export function samplesOf(fork: Fork, domain: Domain): Sample[] {
  const { listed } = domain;
  if (!listed) return samplesAround(fork.cuts, domain);
  const samples = listed.map((value) => ({ segment: fork.segmentOf(value), value })).reverse();
  return [...new Map(samples.map((each) => [each.segment, each])).values()].reverse();
}

/** One sample at each of some rising cuts and one between each two, of a key whose values are not listed. */
export function samplesAround(cuts: readonly Value[], domain: Domain): Sample[] {
  const { type, whole, least, most } = domain;
  if (type.kind === "text")
    return [...cuts.map((value, index) => ({ segment: 2 * index + 1, value })), { segment: 0 }];
  const isAllowed = (value: Value): boolean =>
    !(whole && isNumber(value) && !value.isInteger()) &&
    (least === undefined || compareValues(value, least) >= 0) &&
    (most === undefined || compareValues(value, most) <= 0);
  const ends = [least, most].filter((end) => end !== undefined);
  const samples: Sample[] = [];
  for (let index = 0; index <= cuts.length; index++) {
    const [low, high] = [cuts[index - 1], cuts[index]];
    const value = [...valuesBetween(low, high), ...ends].find(
      (each) =>
        (low === undefined || compareValues(each, low) > 0) &&
        (high === undefined || compareValues(each, high) < 0) &&
        isAllowed(each),
    );
    if (value !== undefined) samples.push({ segment: 2 * index, value });
    if (high !== undefined && isAllowed(high))
      samples.push({ segment: 2 * index + 1, value: high });
  }
  return samples;
}
