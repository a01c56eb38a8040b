// The JSON Schemas of the three kinds of file. The build writes them to `schema/` for editors, and
// has ajv compile them to `validators.generated.js`. An editor's YAML has numbers and booleans where
// ours has only text, so a scalar may be any of the three.

type Schema = Readonly<Record<string, unknown>>;

const SCALAR = ["string", "number", "boolean"];
const text = (description: string): Schema => ({ description, type: SCALAR });
const choice = (description: string, values: unknown[]): Schema => ({ description, enum: values });
const flag = (description: string): Schema => choice(description, [true, false, "true", "false"]);
const list = (description: string, items: Schema): Schema => ({
  description,
  type: "array",
  items,
});
const texts = (description: string): Schema => ({
  description,
  type: ["array", ...SCALAR],
  items: { type: SCALAR },
});
const named = (description: string, each: Schema | true): Schema => ({
  description,
  type: "object",
  additionalProperties: each,
});
const record = (properties: Record<string, Schema>, required: string[] = []): Schema => ({
  type: "object",
  properties,
  required,
  additionalProperties: false,
});
const use = (name: string, description?: string): Schema => ({
  $ref: `#/definitions/${name}`,
  description,
});
const label = (description: string): Schema =>
  use("label", `${description} One text, or one per language.`);
/** `name:` with nothing after it takes every default. */
const orEmpty = (schema: Schema): Schema => ({ if: { enum: ["", null] }, else: schema });

const TYPES = ["number", "integer", "boolean", "text", "date"];
const basis = choice("How far to trust the encoding.", [
  "text",
  "secondary",
  "practice",
  "reconstructed",
]);
const unit = text('A unit such as COP/m3, or "%".');

const conditions = {
  valid: record({ from: text("The first day in force."), to: text("The last day in force.") }),
  option: text("In force only for those who chose this option."),
  applies: text("In force only where this formula holds."),
};

const about = {
  label: label("What people call it."),
  cite: label("The article that it comes from."),
  note: label("A reading or a remark."),
  symbol: text("How it is typeset, such as α_r."),
  checks: list(
    "Limits that give a finding when they are broken.",
    record(
      {
        must: text("A formula that must hold."),
        cite: label("The article that sets the limit."),
        message: label("What to say when it does not hold."),
        level: choice(
          "A finding (the default), only a warning, or a doubt that withholds the figures.",
          ["finding", "warning", "doubt"],
        ),
      },
      ["must"],
    ),
  ),
};

const definition = {
  ...about,
  ...conditions,
  basis,
  text: label("The article's own words."),
  places: text("The decimals that it is shown with. It changes no figure."),
  new: flag("Its name is new on purpose, and is no slip for one that another file defines."),
  yields: flag(
    "In an extension's rulebook.yaml: it is meant to hold only where no resolution does.",
  ),
  per: choice("The period that one value is for.", ["day", "month", "year"]),
};

const constraints = {
  type: choice("The kind of value; number by default.", TYPES),
  unit,
  one_of: {
    ...list("The only values allowed: a list, or each with its label.", { type: SCALAR }),
    type: ["array", "object"],
    additionalProperties: orEmpty(label("What people call the value.")),
  },
  min: text("The least value allowed."),
  max: text("The greatest value allowed."),
};

const field = {
  ...constraints,
  default: text("A formula for when no value is given; for a text, the text itself."),
  optional: flag("Whether it may be left out. Test it with given(x)."),
  aliases: texts("Other column headings for it."),
};

