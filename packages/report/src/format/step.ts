import type { Setting } from "@vigencia/dsl";
import type { Substitution, Working } from "@vigencia/runtime";
import { placesOf } from "./figures.js";
import type { Voice } from "./voice.js";

export function quantityOf({ value, name, step }: Working, voice: Voice): string {
  const meaning = voice.meaning(step.name, value);
  return voice.quantity(value, name.type, placesOf(step, name)) + (meaning ? ` (${meaning})` : "");
}

/** A step's label, where its heading does not already say it. */
export function remarkOnLabel({ label, name }: Working, voice: Voice): string {
  const text = label?.[voice.language] ?? "";
  return voice.names || text !== name.label?.[voice.language] ? text : "";
}

/** Whether a step's definition holds only for some cases, so that a reader needs to know why it holds for this. */
export function isConditional({ candidate }: Working): boolean {
  return Boolean(candidate?.option ?? (candidate?.applies && candidate.applies.kind !== "boolean"));
}

/** A condition as it is written, and with its values where they say more. */
export function formatTurn(
  { condition, values }: Substitution["turns"][number],
  voice: Voice,
  setting?: Setting,
): [written: string, put?: string] {
  const inside = { locals: setting?.locals };
  const written = voice.formula(condition, inside);
  return values.kind === "figure" || values.kind === "during"
    ? [written]
    : [written, voice.formula(values, inside)];
}
