import { type Day, type Expression, includes, type Node } from "@vigencia/dsl";
import type { ReactElement, ReactNode } from "react";
import { periodInWords } from "../parts/controls/dates.js";
import { Table } from "../parts/controls/table.js";
import { t as common } from "../parts/messages.js";
import { Chip } from "../parts/notices/notices.js";
import { language } from "../state/language.js";
import { t } from "./messages.js";

const dayInWords = (day: Day | undefined): string =>
  day !== undefined && Number.isFinite(day)
    ? periodInWords({ from: day, to: day }, language.get())
    : common("open");

/** A rule that has a value for each period, as a table of them. */
export function DatedValues({
  of,
  day,
  show,
}: {
  of: Node<"choice">;
  day?: Day;
  show: (value: Expression) => ReactNode;
}): ReactElement {
  return (
    <Table
      label={t("values")}
      head={[common("periodFrom"), common("periodTo"), t("value")]}
      rows={of.arms.map(({ when, then }) => {
        const period = when?.kind === "during" ? when.period : undefined;
        const isUsed = period && day !== undefined && includes(period, day);
        const value = (
          <div className="row close">
            {show(then)}
            {isUsed && <Chip tone="info">{t("valueUsed")}</Chip>}
          </div>
        );
        return [dayInWords(period?.from), dayInWords(period?.to), value];
      })}
    />
  );
}
