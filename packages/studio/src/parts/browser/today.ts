import { dayOf, formatDay } from "@vigencia/dsl";

/** The day on the user's own calendar. */
export function today(): string {
  const now = new Date();
  return formatDay(dayOf(now.getFullYear(), now.getMonth() + 1, now.getDate()));
}
