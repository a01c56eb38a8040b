import { GRAINS, looseText, unitIn } from "@vigencia/dsl";
import type { ReactElement } from "react";
import { Input, type Labelled } from "../parts/controls/fields.js";
import { useTyped } from "../parts/controls/typed.js";
import { draftVoice } from "../state/voice.js";
import { t } from "./messages.js";

const SPOKEN: readonly (readonly [unit: string, words: RegExp])[] = [
  ["%", /^(?:porcentaje|percent(?:age)?)$/],
  ["COP", /^pesos?$/],
  ["USD", /^(?:dolar(?:es)?|dollars?)$/],
  ["m3", /^(?:metros? cubicos?|cubic met(?:re|er)s?)$/],
  ["day", new RegExp(`^(?:${Object.values(GRAINS.day!).map(looseText).join("|")})s?$`)],
];

/** `pesos por m³` as a file writes it. The rulebook's own units come first, and what is unknown is left to be refused. */
export function readUnit(typed: string, units: readonly string[]): string {
  return typed
    .normalize("NFKC")
    .replace(/ (?:por|per) /gi, "/")
    .replace(/[×·]/g, "*")
    .replace(/[^*/]+/g, (part) => {
      const word = part.trim();
      if (units.includes(word)) return word;
      return SPOKEN.find(([, words]) => words.test(looseText(word)))?.[0] ?? word;
    });
}

/** A unit, typed in words. */
export function UnitField({
  unit,
  onChange,
  ...rest
}: Labelled & {
  unit: string;
  placeholder: string;
  onChange: (unit: string) => void;
}): ReactElement {
  const voice = draftVoice();
  const { units } = voice.graph;
  const [typed, store] = useTyped(
    unit,
    (text) => readUnit(text, units),
    (stored) => (voice.names ? stored : unitIn(stored, voice)),
  );
  return (
    <Input
      {...rest}
      hint={t("unitHint", { units: unitIn([...units, "%"].join(", "), voice) })}
      value={typed}
      onChange={(text) => onChange(store(text))}
    />
  );
}
