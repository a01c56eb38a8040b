import { formatPeriod, labelAt, mapping, type Mapping, packTree, scalar } from "@vigencia/dsl";
import { auditFile } from "@vigencia/report";
import { type Outcome, overlay, traceOf, withoutBlanks } from "@vigencia/runtime";
import type { Calculation } from "@vigencia/server";
import type { ReactElement } from "react";
import { marked } from "../export/names.js";
import { download } from "../parts/browser/download.js";
import { useTask } from "../parts/browser/hooks.js";
import { Diagnostics } from "../parts/notices/notices.js";
import { request } from "../state/api.js";
import { changesOf, workspace } from "../state/draft.js";
import { rules } from "../state/rules.js";
import { currentReader } from "../state/voice.js";
import { yamlOf } from "../yaml/nodes.js";
import { t } from "./messages.js";

/** A case file that stands alone. Unless its rulebook is bundled, it is run with `--rules` or from that one's folder. */
export function caseFile(tree: Mapping): string {
  const { bundled, folder } = workspace.get()!;
  return yamlOf(
    bundled ? overlay(mapping([{ key: scalar("rulebook"), value: scalar(folder) }]), tree) : tree,
  );
}

export function Downloads({
  tree,
  outcomes,
}: {
  tree: Mapping;
  outcomes: readonly Outcome[];
}): ReactElement {
  const making = useTask();
  const { applied, saved } = rules.get();
  // Figures may stay on screen for a moment after their draft is discarded.
  const draft = applied.length > 0 || outcomes[0]!.session.facts.graph.sources !== saved?.sources;
  const stem = marked(`vigencia-${formatPeriod(outcomes.at(-1)!.on)}`, draft);
  const report = (format: "html" | "xlsx"): Promise<string | Uint8Array> =>
    auditFile(traceOf(outcomes), format, { ...currentReader(), draft }, labelAt(tree, "name"));
  const record = async (): Promise<Blob> => {
    const asked: Calculation = { case: packTree(tree), changes: changesOf(rules.get().applied) };
    return (await request("POST", "seal", asked)).blob();
  };
  const files = [
    ["report", "html", () => report("html")],
    ["spreadsheet", "xlsx", () => report("xlsx")],
    ["record", "json", record],
    ["case", "yaml", () => caseFile(withoutBlanks(tree))],
  ] as const;
  return (
    <>
      <div className="row close" role="group" aria-label={t("download")}>
        <span className="soft small">{t("download")}</span>
        {files.map(([kind, extension, make]) => (
          <button
            key={kind}
            type="button"
            className="quiet"
            onClick={() => making.run(async () => download(`${stem}.${extension}`, await make()))}
          >
            {t(`download.${kind}`)}
          </button>
        ))}
      </div>
      <Diagnostics of={making.errors} />
    </>
  );
}
