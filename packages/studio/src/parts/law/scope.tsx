import { type Candidate, describePeriod, paramsOf } from "@vigencia/dsl";
import type { ReactElement } from "react";
import { draftVoice } from "../../state/voice.js";
import { Formula } from "./law.js";
import { conditionOf } from "./rivals.js";
import { say } from "../../state/language.js";
import { t } from "../messages.js";

/** When a definition holds, and for whom. */
export function Scope({ of: candidate }: { of: Candidate }): ReactElement {
  const { valid, option, applies, definition } = candidate;
  const voice = draftVoice();
  const locals = paramsOf(definition);
  return (
    <>
      {say(describePeriod(valid))}
      {option && `, ${t("withOption", { name: voice.option(option) })}`}
      {conditionOf(candidate) && (
        <>
          , {t("onlyWhen")} <Formula text={voice.formula(applies!, { locals })} />
        </>
      )}
    </>
  );
}
