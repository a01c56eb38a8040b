import { type Decimal, Figure, isNumber, type Value } from "@vigencia/dsl";

/** A value whose number, if it is one, is a `Figure`. */
export type Quick = Figure | Exclude<Value, Decimal>;

export function toQuick(value: Value | undefined): Quick | undefined {
  return value !== undefined && isNumber(value) ? new Figure().set(value) : value;
}

export function toValue(quick: Quick): Value {
  return quick instanceof Figure ? quick.toDecimal() : quick;
}
