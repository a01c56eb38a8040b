import { plainlyTyped, readTypedNumber } from "@vigencia/dsl";
import { type ReactNode, useState } from "react";
import { t as controls } from "../../parts/controls/messages.js";
import { Readings } from "../../parts/controls/number-input.js";
import { GROUPED } from "../../parts/controls/numbers.js";
import { language } from "../../state/language.js";
import { t } from "../messages.js";
import type { Writing } from "./writing.js";

/** A list or a call that has no `;`, and ends in a number with a comma: `[5,6]` may have meant two values. */
const LONE_COMMA = /(?:\[|\p{L}\()[^()[\];]{0,200}?(\d{1,30},\d{1,30}) ?[)\]]/u;

/** Says how a Spanish reader's number was read, where even its typeset form would leave the doubt. */
export function NumberCaution({ writing: { shown, inWords } }: { writing: Writing }): ReactNode {
  if (language.get() !== "es") return null;
  const text = shown.replace(/«[^«»]*»|"[^"]*"/g, "x");
  const number = GROUPED.exec(text)?.[0];
  const plain = number?.replace(".", "") ?? "";
  const lone = inWords && LONE_COMMA.exec(text)?.[1];
  return (
    <>
      {number && (
        <p className="caution-text">
          {inWords
            ? t("pointIsThousands", { number, plain, decimal: number.replace(".", ",") })
            : t("pointIsDecimal", { number, plain })}
        </p>
      )}
      {lone && (
        <p className="caution-text">
          {t("commaIsDecimal", { number: lone, apart: lone.replace(",", "; ") })}
        </p>
      )}
    </>
  );
}

/** Offers both readings of a formula that is only a number such as `1,660`, unless it was stored so. */
export function LoneNumber({
  writing: { shown, inWords },
  onWrite,
}: {
  writing: Writing;
  onWrite: (text: string) => void;
}): ReactNode {
  const [stored] = useState(shown);
  const [, number = "", unit = ""] = /^(-?[\d.,]+)( ?(?:%|\p{L}\S*))?$/u.exec(shown.trim()) ?? [];
  const readings = readTypedNumber(number)?.readings ?? [];
  if (shown === stored || readings.length < 2) return null;
  const pick = (reading: number): void =>
    onWrite(plainlyTyped(readings[reading] ?? number, inWords ? language.get() : "en") + unit);
  return (
    <>
      <p className="caution-text">{controls("twoReadings", { number })}</p>
      <Readings number={number} onPick={pick} />
    </>
  );
}
