import {
  child,
  entriesOf,
  labelAt,
  mapping,
  type Mapping,
  toJson,
  toTree,
  type Tree,
  withChild,
} from "@vigencia/dsl";
import { isSameTree, type Outcome, overlay, withoutBlanks } from "@vigencia/runtime";
import { type ReactElement, useState } from "react";
import { useTask } from "../parts/browser/hooks.js";
import { Dialog } from "../parts/controls/dialog.js";
import { Input, Tick } from "../parts/controls/fields.js";
import { Diagnostics } from "../parts/notices/notices.js";
import { mapOf } from "../review/carry/rewrite.js";
import { namesFiles, withExpected } from "../review/examples/expected.js";
import { changeExample } from "../review/examples/saved.js";
import { t as review } from "../review/messages.js";
import { calculation, withEntry, without } from "../state/calculation.js";
import { freeName, textOf, writeDraft } from "../state/draft.js";
import { say } from "../state/language.js";
import { goTo } from "../state/route.js";
import { useStore } from "../state/store.js";
import { yamlOf } from "../yaml/nodes.js";
import { fetchCase } from "./cases.js";
import { t } from "./messages.js";

/** What a case file says of itself, and a calculation does not change. */
const OF_THE_FILE = ["name", "note", "rulebook", "examples"];

/** A calculation under a heading, expecting its own figures. `earlier` lends the margins of those that it expected. */
function exampleOf(heading: Mapping, tree: Mapping, outcome: Outcome, earlier?: Mapping): Mapping {
  const asked = outcome.answers.map(({ question }) => question.text);
  const kept = entriesOf(child(earlier, "expect")).filter(({ key }) => asked.includes(key.text));
  const example = overlay(heading, without(withoutBlanks(tree), [...OF_THE_FILE, "get"]));
  return outcome.answers.reduce(
    (rest, { question, value }) => withExpected(rest, question.text, toTree(toJson(value))),
    withChild(example, "expect", mapping(kept)),
  );
}

/** A calculation has its data files read into it. What is unchanged goes back to naming its file. */
async function withFilesOf(file: string, saved: Mapping, example: Mapping): Promise<Mapping> {
  if (!namesFiles(saved)) return example;
  const read = await fetchCase(file);
  const isUnchanged = isSameTree(child(read, "lookups"), child(example, "lookups"));
  let named = isUnchanged ? withChild(example, "lookups", child(saved, "lookups")) : example;
  for (const { key, value } of entriesOf(child(saved, "inputs"))) {
    const inputOf = (tree: Mapping): Tree | undefined => child(child(tree, "inputs"), key.text);
    if (namesFiles(value) && isSameTree(inputOf(read), inputOf(example)))
      named = withEntry(named, "inputs", key.text, value);
  }
  return named;
}

/** Adds the calculation to the draft as a case that expects today's figures, or puts it in place of the one that it began as. */
export function KeepButton({ tree, outcome }: { tree: Mapping; outcome: Outcome }): ReactElement {
  const [name, setName] = useState<string>();
  const [replaces, setReplaces] = useState(false);
  const keeping = useTask();
  const { source = "" } = useStore(calculation);
  const saved = name === undefined ? undefined : mapOf(textOf(source));
  const keep = async (): Promise<void> => {
    if (saved && replaces) {
      const heading = mapping(entriesOf(saved).filter(({ key }) => OF_THE_FILE.includes(key.text)));
      const example = await withFilesOf(source, saved, exampleOf(heading, tree, outcome, saved));
      changeExample({ file: source, tree: saved }, example);
    } else {
      const heading = toTree({
        name: name?.trim(),
        note: t("keptNote"),
        rulebook: "..",
      }) as Mapping;
      writeDraft(freeName(name ?? "", "cases/"), yamlOf(exampleOf(heading, tree, outcome)));
    }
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
          ready={!keeping.busy && ((saved && replaces) || name.trim() !== "")}
          onSubmit={() => keeping.run(keep)}
          onClose={() => setName(undefined)}
        >
          <p className="soft">{t("keepLead")}</p>
          {!(saved && replaces) && (
            <Input label={t("exampleName")} value={name} onChange={setName} />
          )}
          {saved && (
            <Tick
              label={review("replaceExample", { name: say(labelAt(saved, "name")) || source })}
              checked={replaces}
              onChange={setReplaces}
            />
          )}
          <Diagnostics of={keeping.errors} />
        </Dialog>
      )}
    </>
  );
}
