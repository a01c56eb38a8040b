import {
  child,
  entriesOf,
  type Entry,
  type Field,
  itemsOf,
  mapping,
  type Mapping,
  scalar,
  type Scalar,
  scalarAt,
  type Tree,
  type Type,
  withChild,
} from "@vigencia/dsl";
import { type ReactElement, type ReactNode, useState } from "react";
import type { Cells } from "../grid/clipboard.js";
import { datedValuesOf } from "../grid/dated.js";
import { t as grid } from "../grid/messages.js";
import { PasteArea } from "../grid/paste-area.js";
import { recordsOf, writtenCell } from "../grid/records.js";
import { IconButton, Input } from "../parts/controls/fields.js";
import { titleOf } from "../parts/law/law.js";
import { nextPeriod } from "../parts/controls/next-period.js";
import { unitOf, withUnit } from "../parts/controls/numbers.js";
import { PeriodFields } from "../parts/controls/periods.js";
import { currentVoice } from "../state/voice.js";
import { t } from "./messages.js";
import { sayWritten, ValueField } from "./value.js";

interface Props {
  /** A value that is typed here stands at this place. */
  typed: (text: string) => Tree;
  onChange: (value: Tree | undefined) => void;
}

/** An input's values by period. */
export function Series({
  value,
  type,
  field,
  lacking,
  typed,
  onChange,
}: Props & {
  value: Mapping;
  type: Type;
  field?: Field;
  /** A period that gets an empty row, if it has none. */
  lacking?: string;
}): ReactElement {
  const [removals, setRemovals] = useState(0);
  const rows = lacking && !child(value, lacking) ? withChild(value, lacking, typed("")) : value;
  const entries = entriesOf(rows);
  const keys = entries.map(({ key }) => key.text);
  const write = (changed: readonly Entry[]): void =>
    onChange(changed.length > 0 ? mapping(changed, value.at) : undefined);
  const paste = (cells: Cells): string | undefined => {
    const pasted = datedValuesOf(cells);
    if (typeof pasted === "string") return pasted;
    const kept = entries.filter(
      ({ key }) => !pasted.has(key.text) && scalarAt(rows, key.text)!.text,
    );
    const added = [...pasted].map(([period, text]) => ({
      key: typed(period) as Scalar,
      value: typed(writtenCell(text, type, field)),
    }));
    setRemovals(removals + 1);
    write([...kept, ...added]);
    return undefined;
  };
  return (
    <PasteArea hint={grid("datedHint")} onCells={paste}>
      <div className="stack tight" key={removals}>
        {entries.map((entry, index) => (
          <div key={index} className="line thirds">
            <PeriodFields
              bare={index > 0}
              period={entry.key.text}
              taken={keys}
              onChange={(period) =>
                write(entries.with(index, { ...entry, key: scalar(period, entry.value.at) }))
              }
            />
            <ValueField
              bare={index > 0}
              label={withUnit(t("value"), unitOf(type, currentVoice()))}
              type={type}
              field={field}
              text={scalarAt(rows, entry.key.text)!.text}
              onChange={(text) => write(entries.with(index, { ...entry, value: typed(text) }))}
            />
            <IconButton
              label={t("remove", { name: entry.key.text })}
              onClick={() => (setRemovals(removals + 1), write(entries.toSpliced(index, 1)))}
            >
              ×
            </IconButton>
          </div>
        ))}
        <div>
          <button
            type="button"
            className="quiet"
            onClick={() => onChange(withChild(rows, nextPeriod(keys, ""), typed("")))}
          >
            + {t("addPeriod")}
          </button>
        </div>
      </div>
    </PasteArea>
  );
}

/** A row that begins empty begins open, and only its user closes it. Closing at the first digit would swallow the rest. */
function RowFold({ empty, children }: { empty: boolean; children: ReactNode }): ReactElement {
  const [open] = useState(empty);
  return (
    <details className="inset" open={open}>
      {children}
    </details>
  );
}

/** A table's rows. */
export function TableRows({
  value,
  columns,
  typed,
  onChange,
}: Props & { value: Tree | undefined; columns: readonly Field[] }): ReactElement {
  const rows = itemsOf(value) as readonly Mapping[];
  const write = (items: readonly Tree[]): void =>
    onChange({ kind: "list", items, at: typed("").at });
  const paste = (cells: Cells): string | undefined => {
    const pasted = recordsOf(cells, columns);
    if (typeof pasted === "string") return pasted;
    const added = pasted.map((record) =>
      record.reduce(
        (row, [name, text]) => withChild(row, name, typed(text)),
        mapping([], typed("").at),
      ),
    );
    write([...rows.filter(({ entries }) => entries.size > 0), ...added]);
    return undefined;
  };
  return (
    <PasteArea
      hint={grid("rowsHint", { columns: columns.map(titleOf).join(", ") })}
      onCells={paste}
    >
      {rows.length === 0 && (
        <Input
          bare
          label={grid("pasteRows")}
          placeholder={grid("pasteRows")}
          value=""
          onChange={() => undefined}
        />
      )}
      {rows.map((row, index) => (
        <RowFold key={index} empty={row.entries.size === 0}>
          <summary>
            {t("row", { number: index + 1 })}{" "}
            <span className="soft">
              {entriesOf(row)
                .slice(0, 2)
                .map(({ key }) =>
                  sayWritten(
                    scalarAt(row, key.text)?.text ?? "",
                    columns.find(({ name }) => name === key.text)?.type,
                  ),
                )
                .join(" · ")}
            </span>
          </summary>
          <div className="stack tight">
            {columns.map((column) => (
              <ValueField
                key={column.name}
                label={titleOf(column)}
                type={column.type}
                field={column}
                text={scalarAt(row, column.name)?.text ?? ""}
                onChange={(text) =>
                  write(
                    rows.with(index, withChild(row, column.name, text ? typed(text) : undefined)),
                  )
                }
              />
            ))}
            <div>
              <button
                type="button"
                className="quiet"
                onClick={() => write(rows.toSpliced(index, 1))}
              >
                {t("remove", { name: t("row", { number: index + 1 }) })}
              </button>
            </div>
          </div>
        </RowFold>
      ))}
      <div className="row close">
        <button
          type="button"
          className="quiet"
          onClick={() => write([...rows, mapping([], typed("").at)])}
        >
          + {t("addRow")}
        </button>
        {!value && (
          <button type="button" className="quiet" onClick={() => write([])}>
            {t("noRows")}
          </button>
        )}
      </div>
    </PasteArea>
  );
}
