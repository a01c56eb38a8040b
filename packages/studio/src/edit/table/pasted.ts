import { compact, looseText, parseUnit, type PlainData } from "@vigencia/dsl";
import type { Voice } from "@vigencia/report";
import type { Cells } from "../../grid/clipboard.js";
import { identifierFor, isLabelTaken } from "../identifier.js";
import { t } from "../messages.js";
import { readUnit } from "../unit.js";
import { type Key, readKey, readValue } from "./cells.js";
import { keyOf } from "./keys.js";
import {
  areNumbers,
  type Layout,
  NEW_INPUT,
  partsOfHeading,
  SEPARATE,
  VALUES,
  withoutNoun,
} from "./layout.js";

export interface Made {
  readonly part: "inputs" | "rules";
  readonly name: string;
  readonly definition: { readonly label: string };
}

/** The unit in a heading's brackets, if the rulebook has it. */
function unitOfHeading(heading: string, { graph }: Voice): string | undefined {
  const unit = readUnit(partsOfHeading(heading)[1], graph.units);
  const names = unit ? parseUnit(unit)?.names : undefined;
  return unit === "%" || names?.every((name) => name === "day" || graph.units.includes(name))
    ? unit
    : undefined;
}

/** What a new input accepts, going by its cells. A text is one of those named, so that another is refused. */
function declarationOf(
  cells: readonly string[],
  label: string,
  voice: Voice,
): [Key["kind"], object] {
  const named = cells.filter(
    (cell) => readKey(cell, { kind: "text", fields: [] }, { voice, locals: [] }) !== "any",
  );
  if (named.every((cell) => /^(?:si|no|yes)$/.test(looseText(cell))))
    return ["boolean", { type: "boolean" }];
  if (named.every((cell) => /\d{4}-\d\d-\d\d/.test(cell))) return ["date", { type: "date" }];
  if (areNumbers(named, voice, label)) {
    const unit = named.map((cell) => /\d ?(%|\p{L}[\p{L}\p{N}/]*)$/u.exec(cell)?.[1]).find(Boolean);
    return ["number", compact({ unit: unit && readUnit(unit, voice.graph.units) })];
  }
  const values = [...new Set(named.flatMap((cell) => cell.split(";").map((item) => item.trim())))];
  return [
    "text",
    compact({
      type: "text",
      one_of: named.length === cells.length ? values.filter(Boolean) : undefined,
    }),
  ];
}

/** The inputs and rules that a pasted table makes, or else what it still lacks. Its cells are in the reader's notation. */
export function definitionsOf(
  cells: Cells,
  { headed, roles, across, labels }: Layout,
  asked: { readonly label: string; readonly unit: string },
  voice: Voice,
): Made[] | string {
  const wording = { voice, locals: [] };
  const headings = cells[0]!.map((heading) => (headed ? heading : ""));
  const body = cells.slice(Number(headed));
  const valued = [...roles.keys()].filter((column) => roles[column] === VALUES);
  const keyed = [...roles.keys()].filter((column) => roles[column] !== VALUES);
  if (valued.length === 0 || keyed.length === 0 || body.length === 0) return t("tableShape");
  const made: Made[] = [];
  const make = (part: Made["part"], label: string, rest: object): string => {
    const name = identifierFor(
      label,
      voice.graph,
      made.map((each) => each.name),
    );
    made.push({ part, name, definition: compact({ label: label.trim(), ...rest }) });
    return name;
  };
  const pick = (
    role: string,
    label: string,
    heading: string,
    texts: string[],
  ): [string, PlainData[]] => {
    const unit = unitOfHeading(heading, voice);
    if (role !== NEW_INPUT) {
      const key = keyOf(role, wording);
      const withUnit = (item: PlainData): PlainData =>
        unit && key.kind === "number" && typeof item === "string"
          ? item.replace(
              /(?<![\p{L}\d])\d+(?:\.\d+)?(?=$|\.\.| and )/gu,
              unit === "%" ? "$&%" : `$& ${unit}`,
            )
          : item;
      return [
        role,
        texts
          .map((text) => readKey(text, key, wording))
          .map((cell) => (Array.isArray(cell) ? cell.map(withUnit) : withUnit(cell))),
      ];
    }
    const [kind, declared] = declarationOf(texts, label, voice);
    const name = make("inputs", label, { unit: kind === "number" ? unit : undefined, ...declared });
    const bare = texts.map((text) => (kind === "number" ? withoutNoun(text, label) : text));
    return [name, bare.map((text) => readKey(text, { kind, fields: [] }, wording))];
  };
  const keys = keyed.map((column) =>
    pick(
      roles[column]!,
      labels[column]!,
      headings[column]!,
      body.map((row) => row[column]!),
    ),
  );
  const isSplit = valued.length > 1 && across === SEPARATE;
  const top =
    valued.length > 1 && !isSplit
      ? pick(
          across,
          labels.at(-1)!,
          "",
          valued.map((column) => headings[column]!),
        )
      : undefined;
  for (const columns of isSplit ? valued.map((column) => [column]) : [valued]) {
    const heading = top ? "" : headings[columns[0]!]!;
    const stated = unitOfHeading(heading, voice);
    const own = stated ? partsOfHeading(heading)[0] : heading;
    const values = body.map((row) => columns.map((column) => readValue(row[column]!, wording)));
    const hasRates = values.flat().some((value) => value.endsWith("%"));
    const unit = stated ?? (hasRates ? "%" : asked.unit || undefined);
    // Under `Subsidio (%)`, 70 is 70%.
    const signed = (value: string): string =>
      unit === "%" && !hasRates && /^-?[\d.]+$/.test(value) ? `${value}%` : value;
    make(
      "rules",
      isSplit ? [asked.label.trim(), own].filter(Boolean).join(": ") : asked.label.trim() || own,
      {
        unit,
        table: compact({
          by: keys.map(([name]) => name),
          across: top && { [top[0]]: top[1] },
          rows: values.map((row, index) => [
            ...keys.map(([, read]) => read[index]),
            ...row.map(signed),
          ]),
        }),
      },
    );
  }
  const called = made.map(({ definition }) => definition.label);
  if (called.includes(""))
    return t(made[called.indexOf("")]!.part === "rules" ? "ruleUnnamed" : "inputUnnamed");
  const repeated = called.find(
    (label, index) => called.indexOf(label) < index || isLabelTaken(label, voice.graph),
  );
  return repeated ? t("labelTaken", { label: repeated }) : made;
}
