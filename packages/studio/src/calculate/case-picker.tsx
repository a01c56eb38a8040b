import { child, entriesOf, mapping, type Mapping, unpackTree, withChild } from "@vigencia/dsl";
import type { OpenedCase, Workspace } from "@vigencia/server";
import type { ReactElement } from "react";
import { Select } from "../parts/controls/fields.js";
import { useTask } from "../parts/browser/hooks.js";
import { Diagnostics, Notice } from "../parts/notices/notices.js";
import { get } from "../state/api.js";
import {
  calculation,
  calculationIsKept,
  openCalculation,
  setAside,
  without,
} from "../state/calculation.js";
import { workspace } from "../state/draft.js";
import { say } from "../state/language.js";
import { useStore } from "../state/store.js";
import { t } from "./messages.js";

/** A case asks for what it expects. The expectations themselves would not survive a change in the form. */
function asQuestion(tree: Mapping): Mapping {
  const expected = entriesOf(child(tree, "expect")).map(({ key }) => key);
  const asked =
    child(tree, "get") ??
    (expected.length > 0 ? { kind: "list" as const, items: expected } : undefined);
  return without(withChild(tree, "get", asked), [
    "expect",
    "expect_error",
    "expect_findings",
    "expect_warnings",
  ]);
}

function replaceWith(tree: Mapping, source?: string, edited?: boolean): void {
  if (calculation.get().edited) setAside.set(calculation.get());
  openCalculation(tree, source, edited);
}

let latest: string | undefined;

async function open(path: string): Promise<void> {
  latest = path;
  if (path === "")
    return replaceWith(withChild(mapping([]), "on", child(calculation.get().tree, "on")));
  // The folder may have changed since the page was opened, and cases go by their place in its list.
  const { cases } = await get<Workspace>("workspace");
  const opened = await get<OpenedCase>(`cases/${cases.findIndex((each) => each.path === path)}`);
  // Arrow keys ask for one case after another, and a long one may answer last.
  if (path === latest) replaceWith(asQuestion(unpackTree(opened.case) as Mapping), path);
}

export function CasePicker(): ReactElement {
  const [{ cases }, { source = "", edited }, opening] = [
    useStore(workspace)!,
    useStore(calculation),
    useTask(),
  ];
  const [aside, kept] = [useStore(setAside), useStore(calculationIsKept)];
  const named = cases
    .toSorted((a, b) => Number(!a.name) - Number(!b.name) || say(a.name).localeCompare(say(b.name)))
    .map(({ path, name }) => [path, say(name) || path] as const);
  return (
    <>
      <Select
        label={t("startFrom")}
        hint={edited && source && t("edited")}
        value={source}
        choices={[["", t("nothing")], ...named]}
        onChange={(path) => opening.run(() => open(path))}
      />
      {aside && (
        <div>
          <button
            type="button"
            className="quiet"
            onClick={() => (setAside.set(undefined), replaceWith(aside.tree, aside.source, true))}
          >
            {t("restore")}
          </button>
        </div>
      )}
      {!kept && <Notice tone="caution">{t("notKept")}</Notice>}
      <Diagnostics of={opening.errors} />
    </>
  );
}
