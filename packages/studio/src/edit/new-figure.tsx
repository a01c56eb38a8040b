// Most amendments put one figure in place of another, which needs no visit to the editor.
import { type Candidate, type Day, numberIn, PLAIN, scalarAt } from "@vigencia/dsl";
import type { ReactElement } from "react";
import { NumberInput } from "../parts/controls/number-input.js";
import { draftVoice } from "../state/voice.js";
import { t } from "./messages.js";
import { copyToAmend } from "./resolutions.js";
import { showValue } from "./table/cells.js";

interface Figure {
  readonly stored: string;
  /** As it follows the digits: `%`, ` COP` or nothing. */
  readonly suffix: string;
  readonly unit: string;
}

/** What a definition is from a day on, if that is one number. */
export function figureOf(candidate: Candidate, day: Day): Figure | undefined {
  const copy = copyToAmend(candidate, day);
  const stored = scalarAt(copy, "formula")?.text ?? "";
  const written = /^-?\d+(?:\.\d+)?(%| \p{L}[\p{L}\d/]*)?$/u.exec(stored);
  if (!written) return undefined;
  const stated = scalarAt(copy, "unit")?.text ?? "";
  const suffix = written[1] ?? (stated === "%" ? "%" : "");
  return { stored, suffix, unit: suffix.trim() || stated };
}

/** The formula for the number in the field, in the old figure's unit. Empty if it is no such number, or is in doubt. */
export function formulaFor(written: string, { suffix, unit }: Figure): string {
  const number = unit === "%" ? written.replace(/%$/, "") : written;
  return /^-?\d+(?:\.\d+)?$/.test(number) ? number + suffix : "";
}

export function NewFigure({
  figure,
  typed,
  onChange,
}: {
  figure: Figure;
  typed: string;
  onChange: (text: string) => void;
}): ReactElement {
  return (
    <NumberInput
      label={t("newFigure")}
      type={figure.unit === "%" ? { ...PLAIN, percent: true } : numberIn(figure.unit)}
      value={typed}
      onChange={onChange}
      faults={typed.trim() && !formulaFor(typed, figure) ? [t("notAFigure")] : []}
      hint={t("newFigureHint", {
        old: showValue(figure.stored, { voice: draftVoice(), locals: [] }),
      })}
    />
  );
}
