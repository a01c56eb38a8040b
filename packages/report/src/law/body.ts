import {
  type Day,
  type Definition,
  type Expression,
  includes,
  type Node,
  paramsOf,
  type Setting,
  typesOfKeys,
  UNKNOWN,
} from "@vigencia/dsl";
import { type Block, paragraph, strong } from "../document/blocks.js";
import { gridBlocks } from "../document/grid.js";
import { isTooWide, texOf, texOfName } from "../document/tex.js";
import { type Grid, gridOf } from "../format/table.js";
import { settingOf, type Voice } from "../format/voice.js";
import { phrase as shared } from "../messages.js";
import { periodInWords } from "./dates.js";
import { phrase } from "./messages.js";
import { figureText, valueText } from "./wording.js";

function gridOfChoice(
  { form, arms }: Node<"choice">,
  voice: Voice,
  setting: Setting,
  day: Day | undefined,
): Grid {
  const { language } = voice;
  const conditionText = (when: Expression | undefined): string => {
    if (!when) return shared("otherwise")[language];
    return when.kind === "during"
      ? periodInWords(when.period, language)
      : voice.formula(when, { locals: setting.locals });
  };
  const isOrdered = form !== "values" && arms.filter(({ when }) => when).length > 1;
  return {
    head: [form === "values" ? shared("doc.period") : phrase("when"), shared("doc.value")].map(
      (each) => each[language],
    ),
    rows: arms.map(({ when, then }) => ({
      cells: [conditionText(when), valueText(then, voice, setting)],
      held: day !== undefined && when?.kind === "during" && includes(when.period, day) ? [1] : [],
    })),
    values: [1],
    note: isOrdered ? shared("table.first")[language] : undefined,
  };
}

function gridOfBands(bands: Node<"bands">, voice: Voice, setting: Setting): Grid {
  const { language } = voice;
  const print = (formula: Expression): string => voice.formula(formula, { locals: setting.locals });
  const of = print(bands.of);
  const rows = bands.rows.map(({ limit, inclusive, value }, index) => {
    const lower = bands.rows[index - 1];
    const ends = [
      lower?.limit && `${lower.inclusive ? ">" : "≥"} ${print(lower.limit)}`,
      limit && `${inclusive ? "≤" : "<"} ${print(limit)}`,
    ].filter(Boolean);
    const range = ends.join(` ${voice.notation.word?.("and") ?? "and"} `);
    return {
      cells: [range || shared("table.any")[language], valueText(value, voice, setting)],
      held: [],
    };
  });
  return {
    head: [`${phrase("band")[language]}: ${of}`, shared("doc.value")[language]],
    rows,
    values: [1],
    note: bands.marginal ? phrase("marginal", { of })[language] : undefined,
  };
}

/** With its ranges in words, where a file has `3..6`, and the unit of keys that are bare numbers. */
function gridOfTable(table: Node<"table">, voice: Voice, setting: Setting): Grid {
  const grid = gridOf(table, voice, setting);
  const to = ` ${phrase("rangeTo")[voice.language]} `;
  const inWords = (text: string): string => text.replace(/(?<=[^.])\.\.(?=-?\d)/g, to);
  const types = typesOfKeys(table, voice.graph, setting.locals);
  const withUnit = (heading: string, column: number): string => {
    const unit = grid.values.includes(column) ? "" : voice.unit(types[column] ?? UNKNOWN);
    const isSaid = !unit || grid.rows.some(({ cells }) => cells[column]?.endsWith(unit));
    return isSaid ? heading : `${heading} (${unit})`;
  };
  return {
    ...grid,
    head: grid.head.map(inWords).map(withUnit),
    rows: grid.rows.map((row) => ({
      ...row,
      cells: row.cells.map((cell, column) => (grid.values.includes(column) ? cell : inWords(cell))),
    })),
  };
}

/** A body that has rows, as a table. With a day, the entry of `values` that holds then is marked. */
export function gridOfBody(
  formula: Expression,
  voice: Voice,
  setting: Setting,
  day?: Day,
): Grid | undefined {
  if (formula.kind === "table") return gridOfTable(formula, voice, setting);
  if (formula.kind === "bands") return gridOfBands(formula, voice, setting);
  const hasRows =
    formula.kind === "choice" && (formula.form !== "if" || isTooWide(formula, voice, setting));
  return hasRows ? gridOfChoice(formula, voice, setting, day) : undefined;
}

/** A rule's figure, its equation or its table. */
export function bodyBlocks(
  definition: Definition,
  formula: Expression,
  voice: Voice,
  day?: Day,
): Block[] {
  const { name } = definition;
  const setting = settingOf(definition, voice.graph);
  const figure = figureText(formula, setting.type ?? UNKNOWN, voice);
  if (figure !== undefined)
    return [paragraph(`${shared("doc.value")[voice.language]}: `, strong(figure))];
  const grid = gridOfBody(formula, voice, setting, day);
  if (grid) return gridBlocks(grid);
  const params = paramsOf(definition).map((param) =>
    texOf({ kind: "name", name: param.name, at: param.at }, voice, setting),
  );
  const called =
    params.length > 0 ? `(${params.join(`${voice.notation.separator.trim()}\\;`)})` : "";
  // A condition has equals signs of its own.
  const sign = ["compare", "logic", "in", "not"].includes(formula.kind) ? "\\iff" : "=";
  return [
    {
      kind: "math",
      tex: `${texOfName(name, voice)}${called} ${sign} ${texOf(formula, voice, setting)}`,
      plain: `${voice.title(name)} = ${voice.formula(formula, setting)}`,
    },
  ];
}
