import type { ReactNode } from "react";
import { GROUPED } from "../parts/controls/numbers.js";
import { language } from "../state/language.js";
import { t } from "./messages.js";

/** A rule file reads 1.000 as one, and someone who writes Spanish may mean a thousand. */
export function ThousandsCaution({ text }: { text: string }): ReactNode {
  const grouped = language.get() === "es" ? GROUPED.exec(text)?.[0] : undefined;
  return (
    grouped && (
      <p className="caution-text">
        {t("pointIsDecimal", { number: grouped, plain: grouped.replace(".", "") })}
      </p>
    )
  );
}
