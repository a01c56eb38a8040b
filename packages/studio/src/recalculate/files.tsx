import type { ReactElement } from "react";
import { marked } from "../export/names.js";
import { download } from "../parts/browser/download.js";
import { useTask } from "../parts/browser/hooks.js";
import { Diagnostics } from "../parts/notices/notices.js";
import { request } from "../state/api.js";
import { t } from "./messages.js";
import type { Session } from "./session.js";

/** What can be downloaded of a finished batch. Only an audit and a comparison have a report. */
export function BatchFiles({
  session: { name, path, side },
  isAudit,
}: {
  session: Session;
  isAudit: boolean;
}): ReactElement {
  const fetching = useTask();
  const { compares, isDraft } = side!;
  const report = `${name.replace(/\.\w+$/, "")}-${t(compares ? "suffix.impact" : "suffix.audit")}`;
  const rows = name.replace(/\.(?:xls|ods)$/i, ".xlsx").replace(/(\.\w+)?$/, `-${t("suffix")}$1`);
  const reports = [
    [t(compares ? "downloadImpact" : "downloadAudit"), "summary/html", `${report}.html`],
    [t("downloadTotals"), "summary/xlsx", `${report}.xlsx`],
  ] as const;
  const files = [...(compares || isAudit ? reports : []), [t("download"), "result", rows] as const];
  const save = async (part: string, file: string): Promise<void> =>
    download(marked(file, isDraft), await (await request("GET", `${path}/${part}`)).blob());
  return (
    <>
      <div className="row">
        {files.map(([label, part, file], index) => (
          <button
            key={part}
            type="button"
            className={index === 0 ? "primary" : undefined}
            onClick={() => fetching.run(() => save(part, file))}
          >
            {label}
          </button>
        ))}
      </div>
      <Diagnostics of={fetching.errors} />
    </>
  );
}
