import {
  child,
  entriesOf,
  type Entry,
  itemsOf,
  type Mapping,
  scalarAt,
  scalarsOf,
  type Tree,
} from "../1-read/tree.js";
import { phrase, problem } from "../diagnostics/messages.js";
import { suggest } from "../diagnostics/suggest.js";
import { CALLABLE, FUNCTIONS } from "../operations/table.js";
import type {
  Basis,
  Body,
  Check,
  Conditions,
  Definition,
  Document,
  Formalities,
  GivenLimit,
} from "../graph/graph.js";
import { AFTER_ALL, ALWAYS, BEFORE_ALL, type Grain } from "../values/calendar.js";
import { lowerBody } from "./body.js";
import { lowerField } from "./field.js";
import { lowerReport } from "./report.js";
import { checkName, dayAt, formulaAt, labelAt, labelIn, type Lowering, spanOf } from "./scalars.js";

function lowerConditions(tree: Tree, lowering: Lowering): Conditions {
  const [period, option] = [child(tree, "valid"), scalarAt(tree, "option")];
  const valid = period && {
    from: dayAt(period, "from", lowering) ?? BEFORE_ALL,
    to: dayAt(period, "to", lowering) ?? AFTER_ALL,
  };
  if (valid && valid.from > valid.to)
    lowering.problems.push(problem("bad-value.validity", {}, child(period, "to")?.at));
  if (option && option.text !== "none" && lowering.options?.has(option.text) === false) {
    lowering.problems.push(
      problem(
        "unknown-name.option",
        { name: option.text, suggestion: suggest(option.text, lowering.options) },
        option.at,
      ),
    );
  }
  return {
    valid,
    option: option?.text === "none" ? null : option?.text,
    applies: formulaAt(tree, "applies", lowering),
  };
}

function lowerChecks(tree: Tree, perRow: boolean, lowering: Lowering): Check[] {
  return itemsOf(child(tree, "checks")).flatMap((check) => {
    const must = formulaAt(check, "must", lowering);
    const level = (scalarAt(check, "level")?.text ?? "finding") as Check["level"];
    return must
      ? [
          {
            must,
            cite: labelAt(check, "cite") ?? labelAt(tree, "cite"),
            message: labelAt(check, "message"),
            level,
            perRow,
          },
        ]
      : [];
  });
}

const MOST_PLACES = 10;

function placesAt(tree: Tree, { problems }: Lowering): number | undefined {
  const written = scalarAt(tree, "places");
  if (!written) return undefined;
  if (/^\d+$/.test(written.text) && Number(written.text) <= MOST_PLACES)
    return Number(written.text);
  return void problems.push(
    problem("bad-value.places", { ...written, most: MOST_PLACES }, written.at),
  );
}

function lowerGiven(tree: Tree, lowering: Lowering): GivenLimit | undefined {
  const how = scalarAt(tree, "given");
  const within = formulaAt(tree, "within", lowering);
  if (within && !child(tree, "given"))
    lowering.problems.push(problem("missing-key.given", {}, within.at));
  return how && { how: how.text as GivenLimit["how"], within, at: spanOf(how) };
}

function lowerDefinition(
  { key, value: tree }: Entry,
  body: Body,
  file: Pick<Document, "basis" | "valid">,
  lowering: Lowering,
): Definition {
  const conditions = lowerConditions(tree, lowering);
  const own = conditions.valid;
  return {
    name: key.text,
    at: spanOf(key),
    body,
    ...conditions,
    // A definition that states only its last day still cannot begin before its file.
    valid: own?.from === -Infinity ? { from: file.valid.from, to: own.to } : own,
    label: labelAt(tree, "label"),
    cite: labelAt(tree, "cite"),
    note: labelAt(tree, "note"),
    text: labelAt(tree, "text"),
    places: placesAt(tree, lowering),
    given: body.kind === "rule" ? lowerGiven(tree, lowering) : undefined,
    symbol: scalarAt(tree, "symbol")?.text,
    isNew: scalarAt(tree, "new")?.text === "true",
    yields: scalarAt(tree, "yields")?.text === "true",
    per: scalarAt(tree, "per")?.text as Grain | undefined,
    basis: (scalarAt(tree, "basis")?.text as Basis | undefined) ?? file.basis,
    checks: [
      ...lowerChecks(tree, false, lowering),
      ...entriesOf(child(tree, "columns")).flatMap((column) =>
        lowerChecks(column.value, true, lowering),
      ),
    ],
  };
}

