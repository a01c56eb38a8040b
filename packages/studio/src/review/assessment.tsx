import type { Diagnostic } from "@vigencia/dsl";
import type { Impact } from "@vigencia/server";
import { type ReactElement, useEffect, useState } from "react";
import { FaultList } from "../edit/fault-list.js";
import { faultsOf } from "../edit/faults.js";
import { DraftDownloads } from "../export/downloads.js";
import { t as common } from "../parts/messages.js";
import { Diagnostics, Notice, worded } from "../parts/notices/notices.js";
import { diagnosticsOf, post } from "../state/api.js";
import { changesOf, type DraftFile } from "../state/draft.js";
import { language } from "../state/language.js";
import { rules } from "../state/rules.js";
import { useStore } from "../state/store.js";
import { Examples, isBroken } from "./examples/impact.js";
import { ExamplesLink } from "./examples/list.js";
import { FirstDay } from "./first-day.js";
import { InWords } from "./in-words.js";
import { t } from "./messages.js";

type Answer = { impact?: Impact; errors?: readonly Diagnostic[] } | undefined;

/** The server's run of every example under a draft. Undefined until it has answered for this very draft. */
export function useImpact(files: readonly DraftFile[], wanted: boolean, tries: number): Answer {
  const [answer, setAnswer] = useState<Answer>();
  useEffect(() => {
    let current = true;
    setAnswer(undefined);
    if (wanted)
      void post<Impact>("impact", { changes: changesOf(files) })
        .then(
          (impact) => ({ impact }),
          (error: unknown) => ({ errors: diagnosticsOf(error) }),
        )
        .then((answered) => current && setAnswer(answered));
    return () => void (current = false);
  }, [files, wanted, tries, language.get()]);
  return answer;
}

const brokenIn = (answer: Answer): number => answer?.impact?.examples.filter(isBroken).length ?? 0;

export const needsCaution = (answer: Answer): boolean =>
  brokenIn(answer) > 0 || answer?.errors !== undefined;

/** What someone must know before they make a draft the law. */
export function Cautions({ answer }: { answer: Answer }): ReactElement {
  const count = brokenIn(answer);
  return (
    <>
      {answer?.errors && <Notice tone="caution">{t("untried")}</Notice>}
      {count > 0 && <Notice tone="caution">{t("breaks", { count })}</Notice>}
    </>
  );
}

interface Props {
  /** Whether the draft loads, over the files that it began from. */
  sound: boolean;
  answer: Answer;
  onRetry: () => void;
  /** Its files, if it is a submitted one. */
  submitted?: readonly DraftFile[];
}

/** The open draft's faults, its changes in words and its impact. Its author and its approver see the same. */
export function Assessment({ sound, answer, onRetry, submitted }: Props): ReactElement {
  const { problems, doubts, saved, graph, applied } = useStore(rules);
  const warnings = worded(graph?.warnings ?? []).filter(({ file }) =>
    applied.some(({ name }) => name === file),
  );
  return (
    <>
      <FaultList faults={faultsOf([...problems, ...doubts])} />
      <Diagnostics tone="caution" of={warnings} />
      {sound && (
        <>
          <DraftDownloads changes={submitted} />
          {saved && applied.length > 0 && <InWords before={saved} after={graph!} files={applied} />}
          <h2>{t("impact")}</h2>
          {saved && <FirstDay before={saved} after={graph!} files={applied} />}
          <section className="card stack tight">
            <h3>{t("examples")}</h3>
            {answer?.impact && <Examples impact={answer.impact} />}
            {!submitted && <ExamplesLink />}
            {answer?.errors && (
              <>
                <Diagnostics of={answer.errors} />
                <div>
                  <button type="button" onClick={onRetry}>
                    {common("retry")}
                  </button>
                </div>
              </>
            )}
            {!answer && (
              <p className="soft" role="status">
                {t("running")}
              </p>
            )}
          </section>
        </>
      )}
    </>
  );
}
