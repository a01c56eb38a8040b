import { setImmediate } from "node:timers/promises";
import { toDiagnostic } from "@vigencia/dsl";
import type { BoundCase, FileSummary } from "@vigencia/runtime";
import type { DataSource } from "../tables/table.js";
import { headingsOf } from "./columns.js";
import { doubtsAbout, unreadColumns } from "./doubts.js";
import { Express } from "./express.js";
import { phrase } from "./messages.js";
import { delimitedOutput, type Output, workbookOutput } from "./output.js";
import { openRows, type Rows } from "./rows.js";
import { RowRunner } from "./runner.js";
import type { BatchSettings } from "./settings.js";
import { typersOf } from "./typed-cells.js";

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

async function outputOf(
  rows: Rows,
  { facts, questions }: BoundCase,
  { output, language }: BatchSettings,
): Promise<Output | undefined> {
  if (output?.format !== "xlsx")
    return output && delimitedOutput(rows, output.format, language === "es", output.write);
  const types = [...questions, ...rows.billed.map(({ question }) => question)].map(
    ({ type }) => type,
  );
  const numeric = rows.sources.filter(
    ({ role, name }) => role === "input" && facts.graph.names.get(name)!.type.kind === "number",
  );
  const typers = await typersOf(
    rows,
    [...numeric, ...rows.billed].flatMap(({ at }) => at),
  );
  return workbookOutput(rows, types, typers, phrase("sheet")[language], output.write);
}

function describeColumns(rows: Rows): Pick<FileSummary, "read" | "unread"> {
  const headings = headingsOf(rows.table);
  return {
    read: Object.fromEntries(
      rows.sources.map(({ name, at }) => [name, at.map((column) => headings[column]!)]),
    ),
    unread: unreadColumns(rows).flatMap((column) => headings[column] || []),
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
  const output = await outputOf(rows, bound, settings);
  const runner = new RowRunner(rows, bound, settings, output);
  const { tally, auditor } = runner;
  // The express reader takes digits at their word, which a spelling may overrule.
  const respelt = Object.values(settings.values ?? {}).some((each) =>
    /\d/.test(Object.keys(each).join()),
  );
  const express = (!output || output.line) && !respelt ? new Express(rows, runner) : undefined;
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
  const summary = tally.summary(language);
  const dismissed = settings.doubtsIgnored ? [] : (settings.ignore ?? []);
  const doubts = doubtsAbout(rows, bound.facts, runner.batch.withoutColumn, dismissed).map(
    (each) => ({
      ...toDiagnostic(each, language),
      rows: tally.rows,
      first_row: 1,
    }),
  );
  return {
    ...summary,
    ...auditor?.ledger.totals(),
    notes: runner.notes,
    passed_over: runner.passedOver,
    ...describeColumns(rows),
    added: headings,
    warnings: [...doubts, ...summary.warnings],
  };
}
