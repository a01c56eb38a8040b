// What the calculation states under `assume`. An error that it can settle offers that as a button.
import { child, type Diagnostic, type Mapping, scalar, scalarsOf, withChild } from "@vigencia/dsl";
import { assumptionOf } from "@vigencia/runtime";
import type { ReactElement, ReactNode } from "react";
import { t } from "../parts/messages.js";
import { Notice, Sentence } from "../parts/notices/notices.js";
import { calculation, changeCalculation } from "../state/calculation.js";
import { useStore } from "../state/store.js";
import { currentVoice } from "../state/voice.js";

const statedIn = (tree: Mapping): string[] =>
  scalarsOf(child(tree, "assume")).map(({ text }) => text);

function state(change: (settings: string[]) => string[]): void {
  changeCalculation((tree) => {
    const items = change(statedIn(tree)).map((setting) => scalar(setting));
    return withChild(tree, "assume", items.length > 0 ? { kind: "list", items } : undefined);
  });
}

const meaningOf = (setting: string): string =>
  currentVoice().say(assumptionOf(setting).message).replaceAll("`", "");

/** `then` is done once it is stated. A doubt about the rules is settled in the rules. */
export function AssumeButton({
  of: { assumption },
  then,
}: {
  of: Diagnostic;
  then?: () => void;
}): ReactNode {
  if (assumption === undefined || assumption === "rulebook") return null;
  const assume = (): void => {
    state((settings) => [...new Set([...settings, assumption])]);
    then?.();
  };
  return (
    <p>
      <button type="button" onClick={assume}>
        {t("assume", { meaning: meaningOf(assumption) })}
      </button>
    </p>
  );
}

/** All that the calculation assumes, each of which can be taken back. */
export function Assumed({ then }: { then?: () => void }): ReactElement | null {
  const settings = statedIn(useStore(calculation).tree);
  if (settings.length === 0) return null;
  const withdraw = (setting: string): void => {
    state((all) => all.filter((each) => each !== setting));
    then?.();
  };
  return (
    <Notice tone="info">
      <p>
        <b>{t("assumed")}</b>
      </p>
      <ul className="plain">
        {settings.map((setting) => (
          <li key={setting}>
            <Sentence text={meaningOf(setting)} />.{" "}
            <button type="button" className="quiet" onClick={() => withdraw(setting)}>
              {t("withdraw")}
            </button>
          </li>
        ))}
      </ul>
    </Notice>
  );
}
