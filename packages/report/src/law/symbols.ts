import {
  type Definition,
  type Expression,
  type Field,
  itemOf,
  nodesOf,
  paramsOf,
  referencesOf,
  UNKNOWN,
} from "@vigencia/dsl";
import { type Block, type Line, paragraph, symbol } from "../document/blocks.js";
import type { Voice } from "../format/voice.js";
import { phrase } from "./messages.js";
import { allowedText, calendarTexts, fieldText, unitText } from "./wording.js";

type Row = readonly [sign: string, meaning: string, unit: string];

function rowOfName(name: string, voice: Voice): Row {
  const { label, type } = voice.graph.names.get(name)!;
  const unit = unitText(type, voice);
  return voice.names
    ? [name, label?.[voice.language] ?? "", unit]
    : [voice.lexicon.symbol(name) ?? "", voice.title(name), unit];
}

function rowOfParam(param: Field, voice: Voice): Row {
  const allowed = allowedText(param, voice);
  return ["", fieldText(param, voice) + (allowed && ` (${allowed})`), unitText(param.type, voice)];
}

function rowsOfColumns(name: string, read: ReadonlySet<string>, voice: Voice): Row[] {
  const row = itemOf(voice.graph.names.get(name)!.type);
  return [...(row.kind === "row" ? row.columns : [])]
    .filter(([column]) => read.has(column))
    .map(([column, type]) => [
      "",
      `${voice.title(name)}: ${voice.column(column, row)}`,
      unitText(type, voice),
    ]);
}

function tableBlocks(rows: readonly Row[], voice: Voice): Block[] {
  const from = rows.some(([sign]) => sign) ? 0 : 1;
  const cellsOf = ([sign, meaning, unit]: Row): Line[] => [
    [voice.names || !sign ? sign : symbol(sign)],
    [meaning],
    [unit],
  ];
  return [
    { kind: "paragraph", leads: true, line: [phrase("where")[voice.language]] },
    {
      kind: "table",
      head: (["symbol", "meaning", "unit"] as const)
        .slice(from)
        .map((key) => phrase(key)[voice.language]),
      rows: rows.map((row) => ({ cells: cellsOf(row).slice(from) })),
      shares: from ? [80, 20] : [15, 65, 20],
    },
  ];
}

function unitBlocks(name: string, voice: Voice): Block[] {
  const unit = voice.unit(voice.graph.names.get(name)?.type ?? UNKNOWN);
  return unit
    ? [paragraph(phrase("statedIn", { title: voice.title(name), unit })[voice.language])]
    : [];
}

/** The meaning and the unit of some rules, and of all that these formulas of theirs name. */
export function symbolBlocks(
  definitions: readonly Definition[],
  formulas: readonly Expression[],
  voice: Voice,
): Block[] {
  const params = definitions.flatMap(paramsOf);
  const locals = params.map(({ name }) => name);
  const read = formulas.flatMap((each) => referencesOf(each, locals)).map(({ node }) => node.name);
  const own = definitions.map(({ name }) => name);
  const others = [...new Set(read)].filter(
    (name) => voice.graph.names.has(name) && !own.includes(name),
  );
  const columns = new Set(
    formulas.flatMap(nodesOf).flatMap((node) => (node.kind === "field" ? [node.name] : [])),
  );
  const rows = [
    ...own.map((name) => rowOfName(name, voice)),
    ...params.map((param) => rowOfParam(param, voice)),
    ...others.flatMap((name) => [rowOfName(name, voice), ...rowsOfColumns(name, columns, voice)]),
  ];
  // Labels explain themselves, so with no symbol only the unit of the result is left to say.
  const needsTable = params.length > 0 || rows.some(([sign]) => sign);
  return [
    ...(needsTable ? tableBlocks(rows, voice) : own.flatMap((name) => unitBlocks(name, voice))),
    ...calendarTexts(formulas, voice).map((text): Block => ({
      kind: "paragraph",
      line: [`${text}.`],
    })),
  ];
}
