import { type Candidate, type Edition, formulaOf, isPlainInput } from "@vigencia/dsl";
import { formatCitation, settingOf } from "@vigencia/report";
import type { ReactElement } from "react";
import { Formula } from "../parts/law/law.js";
import { neighboursOf } from "../parts/law/rivals.js";
import { Scope } from "../parts/law/scope.js";
import { language } from "../state/language.js";
import { currentVoice } from "../state/voice.js";
import { t } from "./messages.js";

/** When and for whom a changed definition holds, and what becomes of the name's others. No example need reach these. */
export function Reach({
  candidate,
  before,
  after,
}: {
  candidate: Candidate;
  before: Edition;
  after: Edition;
}): ReactElement {
  const all = after.candidatesOf(candidate.definition.name);
  const isSame = (first: Candidate, second: Candidate): boolean =>
    first.document.id === second.document.id && first.origin?.id === second.origin?.id;

  // Those below it are silent now, so they are looked for in the law as it was.
  const displaced = neighboursOf(candidate, before).filter((other) =>
    all.some((each) => isSame(each, other) && after.outranks(candidate, each)),
  );
  // A resolution that incorporates this very definition is no other rule.
  const standing = neighboursOf(candidate, after).filter(
    ({ definition }) => definition !== candidate.definition,
  );
  const groups = {
    displaces: displaced,
    yields: standing.filter((other) => after.outranks(other, candidate)),
    clashes: standing.filter(
      (other) =>
        !isPlainInput(all) &&
        !after.outranks(other, candidate) &&
        !after.outranks(candidate, other),
    ),
  };
  const voice = currentVoice();
  const formula = formulaOf(candidate.definition);
  return (
    <div className="small">
      <p>
        <b>{candidate.document.base ? t("settings") : candidate.document.id}</b>:{" "}
        <Scope of={candidate} />
      </p>
      {formula && formula.kind !== "table" && (
        <p>
          = <Formula text={voice.formula(formula, settingOf(candidate.definition, voice.graph))} />
        </p>
      )}
      {(["displaces", "yields", "clashes"] as const).flatMap((kind) =>
        groups[kind].map((other, index) => (
          <p key={kind + index} className={kind === "clashes" ? "fault-text" : "soft"}>
            {t(kind, { source: formatCitation(other, language.get()) })} (<Scope of={other} />)
          </p>
        )),
      )}
    </div>
  );
}
