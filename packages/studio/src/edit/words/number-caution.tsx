import type { ReactNode } from "react";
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
