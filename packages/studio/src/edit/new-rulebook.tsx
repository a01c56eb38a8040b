import type { NewRulebook, Version } from "@vigencia/server";
import { type ReactElement, useState } from "react";
import { Dialog } from "../parts/controls/dialog.js";
import { Input } from "../parts/controls/fields.js";
import { useTask } from "../parts/browser/hooks.js";
import { Diagnostics } from "../parts/notices/notices.js";
import { post } from "../state/api.js";
import { workspace } from "../state/draft.js";
import { switchRulebook } from "../state/rulebook.js";
import { t } from "./messages.js";

export function NewRulebookButton(): ReactElement | null {
  const [[title, setTitle], [units, setUnits], making] = [
    useState<string>(),
    useState(""),
    useTask(),
  ];
  const make = async (): Promise<void> => {
    const asked: NewRulebook = {
      title: title!.trim(),
      units: units.split(/[;,\s]+/).filter(Boolean),
    };
    const { name } = await post<Pick<Version, "name">>("new", asked);
    await switchRulebook(name);
  };
  if (!workspace.get()!.offersOthers) return null;
  return (
    <>
      <button type="button" disabled={workspace.get()!.readOnly} onClick={() => setTitle("")}>
        {t("newRulebook")}
      </button>
      {title !== undefined && (
        <Dialog
          title={t("newRulebook")}
          action={t("create")}
          ready={title.trim() !== "" && !making.busy}
          onSubmit={() => making.run(make)}
          onClose={() => setTitle(undefined)}
        >
          <p className="soft">{t("newRulebookLead")}</p>
          <Input label={t("title")} value={title} onChange={setTitle} />
          <Input label={t("units")} hint={t("unitsHint")} value={units} onChange={setUnits} />
          <Diagnostics of={making.errors} />
        </Dialog>
      )}
    </>
  );
}
