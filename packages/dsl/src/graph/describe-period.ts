import { type Label, mention } from "../diagnostics/language.js";
import { phrase } from "../diagnostics/messages.js";
import { formatDay, type Period } from "../values/calendar.js";

/** "from 2000-03-02 to 2003-02-11, with the option monthly_charge". */
export function describePeriod({ from, to }: Period, option?: string): Label {
  const [first, last] = [from, to].map((end) => (Number.isFinite(end) ? formatDay(end) : ""));
  const when = phrase(first && last ? "fromTo" : first ? "from" : last ? "until" : "always", {
    from: first!,
    to: last!,
  });
  return option ? phrase("withOption", { when, option: mention(option) }) : when;
}
