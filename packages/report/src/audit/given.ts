import {
  formatPeriod,
  groupsOf,
  isList,
  isRow,
  itemOf,
  type Language,
  type Row,
  type Value,
} from "@vigencia/dsl";
import type { Working } from "@vigencia/runtime";
import { type Block, flag, type Line, muted, type Table } from "../document/blocks.js";
import { formatStepDay, withUnit } from "../format/figures.js";
import { formatCitation, formatSource } from "../format/sources.js";
import { quantityOf } from "../format/step.js";
import type { Voice } from "../format/voice.js";
import { phrase } from "../messages.js";
import { section } from "./preamble.js";
import { type Anchors, nameLine } from "./steps.js";

/** A name with more values than this has a table of its own, after the steps. */
const MOST_ROWS = 4;

function periodOf({ step, day, name, uses }: Working): string {
  if (!step.given) return uses.length > 0 ? formatStepDay(day, name) : "";
  return step.given.period.from === -Infinity && step.given.period.to === Infinity
    ? ""
    : formatPeriod(step.given.period);
}

function originOf({ kind, source, candidate }: Working, language: Language): Line {
  const rule = candidate ? formatCitation(candidate, language) : "";
  if (kind === "default") return [flag(phrase("doc.default")[language]), ` ${rule}`];
  const from = source ? formatSource(source) : "";
  return kind === "given"
    ? [from, " ", flag(phrase("doc.inPlaceOfRule")[language]), muted(` ${rule}`)]
    : [from];
}

function rowsTable(rows: readonly Row[], { name }: Working, voice: Voice): Table {
  const row = itemOf(name.type);
  const columns = row.kind === "row" ? [...row.columns] : [];
  const cell = (value: Value | undefined, index: number): Line => {
    if (value === undefined) return [""];
    return [
      typeof value === "string" && voice.names ? value : voice.value(value, columns[index]![1]),
    ];
  };
  return {
    kind: "table",
    head: columns.map(([column, type]) => withUnit(voice.column(column, row), voice.unit(type))),
    rows: rows.map((each) => ({
      cells: columns.map(([column], index) => cell(each.get(column), index)),
    })),
    figures: columns.flatMap(([, type], index) => (type.kind === "number" ? [index] : [])),
  };
}

/** A list or a table written out in full, for a step whose value is too long for a line. */
export function spelledOut(working: Working, voice: Voice): Block[] {
  const { value, name } = working;
  if (!isList(value)) return [];
  if (value.every(isRow)) return value.length > 0 ? [rowsTable(value, working, voice)] : [];
  const rows = Array.from({ length: Math.ceil(value.length / 10) }, (_, row) => ({
    cells: [
      [muted(`${row * 10 + 1}–`)],
      ...value.slice(row * 10, row * 10 + 10).map((item) => [voice.value(item, itemOf(name.type))]),
    ],
  }));
  return value.length > 6
    ? [{ kind: "table", rows, figures: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10] }]
    : [];
}

/** What the case gave and what was defaulted: a summary for the top of the report, and long series and tables for its end. */
export function givenSections(
  steps: readonly Working[],
  anchorOf: Anchors,
  voice: Voice,
): { summary: Block[]; appendix: Block[] } {
  const { language } = voice;
  const head = (["name", "period", "value", "origin"] as const).map(
    (key) => phrase(`doc.${key}`)[language],
  );
  const nameOf = (working: Working): Line =>
    nameLine(working, voice.heading(working.step.name, working.step.args), voice);
  const row = (working: Working, named: boolean): Table["rows"][number] => ({
    id: anchorOf(working),
    cells: [
      ...(named ? [nameOf(working)] : []),
      [periodOf(working)],
      [quantityOf(working, voice)],
      originOf(working, language),
    ],
  });
  const distinct = groupsOf(steps, anchorOf).map(([first]) => first!);
  const appendix: Block[] = [];
  const rows = groupsOf(distinct, ({ title }) => title).flatMap((unsorted, index) => {
    const group = unsorted.toSorted((a, b) => a.day - b.day);
    const [first, last] = [group[0]!, group.at(-1)!];
    for (const working of group) {
      const blocks = spelledOut(working, voice);
      if (blocks.length > 0)
        appendix.push({
          kind: "card",
          blocks: [
            { kind: "heading", level: 3, line: [...nameOf(working), ` ${periodOf(working)}`] },
            ...blocks,
          ],
        });
    }
    if (group.length <= MOST_ROWS) return group.map((working) => row(working, true));
    const id = `series-${index}`;
    appendix.push({
      kind: "card",
      id,
      blocks: [
        { kind: "heading", level: 3, line: nameOf(first) },
        {
          kind: "table",
          head: head.slice(1),
          rows: group.map((working) => row(working, false)),
          figures: [1],
        },
      ],
    });
    const count: Line = [
      { kind: "link", text: phrase("doc.values", { count: group.length })[language], to: id },
    ];
    const displacing = group.find(({ kind }) => kind !== "input") ?? first;
    return [
      {
        cells: [
          nameOf(first),
          [[first, last].map(({ day, name }) => formatStepDay(day, name)).join("..")],
          count,
          originOf(
            {
              ...displacing,
              source: displacing.source && { file: displacing.source.file.replace(/^.*[\\/]/, "") },
            },
            language,
          ),
        ],
      },
    ];
  });
  return {
    summary: section(
      phrase("doc.given")[language],
      rows.length > 0 ? [{ kind: "table", head, rows, figures: [2] }] : [],
    ),
    appendix: section(phrase("doc.series")[language], appendix),
  };
}
