// Most amendments put one figure in place of another, which needs no visit to the editor.
import { type Candidate, type Day, scalarAt } from "@vigencia/dsl";
import type { ReactElement } from "react";
import { readingOf } from "../grid/doubts.js";
import { inReadersNotation, markOf, surveyOf } from "../grid/notation.js";
import { Input } from "../parts/controls/fields.js";
import { language } from "../state/language.js";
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

/** The formula for a typed number, in the old figure's unit. Empty if it is no such number. */
export function formulaFor(typed: string, { suffix, unit }: Figure): string {
  const reader = language.get();
  const plain = inReadersNotation(typed.trim(), { decimal: markOf(reader) }, reader);
  const number = plain.endsWith(unit) ? plain.slice(0, plain.length - unit.length).trim() : plain;
  return /^-?\d+(?:[.,]\d+)?$/.test(number) ? number.replace(",", ".") + suffix : "";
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
  const doubtful = surveyOf([[typed]]).number;
  return (
    <Input
      label={t("newFigure")}
      unit={figure.unit}
      value={typed}
      onChange={onChange}
      faults={typed.trim() && !formulaFor(typed, figure) ? [t("notAFigure")] : []}
      hint={
        <>
          {doubtful && (
            <p className="caution-text">{readingOf(doubtful, markOf(language.get()))}.</p>
          )}
          {t("newFigureHint", {
            old: showValue(figure.stored, { voice: draftVoice(), locals: [] }),
          })}
        </>
      }
    />
  );
}
