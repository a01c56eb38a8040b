import {
  type Candidate,
  formatPosition,
  formulaOf,
  mention,
  mentionFigure,
  type Name,
  positionOf,
  shownUnit,
} from "@vigencia/dsl";
import {
  bodyLinesOf,
  type NameSummary,
  type TimelineEntry,
  type Validity,
  validityOf,
} from "@vigencia/runtime";
import { formatCitation, formatDocument, formatGiven } from "../format/sources.js";
import { gridOf } from "../format/table.js";
import { settingOf, type Voice } from "../format/voice.js";
import { phrase } from "../messages.js";
import { gridLines } from "./grid.js";
import { columns, type Style } from "./style.js";

const formatValidity = ({ from, to }: Validity): string => `${from ?? ""}..${to ?? ""}`;

export function timelineText(
  entries: readonly TimelineEntry[],
  style: Style,
  voice: Voice,
): string {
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
        ...(entry.option ? [phrase("option", { option: mention(entry.option) })] : []),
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
        margin + dim(facts.map((fact) => voice.say(fact, { typed: true })).join(" · ")),
        ...(entry.applies
          ? [margin + dim(voice.say(phrase("where", { condition: mention(entry.applies) })))]
          : []),
        ...(entry.url ? [margin + dim(entry.url)] : []),
      ];
    })
    .join("\n");
}

function bodyLines({ definition }: Candidate, style: Style, voice: Voice): string[] {
  const { language } = voice;
  const formula = formulaOf(definition);
  const setting = settingOf(definition, voice.graph);
  if (formula?.kind === "table") return gridLines(gridOf(formula, voice, setting), style);
  const lines = bodyLinesOf(formula, (node) => voice.formula(node, setting), voice.notation.word);
  if (definition.body.kind === "repealed") return [phrase("repealed")[language]];
  if (definition.body.kind === "input")
    return [
      (lines[0] ? phrase("inputWithDefault", { value: lines[0].formula }) : phrase("input"))[
        language
      ],
    ];
  const otherwise = lines.length > 1 ? `${phrase("otherwise")[language]}:` : "";
  return lines.map((line) =>
    `${line.when ? `${line.when}:` : otherwise} ${style.cyan(line.formula)}`.trim(),
  );
}

function definitionLines(candidate: Candidate, style: Style, voice: Voice): string[] {
  const { language, bold, dim } = style;
  const { definition, document, option, applies, basis } = candidate;
  const { given, text, note } = definition;
  const valid = validityOf(candidate.valid);
  const when = valid.from || valid.to ? formatValidity(valid) : phrase("always")[language];
  const place = formatPosition({ ...positionOf(definition.at), column: undefined });
  const checks = definition.checks
    .filter(({ ofGiven }) => !ofGiven)
    .map(({ must, perRow }) =>
      voice.formula(must, { locals: settingOf(definition, voice.graph, perRow).locals }),
    );
  return [
    "",
    `${bold(when)}  ${formatCitation(candidate, language)}  ${dim(`${phrase(basis)[language]} · ${place}`)}`,
    ...[
      ...(option
        ? [voice.say(phrase("option", { option: mention(option) }), { typed: true })]
        : []),
      ...(applies && !(applies.kind === "boolean" && applies.value)
        ? [phrase("where", { condition: voice.formula(applies) })[language]]
        : []),
      ...bodyLines(candidate, style, voice),
      ...checks.map((must) => phrase("check", { must })[language]),
      ...(given
        ? [formatGiven(given.how, given.within && voice.formula(given.within), language)]
        : []),
      ...(text ? [`${phrase("doc.text")[language]}: ${text[language]}`] : []),
      ...(note ? [dim(note[language])] : []),
      ...(document.url ? [dim(document.url)] : []),
    ].map((line) => `  ${line}`),
  ];
}

/** Its identifier is what a case gives it by. */
function inputRow(input: NameSummary["inputs"][number], voice: Voice): string[] {
  const { name, type, label, per } = voice.graph.names.get(input.name)!;
  const remarks = [
    per && phrase(`per.${per as "day" | "month" | "year"}`),
    input.default !== undefined && phrase("defaultIs", { value: mentionFigure(input.default) }),
    input.optional && phrase("optional"),
  ];
  return [
    `  ${voice.title(name)}`,
    input.unit === "%" ? "%" : voice.unit(type),
    (voice.names ? label?.[voice.language] : label && name) ?? "",
    remarks.flatMap((each) => (each ? [voice.say(each)] : [])).join(", "),
  ];
}

function nameHeading(
  { name, params, label, type }: Name,
  { bold, dim }: Style,
  voice: Voice,
): string {
  const called =
    params.length > 0 ? `${name}(${params.map((param) => param.name).join(", ")})` : name;
  const [first, second] =
    voice.names || !label ? [called, label?.[voice.language]] : [voice.heading(name), dim(called)];
  const unit = shownUnit(type) === "%" ? "%" : voice.unit(type);
  return [bold(first), second, unit && `(${unit})`].filter(Boolean).join("  ");
}

/** `candidates` are those that the summary tells of, in its order. */
export function nameText(
  summary: Pick<NameSummary, "name" | "inputs" | "used_by">,
  candidates: readonly Candidate[],
  style: Style,
  voice: Voice,
): string {
  const { language, bold, dim } = style;
  const rows = summary.inputs.map((input) => inputRow(input, voice));
  const readers = summary.used_by.map((name) => voice.title(name)).join(voice.names ? ", " : "; ");
  return [
    nameHeading(voice.graph.names.get(summary.name)!, style, voice),
    ...(candidates.length > 0
      ? candidates.flatMap((candidate) => definitionLines(candidate, style, voice))
      : ["", phrase("noDefinition")[language]]),
    ...(rows.length > 0
      ? [
          "",
          bold(phrase("mayNeed")[language]),
          ...columns(rows, [], (cell, _, column) => (column > 1 ? dim(cell) : cell)),
        ]
      : []),
    ...(readers ? ["", `${bold(phrase("usedBy")[language])} ${readers}`] : []),
  ].join("\n");
}
