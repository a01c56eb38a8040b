import { type ReactElement, useEffect, useState } from "react";
import { Assumed } from "../calculate/assumptions.js";
import { CasePicker } from "../calculate/case-picker.js";
import { Wanted } from "../calculate/wanted.js";
import { FileButton, Input, Switch } from "../parts/controls/fields.js";
import { useTask } from "../parts/browser/hooks.js";
import { Diagnostics, Notice, placeInFile } from "../parts/notices/notices.js";
import { goTo, linkTo, route } from "../state/route.js";
import { useStore } from "../state/store.js";
import { runExample } from "./example.js";
import { FileSteps } from "./file-steps.js";
import { t } from "./messages.js";
import { closeFile, isWorkbook, openFile } from "./opening.js";
import "./recalculate.css";
import { type Session, session, updateSession } from "./session.js";
import { SharedDate, SharedValues } from "./shared.js";
import { useSubject } from "./subject.js";

function SheetForm({ path, sheet }: { path: string; sheet: string }): ReactElement {
  const [typed, setTyped] = useState(sheet);
  return (
    <form
      className="row bottom"
      onSubmit={(event) => {
        event.preventDefault();
        updateSession(path, () => ({ sheet: typed.trim() }));
      }}
    >
      <Input label={t("sheet")} value={typed} onChange={setTyped} />
      <button>{t("readSheet")}</button>
    </form>
  );
}

function DropZone({ opened }: { opened?: Session }): ReactElement {
  const [over, setOver] = useState(false);
  const reading = useTask();
  const open = (file: File | undefined): void => file && reading.run(() => openFile(file));
  return (
    <>
      {opened && !opened.path && <Notice tone="caution">{t("lost", { name: opened.name })}</Notice>}
      <div
        className={over ? "drop over" : "drop"}
        onDragLeave={() => setOver(false)}
        onDragOver={(event) => (event.preventDefault(), setOver(true))}
        onDrop={(event) => (
          event.preventDefault(),
          setOver(false),
          open(event.dataTransfer.files[0])
        )}
      >
        <p role="status">
          {reading.busy ? t("reading") : opened?.path ? <b>{opened.name}</b> : t("drop")}
        </p>
        <FileButton label={t(opened?.path ? "chooseAnother" : "choose")} onFile={open} />
        {opened && (
          <button type="button" className="quiet" onClick={() => closeFile(opened)}>
            {t("closeFile")}
          </button>
        )}
      </div>
      <Diagnostics of={reading.errors} more={placeInFile} />
      {opened?.path && isWorkbook(opened.name) && (
        <SheetForm key={opened.path} path={opened.path} sheet={opened.sheet} />
      )}
    </>
  );
}

export function Recalculate(): ReactElement {
  const opened = useStore(session);
  const subject = useSubject();
  const { compares, isSubmitted, changes, graph } = subject;
  const [, asked] = useStore(route);
  const sampling = useTask();
  useEffect(() => {
    if (asked !== "example") return;
    // Or a reload, or going back, would put the example in place of the user's own file.
    location.replace(linkTo("recalculate"));
    sampling.run(runExample);
  }, [asked]);
  if (!graph)
    return (
      <>
        <h1>{t("title.cost")}</h1>
        <Notice tone="caution">
          {t("submittedGone")} <a href={linkTo("review")}>{t("toReview")}</a>
        </Notice>
      </>
    );
  return (
    <>
      <div className="row">
        <div className="titled">
          <h1>{t(compares ? "title.cost" : "title")}</h1>
          <p className="soft">{t(compares ? "lead.cost" : "lead")}</p>
        </div>
        <Switch
          label={t("task")}
          value={compares ? "cost" : "audit"}
          choices={[
            ["audit", t("task.audit")],
            ["cost", t("task.cost")],
          ]}
          onChange={(task) => goTo("recalculate", task)}
        />
      </div>
      {isSubmitted && <Notice tone="info">{t("ofSubmitted")}</Notice>}
      {compares && changes.length === 0 && <Notice tone="caution">{t("noDraft")}</Notice>}
      {sampling.busy && !opened?.run && <p role="status">{t("reading")}</p>}
      <Diagnostics of={sampling.errors} more={placeInFile} />
      <div className="columns halves">
        <section className="card stack tight">
          <h2>{t("step.shared")}</h2>
          <CasePicker periodIsShown />
          {compares && <SharedDate />}
          <p className="hint">
            <SharedValues /> <a href={linkTo("calculate")}>{t("changeShared")}</a>
          </p>
          <Wanted />
          <Assumed />
        </section>
        <section className="card stack tight">
          <h2>{t("step.file")}</h2>
          <DropZone opened={opened} />
        </section>
      </div>
      {opened?.path && (
        <FileSteps
          key={opened.path}
          opened={opened}
          path={opened.path}
          subject={{ ...subject, graph }}
        />
      )}
    </>
  );
}
