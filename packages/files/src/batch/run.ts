import { setImmediate } from "node:timers/promises";
import { type Language, type Problem, suggest, toDiagnostic } from "@vigencia/dsl";
import type { BoundCase, FileSummary, Quick } from "@vigencia/runtime";
import type { DataSource, TableRow } from "../tables/table.js";
import type { AuditSettings } from "./audit.js";
import { headingsOf } from "./columns.js";
import { Express } from "./express.js";
import { phrase, problem } from "./messages.js";
import { type BatchFormat, delimitedOutput, type Output, workbookOutput } from "./output.js";
import { openRows, type Rows, type RowSettings } from "./rows.js";
import { RowRunner } from "./runner.js";
import type { Emit } from "./sink.js";

/** How a file of rows is computed. It is an audit if `against` names anything. */
export interface BatchSettings extends RowSettings, AuditSettings {
  readonly language: Language;
  readonly strict?: boolean;
  /** Adds a column with each row's findings and warnings. */
  readonly remarks?: boolean;
  readonly output?: { readonly format: BatchFormat; readonly write: Emit };
  /** `done` is the share of the file, from 0 to 1. */
  readonly onProgress?: (rows: number, done: number) => void;
  /** Told of each row that fails or differs. `added` is overwritten by the next row. */
  readonly onNotable?: (
    number: number,
    row: TableRow,
    added: readonly (Quick | undefined)[],
  ) => void;
  readonly signal?: AbortSignal;
}

/** Gives each new heading the first form that the file does not have yet. */
function unclashed(headings: readonly string[], added: readonly string[]): string[] {
  const taken = new Set(headings);
  return added.map((heading) => {
    let form = heading;
    for (let count = 1; taken.has(form); count++)
      form = `${heading}_computed${count > 1 ? `_${count}` : ""}`;
    taken.add(form);
    return form;
  });
}

function outputOf(
  rows: Rows,
  { facts, questions }: BoundCase,
  { output, language }: BatchSettings,
): Output | undefined {
  if (output?.format !== "xlsx")
    return output && delimitedOutput(rows, output.format, language === "es", output.write);
  const types = [...questions, ...rows.billed.map(({ question }) => question)].map(
    ({ type }) => type,
  );
  return workbookOutput(
    rows,
    types,
    (name) => facts.graph.names.get(name)!.type.kind === "number",
    phrase("sheet")[language],
    output.write,
  );
}

/** A heading that is nearly the name of an input would otherwise leave every row with the case's value. */
function nearMisses(
  { table, sources }: Rows,
  unread: readonly string[],
  { facts }: BoundCase,
  { ignore = [] }: BatchSettings,
): Problem[] {
  const given = [...facts.inputs.keys()].filter(
    (name) => name.length > 3 && !sources.some((source) => source.name === name),
  );
  return unread.flatMap((heading) => {
    const suggestion = ignore.includes(heading) ? "" : suggest(heading, given);
    return typeof suggestion === "string" || !suggestion.en
      ? []
      : [
          problem(
            "unused.column",
            { heading, suggestion },
            { file: table.name, line: table.heading.line },
          ),
        ];
  });
}

function describeColumns(rows: Rows): Pick<FileSummary, "read" | "unread"> {
  const headings = headingsOf(rows.table);
  const used = new Set([...rows.sources, ...rows.billed].flatMap(({ at }) => at));
  return {
    read: Object.fromEntries(
      rows.sources.map(({ name, at }) => [name, at.map((column) => headings[column]!)]),
    ),
    unread: headings.filter((heading, column) => heading !== "" && !used.has(column)),
  };
}

/**
 * Computes a case for each row of a file, in constant memory.
 * @throws VigenciaError if the file as a whole cannot be read. A bad row is counted, and throws nothing.
 */
export async function runBatch(
  bound: BoundCase,
  source: DataSource,
  settings: BatchSettings,
): Promise<FileSummary> {
  const { language } = settings;
  const rows = await openRows(source, bound, settings);
  const { table } = rows;
  const output = outputOf(rows, bound, settings);
  const runner = new RowRunner(rows, bound, settings, output);
  const { tally, auditor } = runner;
  const express = !output || output.line ? new Express(rows, runner) : undefined;
  const headings = unclashed(headingsOf(table), runner.headings);
  for (const title of table.titles) output?.copy(title);
  output?.heading(table.heading, headings);
  for await (const chunk of table.chunks({ asLines: express !== undefined })) {
    for (const row of chunk.rows) runner.run(row);
    if (chunk.lines) express!.run(chunk.lines);
    output?.flush();
    settings.onProgress?.(tally.rows, chunk.done);
    // Signals, and whatever else the process has to do, get their turn.
    await setImmediate();
    settings.signal?.throwIfAborted();
  }
  output?.finish();
  const [summary, columns] = [tally.summary(language), describeColumns(rows)];
  const misses = nearMisses(rows, columns.unread, bound, settings).map((each) => ({
    ...toDiagnostic(each, language),
    rows: tally.rows,
    first_row: 1,
  }));
  return {
    ...summary,
    ...auditor?.ledger.totals(),
    notes: runner.notes,
    ...columns,
    added: headings,
    warnings: [...misses, ...summary.warnings],
  };
}
