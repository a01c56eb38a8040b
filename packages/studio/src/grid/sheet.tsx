import { type ReactElement, type ReactNode, useId, useLayoutEffect, useRef, useState } from "react";
import { t } from "./messages.js";
import { type Block, holds, type Spot } from "./selection.js";
import "./sheet.css";
import { type Content, useSheet } from "./use-sheet.js";

/** In pixels, as in sheet.css. */
const ROW_HEIGHT = 32;
/** Only so many rows are drawn, around those in sight. */
const DRAWN = 50;
const ABOVE = 15;

interface Props extends Content {
  label: string;
  /** The columns before this one are keys, and the rest figures. */
  firstValue: number;
  toneAt: (spot: Spot) => "fault" | "caution" | undefined;
  tools: (selected: Block, select: (spot: Spot) => void) => ReactNode;
  notes: (select: (spot: Spot) => void) => ReactNode;
}

/** A grid that is worked like a spreadsheet. */
export function Sheet({
  label,
  firstValue,
  toneAt,
  tools,
  notes,
  ...content
}: Props): ReactElement {
  const id = useId();
  const grid = useRef<HTMLDivElement>(null);
  const [scrolled, setScrolled] = useState(0);
  const sheet = useSheet(content, grid);
  const { active, block, typing } = sheet;
  const { last, textAt } = content;
  const first = Math.max(1, Math.min(scrolled - ABOVE, last.row - DRAWN + 1));
  const rows = Array.from({ length: Math.min(DRAWN, last.row) }, (_, index) => first + index);
  const isDrawn = active.row === 0 || rows.includes(active.row);

  useLayoutEffect(() => {
    const box = grid.current!;
    const least = (active.row + 1) * ROW_HEIGHT - box.clientHeight;
    const most = (active.row - 1) * ROW_HEIGHT;
    if (active.row > 0) box.scrollTop = Math.min(Math.max(box.scrollTop, least), most);
    setScrolled(Math.floor(box.scrollTop / ROW_HEIGHT));
    const cell = box.querySelector<HTMLElement>("tr")!.children[active.column + 1] as HTMLElement;
    const right = cell.offsetLeft + cell.offsetWidth - box.clientWidth;
    box.scrollLeft = active.column && Math.min(Math.max(box.scrollLeft, right), cell.offsetLeft);
  }, [active.row, active.column, !typing]);

  // The field that closes had the focus, unless it closed for losing it.
  const wasTyping = useRef(false);
  useLayoutEffect(() => {
    if (wasTyping.current && !typing && document.activeElement === document.body)
      grid.current!.focus({ preventScroll: true });
    wasTyping.current = typing !== undefined;
  });

  const show = (spot: Spot): void => {
    sheet.select(spot);
    grid.current!.focus();
  };
  const cellOf = (spot: Spot): ReactElement => {
    const Cell = spot.row === 0 ? "th" : "td";
    const isActive = spot.row === active.row && spot.column === active.column;
    const tone = toneAt(spot);
    const text = textAt(spot);
    return (
      <Cell
        key={spot.column}
        id={`${id}${spot.row}-${spot.column}`}
        role={spot.row === 0 ? "columnheader" : "gridcell"}
        className={[
          spot.column >= firstValue && "value",
          isActive && "active",
          tone && `is-${tone}`,
        ]
          .filter(Boolean)
          .join(" ")}
        title={text}
        aria-selected={holds(block, spot)}
        aria-invalid={tone === "fault" || undefined}
        aria-readonly={content.isFixed(spot) || undefined}
        onMouseDown={({ shiftKey }) => {
          if (isActive && typing) return;
          grid.current!.focus({ preventScroll: true });
          sheet.select(spot, shiftKey);
        }}
        onMouseEnter={({ buttons }) => buttons === 1 && !typing && sheet.select(spot, true)}
        onDoubleClick={() => typing || sheet.open()}
      >
        {text || <span className="unseen">{t("empty")}</span>}
        {isActive && typing && (
          <input
            type="text"
            autoFocus
            autoComplete="off"
            aria-label={t("cell", { row: spot.row, column: textAt({ ...spot, row: 0 }) })}
            value={typing.text}
            onChange={({ target }) => sheet.type(target.value)}
            onBlur={sheet.commit}
          />
        )}
      </Cell>
    );
  };
  const rowOf = (row: number): ReactElement => (
    <tr key={row} role="row" aria-rowindex={row + 1}>
      <th role={row === 0 ? "columnheader" : "rowheader"} className="row-number">
        {row || <span className="unseen">{t("row")}</span>}
      </th>
      {Array.from({ length: last.column + 1 }, (_, column) => cellOf({ row, column }))}
    </tr>
  );
  const space = (count: number): ReactNode =>
    count > 0 && <tr aria-hidden style={{ height: count * ROW_HEIGHT }} />;
  return (
    <div className="stack tight">
      <div
        ref={grid}
        className="sheet"
        role="grid"
        tabIndex={0}
        aria-label={label}
        aria-describedby={`${id}keys`}
        aria-multiselectable
        aria-rowcount={last.row + 1}
        aria-activedescendant={isDrawn ? `${id}${active.row}-${active.column}` : undefined}
        onKeyDown={sheet.onKeyDown}
        onScroll={({ currentTarget }) => {
          const row = Math.floor(currentTarget.scrollTop / ROW_HEIGHT);
          if (typing && active.row > 0 && Math.abs(row - active.row) >= ABOVE) sheet.commit();
          setScrolled(row);
        }}
      >
        <table role="presentation">
          <thead role="rowgroup">{rowOf(0)}</thead>
          <tbody role="rowgroup">
            {space(first - 1)}
            {rows.map(rowOf)}
            {space(last.row - first - rows.length + 1)}
          </tbody>
        </table>
      </div>
      <div className="row close">{tools(block, show)}</div>
      {sheet.said}
      <div className="stack tight" aria-live="polite">
        {notes(show)}
      </div>
      <p id={`${id}keys`} className="hint">
        {t("keys")}
      </p>
    </div>
  );
}
