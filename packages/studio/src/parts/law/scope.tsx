import { type Candidate, describePeriod } from "@vigencia/dsl";
import type { ReactElement } from "react";
import { conditionOf } from "./rivals.js";
import { say } from "../../state/language.js";
import { rules } from "../../state/rules.js";
import { t } from "../messages.js";

/** When a definition holds, and for whom. */
export function Scope({ of: candidate }: { of: Candidate }): ReactElement {
  const [{ valid, option }, condition] = [candidate, conditionOf(candidate)];
  return (
    <>
      {say(describePeriod(valid))}
      {option &&
        `, ${t("withOption", { name: say(rules.get().latest?.options.get(option)) || option })}`}
      {condition && (
        <>
          , {t("onlyWhen")} <code>{condition}</code>
        </>
      )}
    </>
  );
}
