import type { Day, Expression, Node } from "@vigencia/dsl";
import type { ReactElement, ReactNode } from "react";
import { periodInWords } from "../parts/controls/dates.js";
import { Table } from "../parts/controls/table.js";
import { t as common } from "../parts/messages.js";
import { language } from "../state/language.js";
import { t } from "./messages.js";

const dayInWords = (day: Day | undefined): string =>
  day !== undefined && Number.isFinite(day)
    ? periodInWords({ from: day, to: day }, language.get())
    : common("open");

/** A rule that has a value for each period, as a table of them. */
export function DatedValues({
  of,
  show,
}: {
  of: Node<"choice">;
  show: (value: Expression) => ReactNode;
}): ReactElement {
  return (
    <Table
      label={t("values")}
      head={[common("periodFrom"), common("periodTo"), t("value")]}
      rows={of.arms.map(({ when, then }) => {
        const period = when?.kind === "during" ? when.period : undefined;
        return [dayInWords(period?.from), dayInWords(period?.to), show(then)];
      })}
    />
  );
}
