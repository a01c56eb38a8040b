import { type Diagnostic, formatPosition, inLanguage, joinLabels, type Label } from "@vigencia/dsl";
import type {
  Override,
  RecordDifference,
  RecordUnderRules,
  Result,
  Verification,
} from "@vigencia/library";
import type { Style } from "@vigencia/report";
import { phrase } from "./messages.js";
import { quantityText } from "./quantity.js";

type Line = Label | string;

const SHOWN = 10;

const indent = (line: Line): Label => joinLabels(["  ", line], "");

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

function firstFew(lines: readonly Line[]): Line[] {
  const more = lines.length - SHOWN;
  return [
    ...lines.slice(0, SHOWN),
    ...(more > 0 ? [phrase("rules.more", { count: more })] : []),
  ].map(indent);
}

function errorLines(errors: readonly Diagnostic[]): Line[] {
  return firstFew(
    errors.map(
      ({ code, message, file, ...place }) =>
        `${file ? `${formatPosition({ file, ...place })}: ` : ""}${code}: ${message}`,
    ),
  );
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

function section(title: Label, lines: readonly Line[]): Line[] {
  return lines.length === 0 ? [] : ["", title, ...lines];
}

function remarkLines(remarks: readonly Diagnostic[]): Line[] {
  return remarks.map(({ code, message, cite }) =>
    indent(`${code}: ${message}${cite ? ` (${cite})` : ""}`),
  );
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
  const { rulebook, overrides, known, hidden_files: hidden, options, bundled } = verification;
  const changed = bundled?.changed_files ?? [];
  return [
    ...section(phrase("overrides"), overrideLines(overrides)),
    ...(known === undefined ? [] : ["", phrase("known", { known })]),
    ...(hidden.length > 0 ? [indent(phrase("hidden", { files: hidden.join(", ") }))] : []),
    ...section(
      phrase("options"),
      Object.entries(options).map(([option, day]) =>
        indent(day === true ? option : phrase("chosenOn", { option, day })),
      ),
    ),
    ...section(phrase("findings"), remarkLines(verification.findings)),
    ...section(phrase("warnings"), remarkLines(verification.warnings)),
    ...(changed.length > 0
      ? ["", phrase("notBundled", { rulebook, files: changed.join(", ") })]
      : []),
  ];
}

export function verificationText(verification: Verification, path: string, style: Style): string {
  const { verified, rulebook, runs, hash, signature, rules } = verification;
  const { on, results } = runs.at(-1)!;
  const verdict = phrase(verified ? "verifies" : "doesNotVerify", { path })[style.language];
  const lines: Line[] = [
    (verified ? style.green : style.red)(verdict),
    ...[
      phrase(hash.matches ? "hash.same" : "hash.other", { hash: hash.computed }),
      ...replayLines(verification),
      phrase(`signature.${signature.status}`, { fingerprint: signature.fingerprint ?? "" }),
    ].map(indent),
    "",
    phrase(runs.length > 1 ? "statedLast" : "stated", { rulebook, day: on, count: runs.length }),
    ...Object.entries(results).map(([name, { value, unit }]) =>
      indent(`${name} = ${quantityText(value, unit)}`),
    ),
    ...caveatLines(verification),
    ...(rules ? rulesLines(rules) : []),
  ];
  return lines.map((line) => inLanguage(line, style.language)).join("\n");
}
