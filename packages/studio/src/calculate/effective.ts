import { parsePeriod } from "@vigencia/dsl";
import { formatEffective, type Outcome } from "@vigencia/runtime";
import { periodInWords } from "../parts/controls/dates.js";
import { language } from "../state/language.js";

/** The date or the period that a bill is for. */
export const effectiveInWords = (on: Outcome["on"]): string =>
  periodInWords(parsePeriod(formatEffective(on))!, language.get());
