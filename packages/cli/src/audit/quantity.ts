import { Decimal } from "@vigencia/dsl";

/** A figure as `--set` takes it, with a decimal point in any language, so that it can be pasted back. */
export function quantityText(value: unknown, unit?: string): string {
  const text = typeof value === "string" ? value : JSON.stringify(value);
  if (unit === "%")
    return /^-?\d+(\.\d+)?$/.test(text) ? `${new Decimal(text).times(100).toFixed()}%` : text;
  return unit ? `${text} ${unit}` : text;
}
