import type { Scalar } from "../1-read/tree.js";
import { type Label, mentionFigure, quotedList } from "../diagnostics/language.js";
import { problem } from "../diagnostics/messages.js";
import type { Place } from "../diagnostics/place.js";
import type { Problem } from "../diagnostics/problem.js";
import { suggest } from "../diagnostics/suggest.js";
import { parseDay } from "../values/calendar.js";
import { LIMITS } from "../values/limits.js";
import { cut, type Decimal, parseNumber } from "../values/numbers.js";
import type { NumberType, Type } from "../values/type.js";
import { parseUnit } from "../values/units.js";
import { compareValues, equalValues, type Value } from "../values/value.js";
import { describeType } from "./describe-type.js";
import type { Expression } from "./expression.js";
import type { Field } from "./graph.js";
import { constantOf } from "./literal.js";
import { printValue } from "./print.js";

export type Reading = { readonly value: Value } | { readonly problem: Problem };

const TRUTHS = new Map([
  ["true", true],
  ["yes", true],
  ["sí", true],
  ["si", true],
  ["false", false],
  ["no", false],
]);

/** For a message about a rate that has no sign: the number, and the two rates that it may mean. */
export function unsignedRate(value: Decimal): Record<"text" | "small" | "large", Label> {
  return {
    text: mentionFigure(value.toFixed()),
    small: mentionFigure(`${value.toFixed()}%`),
    large: mentionFigure(`${value.times(100).toFixed()}%`),
  };
}

function readNumber({ text, at }: Scalar, type: NumberType, name: string): Reading {
  const [, digits = "", suffix = ""] =
    /^([+-]?[\d.]+(?:e[+-]?\d+)?)\s*(%|[\p{L}_][^]*|(?<=\s)1\/[^]*)?$/iu.exec(
      text.replace(/[−–]/g, "-"),
    ) ?? [];
  const value = parseNumber(digits);
  if (value === "limit") return { problem: problem("limit.number", LIMITS, at) };
  if (!value)
    return {
      problem: problem(
        /\d,\d/.test(text) ? "bad-value.comma" : "bad-value.number",
        { name, text },
        at,
      ),
    };
  if (suffix === "") {
    return type.percent && !value.isZero()
      ? {
          problem: problem("ambiguous.percent", { name, ...unsignedRate(value) }, at),
        }
      : { value };
  }
  const fits = suffix === "%" ? type.unit === "" : parseUnit(suffix)?.unit === type.unit;
  if (!fits)
    return {
      problem: problem("unit-mismatch.given", { name, text, wanted: describeType(type) }, at),
    };
  return { value: suffix === "%" ? value.div(100) : value };
}

/** Reads one value of a known type, as a case or a declaration writes it: `25`, `25 m3`, `3.5%`. */
export function readLiteral(written: Scalar, type: Type, name: string): Reading {
  const { text, at } = written;
  // `! true` would be true.
  if (written.tag === "!" && type.kind === "boolean")
    return { problem: problem("syntax.tag", { tag: written.tag }, at) };
  if (type.kind === "text") return { value: text };
  if (text === "") return { problem: problem("bad-value.blank", { name }, at) };
  if (type.kind === "number") return readNumber(written, type, name);
  if (type.kind === "date") {
    const value = parseDay(text);
    return value === undefined ? { problem: problem("bad-value.day", { text }, at) } : { value };
  }
  const value = type.kind === "boolean" ? TRUTHS.get(text.toLowerCase()) : undefined;
  return value === undefined
    ? { problem: problem("bad-value.type", { name, text, wanted: describeType(type) }, at) }
    : { value };
}

/** The value of an expression that is only a literal. */
export function literalValue(node: Expression): Value | undefined {
  return node.kind === "text" || node.kind === "boolean" || node.kind === "date"
    ? node.value
    : constantOf(node);
}

/** Why a value of the right type is still not allowed, if it is not. */
export function violationOf(field: Field, value: Value, at?: Place): Problem | undefined {
  const { name, type, oneOf, min, max } = field;
  const show = (each: Value): string => (typeof each === "string" ? each : printValue(each, type));
  const figure = (each: Value): Label => mentionFigure(show(each));
  if (field.integer && !cut(value as Decimal).isInteger())
    return problem("bad-value.whole", { text: name, value: figure(value) }, at);
  if (oneOf && !oneOf.some((each) => equalValues(literalValue(each)!, value))) {
    const allowed = oneOf.map((each) => show(literalValue(each)!));
    const suggestion = typeof value === "string" ? suggest(value, allowed) : "";
    const listed = typeof value === "string" ? quotedList(allowed) : allowed.join(", ");
    return problem(
      "bad-value.choice",
      { owner: `\`${name}\``, text: show(value), suggestion, allowed: listed },
      at,
    );
  }
  const [least, most] = [min && literalValue(min), max && literalValue(max)];
  if (least !== undefined && compareValues(value, least) < 0)
    return problem("bad-value.min", { name, value: figure(value), limit: figure(least) }, at);
  if (most !== undefined && compareValues(value, most) > 0)
    return problem("bad-value.max", { name, value: figure(value), limit: figure(most) }, at);
  return undefined;
}