const definitions = {
  label: { ...record({ es: { type: SCALAR }, en: { type: SCALAR } }), type: ["object", ...SCALAR] },
  input: orEmpty(
    record({
      ...definition,
      ...field,
      type: choice("The kind of value; number by default.", [...TYPES, "table"]),
      of: choice("Each bill has its own, as of a consumption or a reading.", ["bill"]),
      columns: named("A table's columns.", orEmpty(record({ ...about, ...field }))),
    }),
  ),
  rule: record({
    ...definition,
    unit,
    type: choice("The kind of value; inferred if left out.", ["number", "boolean", "text", "date"]),
    params: named(
      "Makes the rule a function.",
      orEmpty(record({ ...constraints, label: about.label })),
    ),
    formula: text("An expression."),
    values: named("One expression per period: 1996, 1997-01..1997-06, 2000..", { type: SCALAR }),
    cases: list(
      "The first that holds.",
      record({
        when: text("A condition."),
        then: text("The value if it holds."),
        otherwise: text("The value if none holds."),
      }),
    ),
    bands: record(
      {
        of: text("The quantity that picks the band."),
        apply: choice("The row's value, or the sum of each slice times its value.", [
          "whole",
          "marginal",
        ]),
        rows: list(
          "Bands with rising limits.",
          record(
            {
              up_to: text("The limit, included."),
              below: text("The limit, excluded."),
              value: text("The band's value."),
            },
            ["value"],
          ),
        ),
      },
      ["of", "apply", "rows"],
    ),
    table: record(
      {
        by: texts("The formulas that pick a row."),
        across: named("One more formula, which picks a column, with the key cell of each.", {
          type: "array",
        }),
        rows: list(
          "Each has its key cells, and then its values. A key cell is a value, a list, a range a..b, a comparison or `any`.",
          { type: "array" },
        ),
        match: choice("Where several rows hold: an error (the default), the first, or their sum.", [
          "one",
          "first",
          "sum",
        ]),
        otherwise: text("The value if no row holds."),
      },
      ["by", "rows"],
    ),
    given: choice("How a value given in the rule's place must stand to what the rule yields.", [
      "at_most",
      "at_least",
      "equal",
    ]),
    within: text("By how much a given value may miss."),
    repealed: choice("The name ceases to exist.", [true, "true"]),
  }),
};

const spellings = named(
  "By name, the value that each of the file's own spellings stands for.",
  named("A value for each spelling.", { type: SCALAR }),
);

const exclude = choice("The end of each period that is not one of its days.", ["from", "to"]);
const constant = texts("The amounts of a bill that also hold in periods with no bill.");

const columns = record({
  map: named("The heading for a name, an option, `on`, `known`, `period`, `from` or `to`.", {
    type: SCALAR,
  }),
  ignore: texts("The headings that are not to be read, or `rest` for all that match nothing."),
  values: spellings,
  locale: text("How the file writes numbers and dates, such as es-CO."),
  sheet: text("The workbook's sheet."),
  account: text("The heading of the column that ties rows into accounts."),
  exclude,
  constant,
  against: named("In an audit, the heading of the figure billed for a result.", { type: SCALAR }),
});

const question = {
  name: label("What the case shows."),
  note: label("Where its figures come from."),
  on: text("The effective day, month or year."),
  known: text("Use only the files published by this day."),
  from: text("The first month of a history."),
  to: text("The last month of a history."),
  period: text("The bill's first and last day, as 2024-03-17..2024-04-15."),
  bills: list(
    "One customer's bills, each of which gives a run.",
    record({
      period: text("Its first and last day."),
      on: text("Its date, if that is not the period's last day."),
      inputs: named("The values that are this bill's own.", true),
    }),
  ),
  exclude,
  constant,
  assume: texts("What is taken as true where a run would otherwise be refused: KIND or KIND:NAME."),
  columns: { ...columns, description: "How a file of rows is read." },
  options: named("The day on which each option was chosen, or true.", { type: SCALAR }),
  get: texts("The results wanted."),
  inputs: named("Values: plain, by period, as rows, or { file: … }.", true),
  lookups: list(
    "Rows of values, picked by other inputs.",
    record(
      {
        file: text("A CSV file or a workbook."),
        sheet: text("The workbook's sheet."),
        locale: text("How the file writes numbers and dates, such as es-CO."),
        rows: list("The rows themselves, in place of a file.", named("One row.", { type: SCALAR })),
        by: texts("The names that pick a row."),
        map: named("The file's heading for a name, or for `on`.", { type: SCALAR }),
        values: spellings,
        ignore: texts("The headings of the file's columns that are not to be read."),
      },
      ["by"],
    ),
  ),
  expect: named("The expected results: a value, or { value, within }.", true),
  expect_error: text("The error code expected."),
  expect_findings: text("The number of findings expected."),
  expect_warnings: texts("Warning codes that must be among those given."),
};

