import { type Document, mapping, parseDay } from "@vigencia/dsl";
import { bindCase, Prospects, type Standing, type Status, statusOf } from "@vigencia/runtime";
import type { ReactElement } from "react";
import { today } from "../parts/browser/today.js";
import { Chip } from "../parts/notices/notices.js";
import { useGraph } from "../state/rules.js";
import { t } from "./messages.js";

export const isInForce = (standing: Standing | undefined): boolean =>
  standing === "in-force" || standing === "conditional";

export function StandingChip({ standing, fate }: Status): ReactElement {
  return (
    <Chip tone={standing === "in-force" ? "good" : standing === "conditional" ? "info" : undefined}>
      {t(fate?.kind === "incorporated" ? "incorporated" : standing)}
    </Chip>
  );
}

/** Why a resolution stands as it does, where its own dates do not tell. */
export function explain({ fate, remaining }: Status): string {
  const ids = fate?.by.map(({ id }) => id).join(", ");
  return [
    ...(fate ? [t(`fate.${fate.kind}`, { ids: ids ?? "" })] : []),
    ...(remaining ? [t("remaining", { count: remaining })] : []),
  ].join(" ");
}

export function StandingToday({ document }: { document: Document }): ReactElement | undefined {
  const prospects = new Prospects(bindCase(useGraph(), mapping([])).facts);
  const status = statusOf(document, parseDay(today()), prospects);
  return (
    status && (
      <>
        <StandingChip {...status} /> {explain(status)}
      </>
    )
  );
}
