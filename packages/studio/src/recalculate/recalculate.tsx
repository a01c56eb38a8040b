import { type ReactElement, useEffect, useRef, useState } from "react";
import { Assumed, AssumeButton } from "../calculate/assumptions.js";
import { CasePicker } from "../calculate/case-picker.js";
import { Wanted } from "../calculate/wanted.js";
import { FileButton, Input, Switch } from "../parts/controls/fields.js";
import { useTask } from "../parts/browser/hooks.js";
import { Diagnostics, Notice, placeInFile } from "../parts/notices/notices.js";
import { calculation } from "../state/calculation.js";
import { goTo, linkTo, route } from "../state/route.js";
import { useStore } from "../state/store.js";
import { ColumnMatcher } from "./columns.js";
import { runExample } from "./example.js";
import { t } from "./messages.js";
import { BatchOutcome, figure } from "./outcome.js";
import "./recalculate.css";
import {
  configure,
  openFile,
  readColumns,
  runAgain,
  type Session,
  session,
  stopJob,
} from "./session.js";
import { SharedDate, SharedValues } from "./shared.js";
import { useSubject } from "./subject.js";

function DropZone({ opened }: { opened?: Session }): ReactElement {
  const [[over, setOver], reading] = [useState(false), useTask()];
  const open = (file: File | undefined): void => file && reading.run(() => openFile(file));
  return (
    <>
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
          {reading.busy ? t("reading") : opened ? <b>{opened.name}</b> : t("drop")}
        </p>
        <FileButton label={t(opened ? "chooseAnother" : "choose")} onFile={open} />
      </div>
      <Diagnostics of={reading.errors} more={placeInFile} />
      {opened && /\.(?:xlsx?|ods)$/i.test(opened.name) && (
        <form
          className="row bottom"
          onSubmit={(event) => (event.preventDefault(), reading.run(readColumns))}
        >
          <Input
            label={t("sheet")}
            value={opened.sheet}
            onChange={(sheet) => configure({ sheet, columns: undefined })}
          />
          <button>{t("readSheet")}</button>
        </form>
      )}
    </>
  );
}

function Progress({ opened }: { opened: Session }): ReactElement {
  const { graph } = useSubject();
  const stopping = useTask();
  const job = opened.job!;
  const card = useRef<HTMLElement>(null);
  useEffect(
    () =>
      void card.current?.scrollIntoView({ block: job.state === "running" ? "nearest" : "start" }),
    [job.state],
  );
  const { tree } = useStore(calculation);

  return (
    <section className="card stack tight" ref={card}>
      <h2>{t("step.result")}</h2>
      {(opened.side!.graph !== graph || opened.side!.shared !== tree) && (
        <Notice tone="caution">{t("stale")}</Notice>
      )}
      {job.state === "running" && (
        <div className="row fill">
          <progress aria-label={t("progress")} value={job.done} />
          <span>{t("rowsDone", { count: figure(job.rows) })}</span>
          <button type="button" onClick={() => stopping.run(stopJob)}>
            {t("stop")}
          </button>
        </div>
      )}
      {job.state === "failed" && (
        <Diagnostics
          typed
          of={job.errors}
          more={(each) => (
            <>
              {placeInFile(each)}
              <AssumeButton of={each} then={runAgain} />
            </>
          )}
        />
      )}
      {job.state === "done" && <BatchOutcome session={opened} job={job} />}
    </section>
  );
}

export function Recalculate(): ReactElement {
  const opened = useStore(session);
  const { compares, isSubmitted, changes, graph } = useSubject();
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
      {sampling.busy && !opened?.job && <p role="status">{t("reading")}</p>}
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
          <Assumed then={() => configure({})} />
        </section>
        <section className="card stack tight">
          <h2>{t("step.file")}</h2>
          <DropZone opened={opened} />
        </section>
      </div>
      {opened?.columns && (
        <section className="card stack tight">
          <h2>{t("step.columns")}</h2>
          <ColumnMatcher session={opened} columns={opened.columns} />
        </section>
      )}
      {opened?.job && opened.side!.compares === compares && <Progress opened={opened} />}
    </>
  );
}
