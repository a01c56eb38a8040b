import type { Label, Language } from "@vigencia/dsl";
import type { AnySummary, Assumption, TakenValue } from "@vigencia/runtime";
import { phrase } from "../messages.js";
import type { Voice } from "./voice.js";

/** One line for each, with the setting that states it for a reader who would type that. */
export function assumedLines(
  assumptions: readonly Assumption<Label | string>[],
  voice: Voice,
): string[] {
  const showsSetting = voice.inTerminal || voice.names;
  return assumptions.map(({ setting, message }) => {
    const line = phrase("assumed", { message: voice.say(message) })[voice.language];
    return showsSetting ? `${line} (${setting})` : line;
  });
}

/** The names that a file's rows took from the case, or by default. One that only some took says how many. */
export function takenNames(
  { taken, computed }: AnySummary,
  isDefault: boolean,
  language: Language,
  titleOf: (name: string) => string,
): string {
  const describe = ({ name, rows }: TakenValue): string =>
    rows < computed
      ? phrase("batch.someRows", { name: titleOf(name), rows })[language]
      : titleOf(name);
  return taken
    .filter(({ from }) => (from === "default") === isDefault)
    .map(describe)
    .join(", ");
}