const examples = list("Cases that `vigencia test` runs.", record(question));
const items = (description: string): Schema =>
  list(description, {
    ...record(
      {
        value: text("A formula."),
        label: label("By default, that of the name that it shows."),
        ref: text("The number that the law gives this line."),
        optional: flag("Left blank where the case lacks what it needs."),
      },
      ["value"],
    ),
    type: ["object", ...SCALAR],
  });

const report = record(
  {
    title: label("Its title."),
    cite: about.cite,
    note: about.note,
    sections: list(
      "Each has `figures`, a `table` or a `diagram`.",
      record({
        title: label("Its title."),
        note: about.note,
        vary: named(
          "One row for each value of these names: a list, or `lookups` for those in the case's lookups.",
          texts("Its values."),
        ),
        each: named("One row for each item of these lists, by variable.", { type: SCALAR }),
        where: text("Keeps only the rows where this holds."),
        figures: items("Figures, one under another."),
        table: items("A table's columns."),
        diagram: items("The levels of a diagram, in which each row is a path."),
      }),
    ),
  },
  ["sections"],
);

const contents = {
  reports: named("What `vigencia report` makes.", report),
  note: about.note,
  basis,
  inputs: named("What a case gives.", use("input")),
  rules: named("What is computed.", use("rule")),
  examples,
};

const file = (title: string, schema: Schema): Schema => ({
  $schema: "http://json-schema.org/draft-07/schema#",
  title,
  ...schema,
  definitions,
});

export const SCHEMAS = {
  rulebook: file(
    "A Vigencia rulebook",
    record(
      {
        format: text("The format of the rulebook's files: 1."),
        name: text("The rulebook's name."),
        extends: text("The rulebook that it adds to: a bundled name, or a path from this folder."),
        ignore: texts("The subfolders and files whose resolutions are not part of the rulebook."),
        title: label("Its title."),
        issuer: label("Who issues its resolutions, unless one names another."),
        units: texts("Its units. `day` and `%` are built in."),
        get: texts("What a run gives when it is not told."),
        calendars: named(
          "Its own periods, for subscripts, `start_of` and `end_of`.",
          record(
            {
              label: about.label,
              months: text("How many months each period lasts."),
              from: text("A day on which one begins: a date, or a formula."),
            },
            ["months", "from"],
          ),
        ),
        options: named(
          "What may be chosen.",
          orEmpty(record({ label: about.label, note: about.note })),
        ),
        ...contents,
      },
      ["format", "name"],
    ),
  ),
  resolution: file(
    "A Vigencia resolution",
    record(
      {
        id: text("The resolution's identifier, the same in all its versions."),
        version: text("1 by default. A higher version corrects the file."),
        title: label("Its title."),
        issuer: label("Who issues it."),
        issued: text("The day on which it was signed."),
        powers: label("The powers under which it is issued, as a whole clause."),
        recitals: list("Its recitals, in order.", label("One recital.")),
        place: label("Where it is signed."),
        signers: list(
          "Who signs it.",
          record({ name: text("The person's name."), office: label("The office held.") }),
        ),
        url: text("Where it is published. It is a link only if it is http or https."),
        published: text("The day on which this version became known."),
        status: choice("A proposal is not law, and needs an option.", ["enacted", "proposal"]),
        ...conditions,
        valid: { ...conditions.valid, required: ["from"] },
        amends: texts("The resolutions that it ranks above."),
        replaces: texts("The resolutions that it silences."),
        incorporates: texts("The resolutions that it replaces and carries over."),
        yields_to: texts("The resolutions that rank above it, such as an earlier exemption."),
        ...contents,
      },
      ["id", "published", "valid"],
    ),
  ),
  case: file(
    "A Vigencia case",
    record({ rulebook: text("A bundled name, or a path from this file."), ...question, examples }),
  ),
};