function lowerDefinitions(
  tree: Mapping,
  file: Pick<Document, "basis" | "valid">,
  lowering: Lowering,
): Definition[] {
  const declared = child(tree, "inputs");
  const inputs = entriesOf(declared).map((entry) =>
    lowerDefinition(entry, { kind: "input", field: lowerField(entry, lowering) }, file, lowering),
  );
  const rules = entriesOf(child(tree, "rules")).flatMap((entry) => {
    const { key } = entry;
    checkName(key, lowering);
    const body = lowerBody(entry, lowering);
    const isTaken = CALLABLE.has(key.text) && !FUNCTIONS.get(key.text)?.yields;
    if (body.kind === "rule" && body.params.length > 0 && isTaken)
      lowering.problems.push(problem("conflict.builtIn", { name: key.text }, key.at));
    const input = declared?.kind === "map" ? declared.entries.get(key.text) : undefined;
    if (!input) return [lowerDefinition(entry, body, file, lowering)];
    lowering.problems.push({
      ...problem("duplicate-key.inputAndRule", { name: key.text }, key.at),
      related: [{ at: spanOf(input.key), label: phrase("firstHere") }],
    });
    return [];
  });
  return [...inputs, ...rules];
}

function lowerFormalities(tree: Mapping, lowering: Lowering): Formalities {
  return {
    issuer: labelAt(tree, "issuer"),
    issued: dayAt(tree, "issued", lowering),
    powers: labelAt(tree, "powers"),
    recitals: itemsOf(child(tree, "recitals")).flatMap((recital) => labelIn(recital) ?? []),
    place: labelAt(tree, "place"),
    signers: itemsOf(child(tree, "signers")).map((signer) => ({
      name: scalarAt(signer, "name")?.text || undefined,
      office: labelAt(signer, "office"),
    })),
  };
}

/** One file as a document. */
export function lowerDocument(
  tree: Mapping,
  place: Pick<Document, "base" | "depth" | "rulebook">,
  lowering: Lowering,
): Document {
  const [id, version, status] = [
    place.base ? undefined : scalarAt(tree, "id"),
    scalarAt(tree, "version"),
    scalarAt(tree, "status"),
  ];
  if (version && !/^[1-9]\d{0,8}$/.test(version.text))
    lowering.problems.push(problem("bad-value.version", version, version.at));
  const { valid = ALWAYS, option, applies } = lowerConditions(tree, lowering);
  const proposal = status?.text === "proposal";
  if (proposal && !option) lowering.problems.push(problem("missing-key.proposal", {}, status.at));
  const basis = (scalarAt(tree, "basis")?.text as Basis | undefined) ?? "text";
  return {
    id: id?.text ?? spanOf(tree).source.name,
    version: Number(version?.text) || 1,
    at: spanOf(id ?? tree),
    ...place,
    valid,
    option,
    applies,
    basis,
    proposal,
    title: labelAt(tree, "title"),
    note: labelAt(tree, "note"),
    formalities: lowerFormalities(tree, lowering),
    url: scalarAt(tree, "url")?.text || undefined,
    published: dayAt(tree, "published", lowering) ?? BEFORE_ALL,
    relations: (["amends", "replaces", "incorporates"] as const).flatMap((kind) =>
      scalarsOf(child(tree, kind)).map((other) => ({ kind, id: other.text, at: spanOf(other) })),
    ),
    yieldsTo: scalarsOf(child(tree, "yields_to")).map((other) => ({
      id: other.text,
      at: spanOf(other),
    })),
    definitions: lowerDefinitions(tree, { basis, valid }, lowering),
    reports: entriesOf(child(tree, "reports")).map((entry) => lowerReport(entry, lowering)),
    examples: itemsOf(child(tree, "examples")).filter((example) => example.kind === "map"),
  };
}
