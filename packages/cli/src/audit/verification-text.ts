import { formatPosition, joinLabels, type Label } from "@vigencia/dsl";
import type {
  Override,
  RecordDifference,
  RecordUnderRules,
  Result,
  Verification,
} from "@vigencia/library";
import type { Style } from "@vigencia/report";
import {
  checkLines,
  closingLines,
  draftLines,
  errorLines,
  firstFew,
  indent,
  type Line,
  remarkLines,
  section,
  textOf,
  verdictLine,
} from "./lines.js";
import { phrase } from "./messages.js";
import { quantityText } from "./quantity.js";

function differenceLine({
  step,
  name,
  day,
  field,
  recorded,
  computed,
  definition,
}: RecordDifference): Line {
  const show = (held: unknown): Line => {
    if (held === undefined) return phrase("nothing");
    const { value, unit } =
      field === "result" ? (held as Result<unknown>) : { value: held, unit: undefined };
    return quantityText(value, unit);
  };
  const place = [
    step === undefined ? "" : phrase("step", { step }),
    name ? `${name}[${day}]` : (day ?? ""),
    field === "result" || field === "value" ? "" : `\`${field}\``,
  ].filter(Boolean);
  const source =
    definition &&
    ` (${[definition.id, definition.cite, formatPosition(definition)].filter(Boolean).join(", ")})`;
  const line = phrase("difference", {
    place: joinLabels(place, ", "),
    recorded: show(recorded),
    computed: show(computed),
  });
  return joinLabels([line, source ?? ""], "");
}

function replayLines({ replay: { errors, difference }, steps }: Verification): Line[] {
  if (errors) return [phrase("replay.failed"), ...errorLines(errors)];
  return difference
    ? [phrase("replay.other"), indent(differenceLine(difference))]
    : [phrase("replay.same", { count: steps })];
}

function rulesLines({
  same,
  errors,
  results = [],
  difference,
  changed_files: files,
  hidden_files: hidden = [],
  findings = [],
  warnings = [],
}: RecordUnderRules): Line[] {
  return [
    "",
    phrase(errors ? "rules.failed" : same ? "rules.same" : "rules.other"),
    ...(errors ? errorLines(errors) : firstFew(results.map(differenceLine))),
    ...(difference ? [phrase("rules.step"), indent(differenceLine(difference))] : []),
    ...(files.length > 0 ? [phrase("rules.files", { files: files.join(", ") })] : []),
    ...(hidden.length > 0 ? [phrase("rules.hidden", { files: hidden.join(", ") })] : []),
    ...section(phrase("rules.findings"), remarkLines(findings)),
    ...section(phrase("rules.warnings"), remarkLines(warnings)),
  ];
}

function overrideLine({ name, day, value, unit, computed, document, cite }: Override): Label {
  const filling = {
    given: `${name}[${day}] = ${quantityText(value, unit)}`,
    source: [document, cite].filter(Boolean).join(", "),
    computed: computed === undefined ? "" : quantityText(computed, unit),
  };
  const key = computed !== undefined ? "computed" : document ? "uncomputed" : "noRule";
  return phrase(`override.${key}`, filling);
}

/** Every name is listed. Of one that is given on many days, those on which the rule gives otherwise come first. */
function overrideLines(overrides: readonly Override[]): Line[] {
  const differs = ({ value, computed = value }: Override): number =>
    Number(JSON.stringify(value) !== JSON.stringify(computed));
  return [...new Set(overrides.map(({ name }) => name))].flatMap((name) => {
    const own = overrides.filter((each) => each.name === name);
    return firstFew(own.sort((a, b) => differs(b) - differs(a)).map(overrideLine));
  });
}

function caveatLines(verification: Verification): Line[] {
  const { overrides, known, hidden_files: hidden } = verification;
  return [
    ...section(phrase("overrides"), overrideLines(overrides)),
    ...(known === undefined ? [] : ["", phrase("known", { known })]),
    ...(hidden.length > 0 ? [indent(phrase("hidden", { files: hidden.join(", ") }))] : []),
    ...closingLines(verification),
  ];
}

export function verificationText(verification: Verification, path: string, style: Style): string {
  const { verified, rulebook, runs, rules } = verification;
  const { on, results } = runs.at(-1)!;
  const lines: Line[] = [
    verdictLine(verified, path, style),
    ...draftLines(verification, style),
    ...checkLines(verification, replayLines(verification)),
    "",
    phrase(runs.length > 1 ? "statedLast" : "stated", { rulebook, day: on, count: runs.length }),
    ...Object.entries(results).map(([name, { value, unit }]) =>
      indent(`${name} = ${quantityText(value, unit)}`),
    ),
    ...caveatLines(verification),
    ...(rules ? rulesLines(rules) : []),
  ];
  return textOf(lines, style);
}
