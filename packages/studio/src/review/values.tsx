import type { Tree } from "@vigencia/dsl";
import type { ReactElement } from "react";
import { Table } from "../parts/controls/table.js";
import type { Difference } from "./carry/merge.js";
import { t } from "./messages.js";
import { sayPlace, saySource, sayValue } from "./value-words.js";

/** A pasted table may change thousands of values. The file's text has them all. */
export const MOST_VALUES = 200;

/** One side of a difference. It is marked if it is not what was there before. */
export function Value({
  of,
  at,
  isNew,
}: {
  of: Tree | undefined;
  at: Difference["path"];
  isNew?: boolean;
}): ReactElement {
  const lines = of ? sayValue(of, at) : [t("noValue")];
  const Line = isNew ? "mark" : "span";
  return (
    <>
      {lines.slice(0, MOST_VALUES).map((line, index) => (
        <p key={index} className={of ? "remark" : "soft"}>
          <Line>{line}</Line>
        </p>
      ))}
      <Unlisted count={lines.length - MOST_VALUES} />
    </>
  );
}

export function Unlisted({ count }: { count: number }): ReactElement | null {
  return count > 0 ? <p className="caution-text">{t("moreValues", { count })}</p> : null;
}

interface Props {
  label: string;
  /** The heading over the new values. */
  after: string;
  /** Each has its new value as `mine`. `id` is the resolution that has it. */
  rows: readonly { readonly id?: string; readonly difference: Difference }[];
}

/** Values before and after. */
export function ChangedValues({ label, after, rows }: Props): ReactElement {
  return (
    <>
      <Table
        className="values"
        label={label}
        head={[t("what"), t("before"), after]}
        rows={rows
          .slice(0, MOST_VALUES)
          .map(({ id, difference: { path, before, mine } }) => [
            [id && saySource(id), sayPlace(path)].filter(Boolean).join(" · "),
            <Value of={before} at={path} />,
            <Value of={mine} at={path} isNew />,
          ])}
      />
      <Unlisted count={rows.length - MOST_VALUES} />
    </>
  );
}
