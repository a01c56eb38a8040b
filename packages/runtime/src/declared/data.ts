import {
  compact,
  type Diagnostic,
  formatDay,
  type JsonValue,
  type Language,
  type Problem,
  shownUnit,
  toDiagnostic,
  toJson,
} from "@vigencia/dsl";
import { type DocumentReference, referenceTo } from "../5-trace/trace-data.js";
import { type Assumption, assumptionsData, assumptionsOf } from "../assumptions/assumptions.js";
import { problem } from "../messages.js";
import type { FilledReport } from "./fill.js";

/** One section of a declared report. A list of figures has one row, and `null` is an optional figure that the case lacks. */
export interface ReportSectionData {
  readonly form: "figures" | "table" | "diagram";
  readonly title?: string;
  readonly columns: readonly {
    readonly label: string;
    readonly unit?: string;
    readonly ref?: string;
  }[];
  readonly rows: readonly (readonly (JsonValue | null)[])[];
}

/** A declared report, as `report --json` prints it. */
export interface ReportData {
  readonly report: string;
  readonly title?: string;
  readonly on: string;
  readonly sections: readonly ReportSectionData[];
  readonly documents: readonly DocumentReference[];
  readonly findings: readonly Diagnostic[];
  readonly warnings: readonly Diagnostic[];
  /** What the case states, and some figure rests on. Absent if there is none. */
  readonly assumptions?: readonly Assumption[];
}

/** An option changes nothing in a report only if it changes nothing in any of its variations. */
const hasWarning =
  ({ message }: Problem) =>
  ({ warnings }: FilledReport["outcomes"][number]): boolean =>
    warnings.some((other) => other.message.en === message.en);

/** What all the variations of a report gave, each once, with one warning for all their reconstructed rules. */
export function remarksOf(
  { outcomes, reconstructed }: FilledReport,
  part: "findings" | "warnings",
): Problem[] {
  return [
    ...new Map(
      outcomes
        .flatMap((outcome) => outcome[part])
        .filter((each) => each.code !== "unused" || outcomes.every(hasWarning(each)))
        .map((each) =>
          each.code === "reconstructed"
            ? problem("reconstructed.rules", { names: reconstructed })
            : each,
        )
        .map((each) => [`${each.message.en} ${each.help?.en}`, each]),
    ).values(),
  ];
}

export function documentsUnder({ facts, outcomes }: FilledReport): FilledReport["document"][] {
  const used = new Set(outcomes.flatMap(({ documents }) => documents));
  return facts.graph.documents.filter((document) => used.has(document));
}

export function reportData(report: FilledReport, language: Language): ReportData {
  return compact({
    report: report.declaration.name,
    title: report.declaration.title?.[language],
    on: formatDay(report.on.to),
    sections: report.sections.map(({ section, items, rows }) =>
      compact({
        form: section.form,
        title: section.title?.[language],
        columns: items.map(({ item, label, type }) =>
          compact({ label: label[language], unit: shownUnit(type), ref: item.ref }),
        ),
        rows: rows.map((cells) =>
          cells.map(({ value }) => (value === undefined ? null : toJson(value))),
        ),
      }),
    ),
    documents: documentsUnder(report).map(referenceTo),
    findings: remarksOf(report, "findings").map((each) => toDiagnostic(each, language)),
    warnings: remarksOf(report, "warnings").map((each) => toDiagnostic(each, language)),
    assumptions: assumptionsData(assumptionsOf(report.outcomes), language),
  });
}
