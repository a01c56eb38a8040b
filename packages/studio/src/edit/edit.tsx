import { RULEBOOK_FILE } from "@vigencia/dsl";
import { type ReactElement, useMemo } from "react";
import { Chip, Notice } from "../parts/notices/notices.js";
import { draft, isExtended, textOf, workspace } from "../state/draft.js";
import { linkTo, route } from "../state/route.js";
import { rules } from "../state/rules.js";
import { useStore } from "../state/store.js";
import { AmendButton } from "./amend.js";
import "./edit.css";
import { FaultList } from "./fault-list.js";
import { type Fault, faultsOf } from "./faults.js";
import { FileEditor } from "./file.js";
import { t } from "./messages.js";
import { NewRulebookButton } from "./new-rulebook.js";
import "./undo.js";

function Start({ faults }: { faults: readonly Fault[] }): ReactElement {
  const files = useStore(draft);
  const way = (
    key: "amend" | "correct" | "newResolution" | "settings" | "examples" | "newRulebook",
    action: ReactElement,
  ): ReactElement => (
    <section className="card way">
      <h2>{t(key)}</h2>
      <p className="soft">{t(`way.${key}`)}</p>
      <div>{action}</div>
    </section>
  );
  return (
    <>
      <div>
        <h1>{t("editTitle")}</h1>
        <p className="soft">{t("editLead")}</p>
      </div>
      <FaultList faults={faults} />
      {files.length > 0 && (
        <section className="card stack tight">
          <h2>{t("yourDraft")}</h2>
          <ul className="plain">
            {files.map(({ name, base, corrects }) => (
              <li key={name}>
                <a href={linkTo("edit", name)}>{name}</a>{" "}
                <Chip>
                  {t(corrects ? "isCorrection" : base === undefined ? "isNew" : "isInPlace")}
                </Chip>
              </li>
            ))}
          </ul>
          <div>
            <a className="button primary" href={linkTo("review")}>
              {t("seeImpact")}
            </a>
          </div>
        </section>
      )}
      <div className="columns ways">
        {way(
          "amend",
          <a className="button" href={linkTo("rules")}>
            {t("findRule")}
          </a>,
        )}
        {way(
          "correct",
          <a className="button" href={linkTo("timeline")}>
            {t("findResolution")}
          </a>,
        )}
        {way("newResolution", <AmendButton />)}
        {way(
          "settings",
          <a className="button" href={linkTo("edit", RULEBOOK_FILE)}>
            {t("openSettings")}
          </a>,
        )}
        {way(
          "examples",
          <a className="button" href={linkTo("review", "examples")}>
            {t("seeExamples")}
          </a>,
        )}
        {way("newRulebook", <NewRulebookButton />)}
      </div>
    </>
  );
}

export function Edit(): ReactElement {
  const [[, file = ""], { problems, doubts, saved }, files] = [
    useStore(route),
    useStore(rules),
    useStore(draft),
  ];
  useStore(workspace);
  const faults = useMemo(() => faultsOf([...problems, ...doubts]), [problems, doubts]);
  // A saved resolution is history. It opens here only to mend a rulebook that does not load, or a doubt of its own.
  const isFaulty = !saved || faults.some((fault) => fault.file === file);
  const editable = file === RULEBOOK_FILE || isFaulty || files.some(({ name }) => name === file);
  if (isExtended(file))
    return (
      <>
        <Notice tone="info">{t("extendedFile", { file })}</Notice>
        <Start faults={faults} />
      </>
    );
  const text = editable ? textOf(file) : undefined;
  return typeof text === "string" ? (
    <FileEditor key={file} file={file} text={text} faults={faults} />
  ) : (
    <Start faults={faults} />
  );
}
