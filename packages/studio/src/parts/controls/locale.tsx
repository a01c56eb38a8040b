import type { ReactElement } from "react";
import { Select } from "./fields.js";
import { t } from "../messages.js";

/** How a data file writes numbers and dates. */
export function LocaleSelect(props: {
  value: string;
  onChange: (locale: string) => void;
}): ReactElement {
  return (
    <Select
      label={t("locale")}
      {...props}
      choices={[
        ["", t("locale.auto")],
        ["es-CO", "1.234,5 · 31/12/2020 (es-CO)"],
        ["es-MX", "1,234.5 · 31/12/2020 (es-MX)"],
        ["en-US", "1,234.5 · 12/31/2020 (en-US)"],
      ]}
    />
  );
}
