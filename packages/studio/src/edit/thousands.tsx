import type { ReactNode } from "react";
import { GROUPED } from "../parts/controls/numbers.js";
import { language } from "../state/language.js";
import { t } from "./messages.js";
import type { Writing } from "./words/writing.js";

/** Says how 1.500 was read: in Spanish words as thousands, and in the stored form as one and a half. Typeset, it would still leave the doubt. */
export function ThousandsCaution({ writing: { shown, inWords } }: { writing: Writing }): ReactNode {
  const number =
    language.get() === "es" && GROUPED.exec(shown.replace(/«[^«»]*»|"[^"]*"/g, " "))?.[0];
  if (!number) return null;
  const plain = number.replace(".", "");
  return (
    <p className="caution-text">
      {inWords
        ? t("pointIsThousands", { number, plain, decimal: number.replace(".", ",") })
        : t("pointIsDecimal", { number, plain })}
    </p>
  );
}
