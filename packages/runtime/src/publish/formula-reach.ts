import {
  builtInOf,
  childrenOf,
  endsWithin,
  type Expression,
  type Node,
  OPERATORS,
  type Value,
} from "@vigencia/dsl";
import type { Standpoint } from "../1-bind/bill.js";
import { allReads } from "../3-evaluate/step.js";
import { destinationsOf } from "../3-evaluate/subscript.js";
import { entriesHolding } from "../3-evaluate/table.js";
import type { Foresight, Spot } from "./foresight.js";

/** A name that may be read. With no `args` they may be any, and with no `at` so may the day. */
export interface Read {
  readonly name: string;
  readonly args?: readonly Value[];
  readonly at?: Standpoint;
}

type Part = readonly [Expression, Spot];

function standpointsUnder(
  node: Node<"shift" | "spread">,
  spot: Spot,
  foresight: Foresight,
): readonly (Standpoint | undefined)[] {
  if (node.kind === "shift") {
    const found = foresight.within(spot, (scope, evaluate) =>
      destinationsOf(node, scope, evaluate),
    );
    return found?.filter((each): each is Standpoint => !("code" in each)) ?? [undefined];
  }
  const period = spot.at && foresight.facts.account.periodAt(spot.at);
  if (!period || "code" in period) return [undefined];
  return [...endsWithin(period, "day")].map((day) => ({ day, bill: spot.at!.bill }));
}

/** The parts of an unsettled formula that some answer may lead to, and where each then stands. */
function partsOf(node: Expression, spot: Spot, foresight: Foresight): Part[] {
  const here = (parts: readonly Expression[]): Part[] => parts.map((part) => [part, spot]);
  if (node.kind === "choice") {
    const parts: Expression[] = [];
    for (const { when, then } of node.arms) {
      const held = !when || foresight.valueOf(when, spot);
      parts.push(...(when ? [when] : []), ...(held === false ? [] : [then]));
      if (held === true) break;
    }
    return here(parts);
  }
  if (node.kind === "logic") {
    const stops = foresight.valueOf(node.left, spot) === OPERATORS[node.operator].stopsAt;
    return here(stops ? [node.left] : [node.left, node.right]);
  }
  if (node.kind === "table") {
    const held = foresight.within(spot, (scope, evaluate) => entriesHolding(node, scope, evaluate));
    const cells = new Set(held && node.rows.flatMap(({ values }) => values));
    for (const { value } of held ?? []) cells.delete(value);
    if (held?.length && node.otherwise) cells.add(node.otherwise);
    return here(childrenOf(node).filter((part) => !cells.has(part)));
  }
  if (node.kind === "each") {
    const inner = { ...spot, locals: new Map([...spot.locals, [node.variable, undefined]]) };
    return childrenOf(node).map((part) => [part, part === node.list ? spot : inner]);
  }
  if (node.kind === "shift" || node.kind === "spread")
    return [
      ...here(childrenOf(node).filter((part) => part !== node.of)),
      ...standpointsUnder(node, spot, foresight).map((at): Part => [node.of, { ...spot, at }]),
    ];
  return node.kind === "call" && node.name === "chosen" ? [] : here(childrenOf(node));
}

/**
 * All that a formula may read itself, under any answer. It may name too much, and never too little.
 * `sought` is told of the names that the case was asked for and did not give.
 */
export function readsOf(
  formula: Expression,
  start: Spot,
  foresight: Foresight,
  sought: (name: string) => void,
): Read[] {
  const reads: Read[] = [];
  const parts: Part[] = [[formula, start]];
  for (const [node, spot] of parts) {
    const settled = foresight.settled(node, spot);
    if (settled) {
      for (const step of allReads(settled))
        reads.push({ name: step.name, args: step.args, at: { day: step.day, bill: step.bill } });
      for (const { name } of settled.gaps ?? []) sought(name);
      continue;
    }
    if (node.kind === "name" && !spot.locals.has(node.name))
      reads.push({ name: node.name, args: [], at: spot.at });
    if (node.kind === "call" && !builtInOf(node)) {
      const args = node.args.map((arg) => foresight.valueOf(arg, spot));
      const known = args.includes(undefined) ? undefined : (args as Value[]);
      reads.push({ name: node.name, args: known, at: spot.at });
    }
    for (const part of partsOf(node, spot, foresight)) parts.push(part);
  }
  return reads.filter(({ name }) => foresight.facts.graph.names.has(name));
}
