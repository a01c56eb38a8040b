import { type Mapping, toJson, toTree, withChild } from "@vigencia/dsl";
import { type Outcome, overlay, withoutBlanks } from "@vigencia/runtime";
import { type ReactElement, useState } from "react";
import { Dialog } from "../parts/controls/dialog.js";
import { Input } from "../parts/controls/fields.js";
import { without } from "../state/calculation.js";
import { freeName, writeDraft } from "../state/draft.js";
import { goTo } from "../state/route.js";
import { yamlOf } from "../yaml/nodes.js";
import { t } from "./messages.js";

function exampleOf(name: string, tree: Mapping, { answers }: Outcome): Mapping {
  const heading = toTree({ name, note: t("keptNote"), rulebook: ".." }) as Mapping;
  const expected = Object.fromEntries(
    answers.map(({ question, value }) => [question.text, toJson(value)]),
  );
  return withChild(
    overlay(heading, without(tree, ["name", "note", "get"])),
    "expect",
    toTree(expected),
  );
}

/** Adds the calculation to the draft, as a case that expects today's figures. */
export function KeepButton({ tree, outcome }: { tree: Mapping; outcome: Outcome }): ReactElement {
  const [name, setName] = useState<string>();
  const keep = (): void => {
    writeDraft(
      freeName(name!, "cases/"),
      yamlOf(exampleOf(name!.trim(), withoutBlanks(tree), outcome)),
    );
    goTo("review");
  };
  return (
    <>
      <button type="button" className="edits" onClick={() => setName("")}>
        {t("keep")}
      </button>
      {name !== undefined && (
        <Dialog
          title={t("keep")}
          action={t("addToDraft")}
          ready={name.trim() !== ""}
          onSubmit={keep}
          onClose={() => setName(undefined)}
        >
          <p className="soft">{t("keepLead")}</p>
          <Input label={t("exampleName")} value={name} onChange={setName} />
        </Dialog>
      )}
    </>
  );
}
