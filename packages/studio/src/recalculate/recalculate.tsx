import { type ReactElement, useState } from "react";
import { CasePicker } from "../calculate/case-picker.js";
import { Wanted } from "../calculate/wanted.js";
import { FileButton, Input } from "../parts/controls/fields.js";
import { useTask } from "../parts/browser/hooks.js";
import { Diagnostics, Notice, placeInFile } from "../parts/notices/notices.js";
import { calculation } from "../state/calculation.js";
import { linkTo } from "../state/route.js";
import { useGraph } from "../state/rules.js";
import { useStore } from "../state/store.js";
import { ColumnMatcher } from "./columns.js";
import { t } from "./messages.js";
import { BatchOutcome, figure } from "./outcome.js";
import "./recalculate.css";
import { configure, openFile, readColumns, type Session, session, stopJob } from "./session.js";
import { SharedValues } from "./shared.js";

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
  const [graph, stopping, job] = [useGraph(), useTask(), opened.job!];
  const { tree } = useStore(calculation);

  return (
    <section
      className="card stack tight"
      ref={(element) =>
        void (
          job.state === "running" &&
          job.rows === 0 &&
          element?.scrollIntoView({ block: "nearest" })
        )
      }
    >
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
      {job.state === "failed" && <Diagnostics of={job.errors} more={placeInFile} />}
      {job.state === "done" && <BatchOutcome session={opened} job={job} />}
    </section>
  );
}

export function Recalculate(): ReactElement {
  const opened = useStore(session);
  return (
    <>
      <div>
        <h1>{t("title")}</h1>
        <p className="soft">{t("lead")}</p>
      </div>
      <div className="columns halves">
        <section className="card stack tight">
          <h2>{t("step.shared")}</h2>
          <CasePicker />
          <p className="hint">
            <SharedValues /> <a href={linkTo("calculate")}>{t("changeShared")}</a>
          </p>
          <Wanted />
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
      {opened?.job && <Progress opened={opened} />}
    </>
  );
}
