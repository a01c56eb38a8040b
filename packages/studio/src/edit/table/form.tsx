import { type ReactElement, type ReactNode, useMemo, useState } from "react";
import { type Block, holds, type Spot } from "../../grid/selection.js";
import { Sheet } from "../../grid/sheet.js";
import { IconButton, Select } from "../../parts/controls/fields.js";
import { Sentence } from "../../parts/notices/notices.js";
import { messageOf } from "../../parts/notices/saying.js";
import { rules } from "../../state/rules.js";
import { draftVoice } from "../../state/voice.js";
import type { Path } from "../../yaml/change.js";
import { SelectAt } from "../bound.js";
import { useEditor } from "../editor.js";
import { FormulaAt, localsAt } from "../formula.js";
import { t } from "../messages.js";
import { possibleKeys } from "./keys.js";
import { marksOf, tableWarnings } from "./marks.js";
import { TableModel } from "./model.js";

const MOST_NOTES = 5;

function Keys({ path, table }: { path: Path; table: TableModel }): ReactElement {
  const [open] = useState(!table.by[0]);
  const names = new Set([...possibleKeys(draftVoice()).map(({ name }) => name), table.across]);
  return (
    <details className="inset" open={open}>
      <summary>{t("tableKeys")}</summary>
      <div className="stack tight">
        {table.by.map((_, index) => (
          <div key={index} className="row top fill">
            <FormulaAt path={[...path, "by", index]} label={t("tableBy")} />
            <IconButton
              label={t("remove", { name: table.textAt({ row: 0, column: index }) })}
              disabled={table.by.length === 1}
              onClick={() => table.removeKey(index)}
            >
              ×
            </IconButton>
          </div>
        ))}
        <div>
          <button type="button" className="quiet" onClick={() => table.addKey()}>
            + {t("addKey")}
          </button>
        </div>
        <div className="columns">
          <Select
            label={t("tableAcross")}
            value={table.across ?? ""}
            onChange={(formula) => table.setAcross(formula)}
            choices={[
              ["", t("oneColumn")],
              ...[...names].flatMap((name) => (name ? [[name, table.titleOf(name)] as const] : [])),
            ]}
          />
          <SelectAt
            path={[...path, "match"]}
            label={t("match")}
            choices={[
              ["", t("match.one")],
              ["first", t("match.first")],
              ["sum", t("match.sum")],
            ]}
          />
        </div>
      </div>
    </details>
  );
}

function toolsOf(table: TableModel, block: Block, select: (spot: Spot) => void): ReactNode {
  const { top, left, height, width } = block;
  const keys = table.by.length;
  const tool = (label: string, act: () => void, next: Spot, disabled = false): ReactElement => (
    <button
      type="button"
      className="quiet"
      disabled={disabled}
      onClick={() => (act(), select(next))}
    >
      {label}
    </button>
  );
  const below = top + height;
  const beside = Math.max(keys, left + width);
  const here = { row: top, column: left };
  const keepsValues = left >= keys && width <= table.last.column - keys;
  return (
    <>
      {tool(`+ ${t("addTableRow")}`, () => table.spliceRows(below, 0, 1), {
        row: below,
        column: 0,
      })}
      {tool(t("removeRows"), () => table.spliceRows(top, height, 0), here, top === 0)}
      {table.across && (
        <>
          {tool(`+ ${t("addColumn")}`, () => table.spliceColumns(beside, 0, 1), {
            row: 0,
            column: beside,
          })}
          {tool(t("removeColumns"), () => table.spliceColumns(left, width, 0), here, !keepsValues)}
        </>
      )}
    </>
  );
}

/** A rule's table, with the compiler's overlaps and gaps marked on it. */
export function TableForm({ path }: { path: Path }): ReactElement {
  const editor = useEditor();
  const voice = draftVoice();
  const table = new TableModel(editor, path, { voice, locals: localsAt(path, editor, voice) });
  const { graph, problems } = rules.get();
  const warnings = useMemo(
    () => tableWarnings(problems.length === 0 ? (graph?.warnings ?? []) : [], editor.file),
    [graph, problems, editor.file],
  );
  const marks = marksOf(editor, path, table, warnings);
  const notes = (select: (spot: Spot) => void): ReactNode =>
    marks.slice(0, MOST_NOTES).map(({ problem, tone, blocks: [block] }, index) => {
      const spot = block && { row: block.top, column: block.left };
      const isEmpty = spot && problem.code === "syntax" && table.textAt(spot) === "";
      return (
        <p key={index} className={`${tone}-text`}>
          {spot && (
            <button type="button" className="quiet" onClick={() => select(spot)}>
              {spot.row > 0 ? `${t("tableRow")} ${spot.row}` : t("headings")}
            </button>
          )}{" "}
          <Sentence text={isEmpty ? t("emptyCell") : messageOf(problem, voice)} />
        </p>
      );
    });
  return (
    <>
      <p className="hint">{t("tableHint")}</p>
      <Sheet
        label={t("body.table")}
        last={table.last}
        firstValue={table.by.length}
        textAt={table.textAt}
        isFixed={table.isFixed}
        write={table.write}
        toneAt={(spot) =>
          marks.find(({ blocks }) => blocks.some((each) => holds(each, spot)))?.tone
        }
        tools={(block, select) => toolsOf(table, block, select)}
        notes={notes}
      />
      <Keys path={path} table={table} />
      <FormulaAt path={[...path, "otherwise"]} label={t("otherwise")} optional />
    </>
  );
}
