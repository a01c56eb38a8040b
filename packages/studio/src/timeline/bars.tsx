import {
  type Day,
  dayOf,
  describePeriod,
  type Document,
  type Edition,
  parseDay,
  partsOf,
  type Period,
} from "@vigencia/dsl";
import type { Status } from "@vigencia/runtime";
import type { ReactElement } from "react";
import { today } from "../parts/browser/today.js";
import { say } from "../state/language.js";
import { t } from "./messages.js";

export interface Row {
  readonly document: Document;
  /** The stretches in which it can give a figure. */
  readonly days: readonly Period[];
  /** Those outside them in which a few of its rules hold. */
  readonly remnants: readonly Period[];
  readonly status?: Status;
}

/** In pixels. timeline.css gives the list beside the bars the same heights. */
const AXIS = 22;
const ROW = 58;
const BAR = 14;
const REMNANT = 4;

/** Whole years that hold every resolution's dates, and today. */
export function scaleOf(rows: readonly Row[]): Period {
  const days = [
    parseDay(today())!,
    ...rows.flatMap(({ document: { valid } }) => [valid.from, valid.to]),
  ];
  const years = days.filter(Number.isFinite).map((day) => partsOf(day).year);
  const [first, last] = [Math.min(...years), Math.max(...years)];
  return { from: dayOf(first, 1, 1), to: dayOf(Math.min(last + 1, 9999), 12, 31) };
}

function ticksOf({ from, to }: Period): number[] {
  const [first, last] = [partsOf(from).year, partsOf(to).year];
  const step = [1, 2, 5, 10, 50, 100].find((each) => (last - first) / each <= 12) ?? 1000;
  const start = Math.ceil(first / step) * step;
  return Array.from(
    { length: Math.floor((last - start) / step) + 1 },
    (_, index) => start + index * step,
  );
}

export function Bars({
  rows,
  scale,
  day,
  edition,
}: {
  rows: readonly Row[];
  scale: Period;
  day?: Day;
  edition: Edition;
}): ReactElement {
  const share = (at: Day): number =>
    (100 * (Math.min(Math.max(at, scale.from), scale.to) - scale.from)) / (scale.to - scale.from);
  const [x, y] = [
    (at: Day): string => `${share(at)}%`,
    (row: number): number => AXIS + ROW * (row + 0.5),
  ];
  const height = AXIS + ROW * rows.length;
  const links = rows.flatMap(({ document }, row) =>
    (edition.documents.includes(document) ? document.relations : []).map(({ kind, id }) => ({
      kind,
      row,
      at: x(document.valid.from),
      target: rows.findIndex(
        (other) => other.document.id === id && edition.documents.includes(other.document),
      ),
      title: `${document.id}: ${t(kind, { id })}`,
    })),
  );
  const bar = (period: Period, row: number, thickness: number, kind = ""): ReactElement => (
    <rect
      key={`${row} ${period.from}`}
      className={`bar ${kind}`}
      rx={3}
      x={x(period.from)}
      y={y(row) - thickness / 2}
      height={thickness}
      width={`${Math.max(0.4, share(period.to) - share(period.from))}%`}
    >
      <title>{say(describePeriod(period))}</title>
    </rect>
  );
  return (
    <svg height={height} width="100%" aria-hidden="true">
      {ticksOf(scale).map((year) => (
        <g key={year} className="year">
          <line x1={x(dayOf(year, 1, 1))} x2={x(dayOf(year, 1, 1))} y1={4} y2={height} />
          <text x={x(dayOf(year, 1, 1))} dx={4} y={15}>
            {year}
          </text>
        </g>
      ))}
      {rows.flatMap(({ days, remnants, status }, row) => [
        ...days.map((period) => bar(period, row, BAR, status?.standing)),
        ...remnants.map((period) => bar(period, row, REMNANT, "remnant")),
      ])}
      {links
        .filter(({ target }) => target >= 0)
        .map(({ kind, row, at, target, title }, index) => (
          <g key={index} className={`link ${kind}`}>
            <title>{title}</title>
            <line x1={at} x2={at} y1={y(row)} y2={y(target)} />
            <circle cx={at} cy={y(target)} r={4} />
          </g>
        ))}
      {day !== undefined && <line className="cursor" x1={x(day)} x2={x(day)} y1={0} y2={height} />}
    </svg>
  );
}

export function Legend(): ReactElement {
  return (
    <div className="legend row small soft" aria-hidden="true">
      {(["in-force", "conditional", "other"] as const).map((kind) => (
        <span key={kind}>
          <svg width={22} height={12}>
            <rect className={`bar ${kind}`} width={22} height={12} rx={3} />
          </svg>{" "}
          {t(kind)}
        </span>
      ))}
      <span>
        <svg width={22} height={12}>
          <rect className="bar remnant" y={4} width={22} height={REMNANT} />
        </svg>{" "}
        {t("legend.remnant")}
      </span>
      {(["amends", "replaces"] as const).map((kind) => (
        <span key={kind}>
          <svg width={28} height={12} className={`link ${kind}`}>
            <line x1={0} x2={22} y1={6} y2={6} />
            <circle cx={22} cy={6} r={4} />
          </svg>{" "}
          {t(`legend.${kind}`)}
        </span>
      ))}
    </div>
  );
}
