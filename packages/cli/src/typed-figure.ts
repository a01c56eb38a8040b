import {
  child,
  entriesOf,
  positionOf,
  fail,
  type Graph,
  itemsOf,
  type Language,
  type Tree,
} from "@vigencia/dsl";
import { problem } from "./messages.js";

/** A flag takes a decimal point in either language, and whoever writes Spanish puts a point between thousands. */
export function refuseThousands(text: string, flag: string, language: Language): void {
  const [, whole, rest] = /^\s*(-?[1-9]\d{0,2})\.(\d{3})(?![\d.e%])/.exec(text) ?? [];
  if (language !== "es" || whole === undefined) return;
  const filling = {
    text: `${whole}.${rest}`,
    thousands: `${whole}${rest}`,
    decimal: `${whole}.${rest}0`,
  };
  fail(problem("ambiguous.thousands", filling, { file: flag }));
}

function textsIn(tree: Tree): string[] {
  if (tree.kind === "scalar") return [tree.text];
  return [...itemsOf(tree), ...entriesOf(tree).map(({ value }) => value)].flatMap(textsIn);
}

/** The same for each number among the inputs that flags give. */
export function refuseThousandsIn(
  inputs: Tree | undefined,
  { names }: Graph,
  language: Language,
): void {
  for (const { key, value } of entriesOf(inputs)) {
    const isText = names.get(key.text)?.type.kind === "text";
    const flag = `${key.at ? positionOf(key.at).file : ""} ${key.text}`;
    for (const text of isText || child(value, "file") ? [] : textsIn(value))
      refuseThousands(text, flag, language);
  }
}
