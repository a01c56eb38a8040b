import { fail, type Place } from "@vigencia/dsl";
import type { DateOrder } from "./dates.js";
import { problem } from "../messages.js";
import type { DecimalMark } from "./numbers.js";

export interface Conventions {
  readonly decimalMark: DecimalMark;
  /** Absent where the year comes first, which says nothing of `03/04/2020`. */
  readonly order?: DateOrder;
}

function supported(locale: string): string | undefined {
  try {
    return Intl.NumberFormat.supportedLocalesOf(locale.replaceAll("_", "-"))[0];
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

/** @throws VigenciaError for a locale that is not known, which `Intl` would take for the machine's. */
export function conventionsOf(locale: string, at?: Place): Conventions {
  const tag = supported(locale) ?? fail(problem("bad-value.locale", { locale }, at));
  const [first] = new Intl.DateTimeFormat(tag, { timeZone: "UTC" }).formatToParts(0);
  return {
    decimalMark: new Intl.NumberFormat(tag).format(0.5).includes(",") ? "," : ".",
    order:
      first?.type === "day" ? "day-first" : first?.type === "month" ? "month-first" : undefined,
  };
}
