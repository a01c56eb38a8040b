import { child, scalarAt } from "@vigencia/dsl";
import { type ReactElement, useState } from "react";
import { asQuestion, fetchCase } from "../../calculate/cases.js";
import { useTask } from "../../parts/browser/hooks.js";
import { Dialog } from "../../parts/controls/dialog.js";
import { Table } from "../../parts/controls/table.js";
import { Chip, Diagnostics } from "../../parts/notices/notices.js";
import { replaceCalculation, without } from "../../state/calculation.js";
import { discardDraft, draft } from "../../state/draft.js";
import { goTo, linkTo } from "../../state/route.js";
import { rules } from "../../state/rules.js";
import { useStore } from "../../state/store.js";
import { t } from "../messages.js";
import { Value } from "../values.js";
import { namesFiles } from "./expected.js";
import { ExampleForm } from "./form.js";
import { EXAMPLES, nameOf, removeExample, type SavedExample, useSavedExamples } from "./saved.js";

async function openInCalculate({ file, tree }: SavedExample): Promise<void> {
  const opened = namesFiles(tree)
    ? await fetchCase(file)
    : asQuestion(without(tree, ["rulebook", "examples"]));
  replaceCalculation({ tree: opened, source: file });
  goTo("calculate");
}

export function ExampleButtons({ of: example }: { of: SavedExample }): ReactElement {
  const [asking, setAsking] = useState<"change" | "remove">();
  const opening = useTask();
  const { graph } = useStore(rules);
  const { file, index, resolution, drafted } = example;
  const name = nameOf(example) || file;
  const close = (): void => setAsking(undefined);
  const remove = (): void => {
    close();
    removeExample(example);
  };
  if (drafted?.removed)
    return (
      <button type="button" className="edits" onClick={() => discardDraft(file)}>
        {t("restore")}
      </button>
    );
  return (
    <div className="row close edits">
      <button
        type="button"
        aria-label={t("changeExample", { name })}
        disabled={!graph || example.tree.entries.size === 0}
        onClick={() => setAsking("change")}
      >
        {t("change")}
      </button>
      <button
        type="button"
        aria-label={t("removeExample", { name })}
        onClick={() => (resolution ? setAsking("remove") : remove())}
      >
        {t("remove")}
      </button>
      {index === undefined && (
        <button
          type="button"
          className="quiet"
          onClick={() => opening.run(() => openInCalculate(example))}
        >
          {t("openExample")}
        </button>
      )}
      <Diagnostics of={opening.errors} />
      {asking === "change" && <ExampleForm of={example} onClose={close} />}
      {asking === "remove" && resolution && (
        <Dialog
          title={t("removeExample", { name })}
          action={t("intoDraft")}
          onSubmit={remove}
          onClose={close}
        >
          <p>{t("inResolution", { id: resolution.id })}</p>
        </Dialog>
      )}
    </div>
  );
}

export function ExamplesLink(): ReactElement {
  return (
    <p className="edits">
      <a href={linkTo("review", EXAMPLES)}>{t("manageExamples")}</a>
    </p>
  );
}

function Heading({ of: example }: { of: SavedExample }): ReactElement {
  const { file, tree, shared, drafted, index } = example;
  const on = (scalarAt(tree, "on") ?? scalarAt(shared, "on"))?.text;
  return (
    <>
      <span className="remark">{nameOf(example) || file}</span>{" "}
      {drafted && index === undefined && (
        <Chip tone={drafted.removed ? "fault" : "info"}>
          {t(drafted.removed ? "willGo" : "inDraft")}
        </Chip>
      )}
      <p className="small soft">{[on, file].filter(Boolean).join(" · ")}</p>
    </>
  );
}

/** The rulebook's own examples, as the draft leaves them. */
export function ExampleList(): ReactElement {
  const examples = useSavedExamples();
  const hasDraft = useStore(draft).length > 0;
  return (
    <>
      <div className="row">
        <div className="grow">
          <h1>{t("savedExamples")}</h1>
          <p className="soft">{t("savedExamplesLead")}</p>
        </div>
        {hasDraft && (
          <a className="button primary" href={linkTo("review")}>
            {t("toReview")}
          </a>
        )}
      </div>
      {examples.length === 0 ? (
        <p className="card soft">{t("noExamples")}</p>
      ) : (
        <div className="card">
          <Table
            label={t("savedExamples")}
            head={[t("example"), t("key.expect"), t("actions")]}
            rows={examples.map((example) => [
              <Heading of={example} />,
              child(example.tree, "expect") && (
                <Value of={child(example.tree, "expect")} at={[{ key: "expect" }]} />
              ),
              <ExampleButtons key={`${example.file} ${example.index}`} of={example} />,
            ])}
          />
        </div>
      )}
    </>
  );
}
