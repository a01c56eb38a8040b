import { parseDay } from "@vigencia/dsl";
import { t } from "./messages.js";

/** A day that is half typed is no fault. One that stops at its month is, or nothing would say why the dialog waits. */
export const dayFaults = (text: string): string[] =>
  (text.length >= 10 || /^\d{4}-\d\d$/.test(text) || /[^\d-]/.test(text)) &&
  parseDay(text) === undefined
    ? [t("badDay")]
    : [];
