import { type Candidate, formulaOf } from "@vigencia/dsl";
import type { DefinitionSummary, NameSummary, TimelineEntry, Validity } from "@vigencia/runtime";
import { formatDocument, formatGiven } from "../format/sources.js";
import { gridOf } from "../format/table.js";
import { phrase } from "../messages.js";
import { gridLines } from "./grid.js";
import { columns, type Style } from "./style.js";

const formatValidity = ({ from, to }: Validity): string => `${from ?? ""}..${to ?? ""}`;

export function timelineText(entries: readonly TimelineEntry[], style: Style): string {
  const { language, bold, dim, green } = style;
  const heads = columns(
    entries.map((entry) => [formatValidity(entry.valid), formatDocument(entry), entry.title ?? ""]),
    [],
    (cell, _, column) => (column === 1 ? bold(cell) : cell),
  );
  const margin = " ".repeat(
    Math.max(0, ...entries.map(({ valid }) => formatValidity(valid).length)) + 2,
  );
  return entries
    .flatMap((entry, index) => {
      const facts = [
        ...(entry.rulebook ? [phrase("ofRulebook", { name: entry.rulebook })] : []),
        phrase("published", { day: entry.published }),
        phrase(entry.basis),
        ...(entry.status === "proposal" ? [phrase("proposal")] : []),
        ...(entry.option ? [phrase("option", { option: entry.option })] : []),
        ...(["amends", "replaces", "incorporates", "yields_to"] as const).flatMap((kind) =>
          entry[kind].length > 0 ? [phrase(kind, { ids: entry[kind].join(", ") })] : [],
        ),
      ];
      const paint = entry.standing === "in-force" || entry.standing === "conditional" ? green : dim;
      return [
        heads[index]! +
          (entry.standing
            ? `  ${paint(`[${phrase(`standing.${entry.standing}`)[language]}]`)}`
            : ""),
        margin + dim(facts.map((fact) => fact[language]).join(" · ")),
        ...(entry.applies
          ? [margin + dim(phrase("where", { condition: entry.applies })[language])]
          : []),
        ...(entry.url ? [margin + dim(entry.url)] : []),
      ];
    })
    .join("\n");
}

function definitionLines(
  definition: DefinitionSummary,
  candidate: Candidate,
  style: Style,
): string[] {
  const { language, bold, dim } = style;
  const { valid, option, applies, kind, body, checks, cite, note, incorporates } = definition;
  const { text, url, given, within } = definition;
  const table = formulaOf(candidate.definition);
  const source = [
    formatDocument(definition),
    incorporates && phrase("incorporates", { ids: incorporates })[language],
    cite,
  ]
    .filter(Boolean)
    .join(", ");
  const otherwise = body.length > 1 ? `${phrase("otherwise")[language]}:` : "";
  return [
    "",
    `${bold(valid.from || valid.to ? formatValidity(valid) : phrase("always")[language])}  ${source}${definition.rulebook ? ` (${definition.rulebook})` : ""}  ${dim(`${phrase(definition.basis)[language]} · ${definition.file}:${definition.line}`)}`,
    ...[
      ...(option ? [phrase("option", { option })[language]] : []),
      ...(applies && applies !== "true" ? [phrase("where", { condition: applies })[language]] : []),
      ...(table?.kind === "table"
        ? gridLines(gridOf(table, language), style)
        : kind === "rule"
          ? body.map(({ when, formula }) =>
              `${when ? `${when}:` : otherwise} ${style.cyan(formula)}`.trim(),
            )
          : [
              phrase(kind === "repealed" ? "repealed" : body[0] ? "inputWithDefault" : "input", {
                value: body[0]?.formula ?? "",
              })[language],
            ]),
      ...checks.map((must) => phrase("check", { must })[language]),
      ...(given ? [formatGiven(given, within, language)] : []),
      ...(text ? [`${phrase("doc.text")[language]}: ${text}`] : []),
      ...(note ? [dim(note)] : []),
      ...(url ? [dim(url)] : []),
    ].map((line) => `  ${line}`),
  ];
}

/** `candidates` are those that the summary tells of, in its order. */
export function nameText(
  summary: NameSummary,
  candidates: readonly Candidate[],
  style: Style,
): string {
  const { language, bold, dim } = style;
  const { name, params, label, unit, definitions, inputs, used_by: usedBy } = summary;
  const rows = inputs.map((input) => [
    `  ${input.name}`,
    input.unit ?? "",
    input.label ?? "",
    [
      input.per && phrase(`per.${input.per as "day" | "month" | "year"}`),
      input.default !== undefined && phrase("defaultIs", { value: input.default }),
      input.optional && phrase("optional"),
    ]
      .flatMap((each) => (each ? [each[language]] : []))
      .join(", "),
  ]);
  return [
    [bold(params.length > 0 ? `${name}(${params.join(", ")})` : name), label, unit && `(${unit})`]
      .filter(Boolean)
      .join("  "),
    ...(definitions.length > 0
      ? definitions.flatMap((definition, index) =>
          definitionLines(definition, candidates[index]!, style),
        )
      : ["", phrase("noDefinition")[language]]),
    ...(rows.length > 0
      ? [
          "",
          bold(phrase("mayNeed")[language]),
          ...columns(rows, [], (cell, _, column) => (column === 3 ? dim(cell) : cell)),
        ]
      : []),
    ...(usedBy.length > 0 ? ["", `${bold(phrase("usedBy")[language])} ${usedBy.join(", ")}`] : []),
  ].join("\n");
}
