import type { BatchReplay, BatchVerification } from "@vigencia/files";
import type { Style } from "@vigencia/report";
import type { ChangeTotal, RecordedTotals, SumTotal } from "@vigencia/runtime";
import {
  checkLines,
  closingLines,
  draftLines,
  errorLines,
  firstFew,
  indent,
  type Line,
  section,
  textOf,
  verdictLine,
} from "./lines.js";
import { phrase } from "./messages.js";
import { quantityText } from "./quantity.js";

function figuresOf(total: SumTotal | ChangeTotal): Line {
  const show = (value: string | undefined): Line =>
    value === undefined ? phrase("nothing") : quantityText(value, total.unit);
  return "rose" in total
    ? phrase("statedChange", {
        before: show(total.before),
        after: show(total.after),
        difference: show(total.difference),
      })
    : show(total.value);
}

function totalLines({ sums = {}, means = {}, differences = {} }: RecordedTotals): Line[] {
  return [
    ...Object.entries(differences).map(([name, { overcharged, undercharged, unit }]) =>
      phrase("statedAudit", {
        name,
        overcharged: quantityText(overcharged, unit),
        undercharged: quantityText(undercharged, unit),
      }),
    ),
    ...Object.entries(sums).map(([name, total]) =>
      phrase("statedSum", { name, figures: figuresOf(total) }),
    ),
    ...Object.entries(means).map(([name, total]) =>
      phrase("statedMean", { name, figures: figuresOf(total) }),
    ),
  ];
}

const differenceLines = ({ differences, errors = [] }: BatchReplay): Line[] => [
  ...firstFew(differences.map(({ message }) => message)),
  ...errorLines(errors),
];

function replayLines({ replay, rows }: BatchVerification): Line[] {
  if (!replay) return [];
  if (replay.same) return [phrase("rows.same", { count: rows.count })];
  return [
    phrase(replay.differences.length > 0 ? "rows.other" : "replay.failed"),
    ...differenceLines(replay),
  ];
}

function rulesLines({ rules }: BatchVerification): Line[] {
  if (!rules) return [];
  const files = rules.changed_files.join(", ");
  return [
    "",
    phrase(rules.errors ? "rules.failed" : rules.same ? "rules.same" : "rules.other"),
    ...differenceLines(rules),
    ...(files ? [phrase("rules.files", { files })] : []),
  ];
}

function settingLines({ settings }: BatchVerification): Line[] {
  return Object.entries(settings)
    .map(([key, value]) => [key, typeof value === "string" ? value : JSON.stringify(value)])
    .flatMap(([key, text]) => (text === "{}" || text === "[]" ? [] : [indent(`${key}: ${text}`)]));
}

export function batchVerificationText(
  found: BatchVerification,
  path: string,
  style: Style,
): string {
  const {
    verified,
    complete,
    unchecked,
    rulebook,
    rows,
    output,
    totals,
    versus,
    known,
    overrides = [],
  } = found;
  const lines: Line[] = [
    complete
      ? verdictLine(verified, path, style)
      : style.red(phrase("withoutRows", { path })[style.language]),
    ...draftLines(found, style),
    ...checkLines(found, replayLines(found)),
    ...section(phrase("unchecked"), unchecked.map(indent)),
    "",
    phrase("statedRows", { rulebook, name: rows.name, rows: totals.rows, failed: totals.failed }),
    ...[
      ...(versus ? [phrase("versus", { changes: versus.join(", ") })] : []),
      ...totalLines(totals),
      phrase("rowsHash", { hash: rows.sha256 }),
      ...(output ? [phrase("outputHash", { hash: output.sha256 })] : []),
    ].map(indent),
    ...section(phrase("settings"), settingLines(found)),
    ...section(phrase("givenRules"), overrides.length > 0 ? [indent(overrides.join(", "))] : []),
    ...(known === undefined ? [] : ["", phrase("known", { known })]),
    ...closingLines(found),
    ...rulesLines(found),
  ];
  return textOf(lines, style);
}
