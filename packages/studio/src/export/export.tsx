import type { ReactElement } from "react";
import { draft, isCaseFile } from "../state/draft.js";
import { linkTo } from "../state/route.js";
import { rules } from "../state/rules.js";
import { useStore } from "../state/store.js";
import { DraftDownloads } from "./downloads.js";
import { Formalities } from "./formalities.js";
import { t } from "./messages.js";
import { PublicCalculator } from "./site.js";

export function Export(): ReactElement {
  const { problems } = useStore(rules);
  const hasDraft = !useStore(draft).every(isCaseFile);
  return (
    <>
      <h1>{t("title")}</h1>
      <section className="card stack tight">
        <h2>{t("documents")}</h2>
        {hasDraft && problems.length === 0 ? (
          <p className="soft">{t("saysDraft")}</p>
        ) : (
          <p className="soft">
            {t(problems.length > 0 ? "faulty" : "noDraft")}{" "}
            <a href={linkTo("edit")}>{t("toEdit")}</a>
          </p>
        )}
        <DraftDownloads />
        <Formalities />
      </section>
      <section className="card stack tight">
        <h2>{t("site")}</h2>
        <p className="soft">{t("siteLead")}</p>
        <PublicCalculator />
      </section>
    </>
  );
}
