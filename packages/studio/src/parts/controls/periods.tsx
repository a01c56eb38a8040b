import { parsePeriod } from "@vigencia/dsl";
import { type ReactElement, useEffect, useState } from "react";
import { DateInput } from "./fields.js";
import { t } from "../messages.js";

interface Props {
  /** As a file writes it: `2020-09`, `1996..1998`, `2000..`. */
  period: string;
  /** The other rows' periods, since one key cannot stand twice. */
  taken: readonly string[];
  bare: boolean;
  faults?: readonly string[];
  onChange: (period: string) => void;
}

/** A period as its first and last day, month or year. It is changed only when both ends make sense. */
export function PeriodFields({ period, taken, bare, faults = [], onChange }: Props): ReactElement {
  const [typed, setTyped] = useState<readonly [string, string]>();
  const [first = "", last = first] = period.split("..").map((end) => end.trim());
  const [from, to] = typed ?? [first, last];
  const keyOf = (start: string, end: string): string =>
    start === end ? start : `${start}..${end}`;
  const isGood = (key: string): boolean =>
    parsePeriod(key) !== undefined && (key === period || !taken.includes(key));
  const change = (start: string, end: string): void => {
    setTyped([start, end]);
    if (isGood(keyOf(start, end))) onChange(keyOf(start, end));
  };
  // A period that was refused as another row's is taken once that row lets it go.
  useEffect(() => {
    if (typed && keyOf(from, to) !== period && isGood(keyOf(from, to))) onChange(keyOf(from, to));
  }, [taken.join()]);
  const own = typed && !isGood(keyOf(from, to)) ? [t("periodKept", { period })] : faults;
  return (
    <>
      <DateInput
        bare={bare}
        label={t("periodFrom")}
        placeholder={t("open")}
        value={from}
        faults={own}
        onChange={(text) => change(text, to)}
      />
      <DateInput
        bare={bare}
        label={t("periodTo")}
        placeholder={t("open")}
        value={to}
        onChange={(text) => change(from, text)}
      />
    </>
  );
}
