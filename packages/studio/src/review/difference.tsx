import { labelAt, scalarAt, type SourceFile } from "@vigencia/dsl";
import { structuredPatch } from "diff";
import { type ReactElement } from "react";
import { ConfirmButton } from "../parts/controls/confirm.js";
import { download } from "../parts/browser/download.js";
import { correctedBy, discardDraft, type DraftFile, isCaseFile } from "../state/draft.js";
import { say } from "../state/language.js";
import { linkTo } from "../state/route.js";
import { showsNames } from "../state/voice.js";
import { mapOf } from "./carry/rewrite.js";
import { EXAMPLES } from "./examples/saved.js";
import { FileValues } from "./file-values.js";
import { t } from "./messages.js";

function kindOf({ name, base, removed, text }: DraftFile, corrected?: SourceFile): string {
  if (removed) return t("removedExample", { name: say(labelAt(mapOf(base), "name")) || name });
  if (!corrected) return t(base === undefined ? "newFile" : "changedFile");
  const tree = mapOf(text);
  const said = (key: string): string => scalarAt(tree, key)?.text ?? "";
  return t("corrects", { id: said("id"), version: said("version"), day: said("published") });
}

/** One file of the draft, against what it replaces or corrects. One that is `submitted` can no longer be changed. */
export function Difference({
  file,
  submitted,
}: {
  file: DraftFile;
  submitted?: boolean;
}): ReactElement {
  const { name, text, base, removed } = file;
  const corrected = correctedBy(file);
  const before = base ?? corrected?.text;
  const { hunks } = structuredPatch(name, name, before ?? "", text, "", "", {
    context: 3,
    stripTrailingCr: true,
  });
  return (
    <section className="card stack tight">
      <div className="row close file-heading">
        <h3 className="grow">
          <code>{name}</code> <span className="soft small">{kindOf(file, corrected)}</span>
        </h3>
        <button
          type="button"
          className="quiet"
          onClick={() =>
            download(name.slice(name.lastIndexOf("/") + 1), removed ? (base ?? "") : text)
          }
        >
          {t("download")}
        </button>
        {!submitted && (
          <>
            {!removed && (
              <a
                className="button"
                href={isCaseFile(file) ? linkTo("review", EXAMPLES) : linkTo("edit", name)}
              >
                {t("edit")}
              </a>
            )}
            <ConfirmButton
              label={t("discard")}
              question={t("discardLead", { file: name })}
              onConfirm={() => discardDraft(name)}
            />
          </>
        )}
      </div>
      {base !== undefined && <FileValues before={base} file={file} />}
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
