import type { ReactElement } from "react";
import { marked } from "../export/names.js";
import { download } from "../parts/browser/download.js";
import { useTask } from "../parts/browser/hooks.js";
import { Diagnostics } from "../parts/notices/notices.js";
import { askOfJob, type Result } from "./job.js";
import { t } from "./messages.js";

/** What can be downloaded of a finished batch. `name` is its file's. Only one that adds something up has a report. */
export function BatchFiles({ name, result }: { name: string; result: Result }): ReactElement {
  const fetching = useTask();
  const { path, run, request, summary } = result;
  const kind = run.compares ? "impact" : summary.differences ? "audit" : "totals";
  const hasReport = kind !== "totals" || summary.sums !== undefined;
  const report = `${name.replace(/\.\w+$/, "")}-${t(`suffix.${kind}`)}`;
  const rows = name.replace(/\.(?:xls|ods)$/i, ".xlsx").replace(/(\.\w+)?$/, `-${t("suffix")}$1`);
  const reports = [
    [t(`report.${kind}`), "summary/html", `${report}.html`],
    [t("downloadTotals"), "summary/xlsx", `${report}.xlsx`],
  ] as const;
  const files = [...(hasReport ? reports : []), [t("download"), "result", rows] as const];
  const save = async (part: string, file: string): Promise<void> => {
    const answer = await askOfJob(path, run, part);
    download(marked(file, request.changes.length > 0), await answer.blob());
  };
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
