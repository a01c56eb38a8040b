import { scalarAt } from "@vigencia/dsl";
import { type ReactElement, useMemo } from "react";
import { correctedBy, type DraftFile } from "../state/draft.js";
import { language } from "../state/language.js";
import { showsNames } from "../state/voice.js";
import { unstamped } from "./carry/carry.js";
import { differencesOf } from "./carry/merge.js";
import { mapOf } from "./carry/rewrite.js";
import { t } from "./messages.js";
import { ChangedValues } from "./values.js";

/** A file that has an earlier text, as the values that differ from it. */
export function FileValues({
  before,
  file,
}: {
  before: string;
  file: DraftFile;
}): ReactElement | null {
  const differences = useMemo(() => {
    const earlier = mapOf(before);
    const later = mapOf(file.text);
    if (!earlier || !later) return undefined;
    // Every correction has a new number and date.
    return file.base === undefined
      ? differencesOf(unstamped(earlier), unstamped(later))
      : differencesOf(earlier, later);
  }, [before, file]);
  if (!differences) return null;
  if (differences.length === 0) return <p className="soft">{t("sameValues")}</p>;
  return (
    <ChangedValues
      label={t("changedValues", { file: file.name })}
      after={t("after")}
      rows={differences.map((difference) => ({ difference }))}
    />
  );
}

/** A correction is a whole file again, and is read as what it changes. */
export function Corrections({ files }: { files: readonly DraftFile[] }): ReactElement[] {
  // Typing the reason draws the page again, and each file here is parsed.
  return useMemo(
    () =>
      files.flatMap((file) => {
        const corrected = correctedBy(file);
        if (!corrected) return [];
        const id = scalarAt(mapOf(corrected.text), "id")?.text ?? corrected.name;
        return (
          <section key={file.name} className="card stack tight">
            <h2>{t("corrections", { id })}</h2>
            <FileValues before={corrected.text} file={file} />
          </section>
        );
      }),
    [files, language.get(), showsNames.get()],
  );
}
