import { applyPatch, createPatch, structuredPatch } from "diff";
import type { ReactElement } from "react";
import { ConfirmButton } from "../parts/controls/confirm.js";
import { download } from "../parts/browser/download.js";
import { Notice } from "../parts/notices/notices.js";
import {
  discardDraft,
  draft,
  type DraftFile,
  filesUnderDraft,
  setDraft,
  workspace,
} from "../state/draft.js";
import { linkTo } from "../state/route.js";
import { showsNames } from "../state/voice.js";
import { t } from "./messages.js";

/** Whether the file on disk is no longer what the draft began from. */
export function isStale({ name, base }: DraftFile): boolean {
  return (
    filesUnderDraft()[name] !== base || workspace.get()!.cases.some(({ path }) => path === name)
  );
}

function Stale({ file }: { file: DraftFile }): ReactElement {
  const current = filesUnderDraft()[file.name];
  const merged =
    file.base !== undefined &&
    current !== undefined &&
    applyPatch(current, createPatch(file.name, file.base, file.text));
  return (
    <Notice tone="fault">
      <p>{t(merged === false ? "staleClash" : "stale")}</p>
      {merged !== false && (
        <button
          type="button"
          onClick={() =>
            setDraft(
              draft
                .get()
                .map((each) => (each === file ? { ...file, base: current, text: merged } : each)),
            )
          }
        >
          {t("merge")}
        </button>
      )}
    </Notice>
  );
}

/** One file of the draft, against what it replaces or corrects. One that is `submitted` can no longer be changed. */
export function Difference({
  file,
  submitted,
}: {
  file: DraftFile;
  submitted?: boolean;
}): ReactElement {
  const { name, text, base, corrects } = file;
  const before = base ?? { ...workspace.get()!.files, ...filesUnderDraft() }[corrects ?? ""] ?? "";
  const { hunks } = structuredPatch(name, name, before, text, "", "", {
    context: 3,
    stripTrailingCr: true,
  });
  return (
    <section className="card stack tight">
      <div className="row close">
        <h3 className="grow">
          <code>{name}</code>{" "}
          <span className="soft small">
            {corrects
              ? t("corrects", { file: corrects })
              : t(base === undefined ? "newFile" : "changedFile")}
          </span>
        </h3>
        <button
          type="button"
          className="quiet"
          onClick={() => download(name.replace("cases/", ""), text)}
        >
          {t("download")}
        </button>
        {!submitted && (
          <>
            <a className="button" href={linkTo("edit", name)}>
              {t("edit")}
            </a>
            <ConfirmButton
              label={t("discard")}
              question={t("discardLead", { file: name })}
              onConfirm={() => discardDraft(name)}
            />
          </>
        )}
      </div>
      {!submitted && isStale(file) && <Stale file={file} />}
      <details open={showsNames.get()}>
        <summary>{t("fileText")}</summary>
        <pre className="diff" tabIndex={0} role="group" aria-label={name}>
          {hunks
            .flatMap(({ lines }, index) => [...(index > 0 ? ["  …"] : []), ...lines])
            .filter((line) => line[0] !== "\\")
            .map((line, index) => {
              const Line = line[0] === "+" ? "ins" : line[0] === "-" ? "del" : "span";
              return (
                <Line key={index}>
                  {line[0]} {line.slice(1)}
                </Line>
              );
            })}
        </pre>
      </details>
    </section>
  );
}
