import {
  child,
  compact,
  type Mapping,
  toPlain,
  toTree,
  unpackTree,
  withChild,
} from "@vigencia/dsl";
import { withoutBlanks } from "@vigencia/runtime";
import type { BatchRequest } from "@vigencia/server";
import type { ReactElement, ReactNode } from "react";
import { caseFile } from "../calculate/downloads.js";
import { download } from "../parts/browser/download.js";
import { Notice } from "../parts/notices/notices.js";
import { areAlike, forgetLayout, savedLayouts } from "./choices.js";
import { t } from "./messages.js";
import { currentOwner, type Session, setSession } from "./session.js";

/** What a request leaves in its case's `columns`. */
interface OwnColumns {
  readonly map?: Readonly<Record<string, string>>;
  readonly ignore?: string | readonly string[];
  readonly constant?: string | readonly string[];
  readonly sheet?: string;
}

/** The request's case, with all that it says of the file under `columns`. */
function caseWithColumns(request: BatchRequest): Mapping {
  const tree = unpackTree(request.case) as Mapping;
  const own = toPlain(child(tree, "columns") ?? toTree({})) as OwnColumns;
  const { sheet = own.sheet, locale, account, values = {}, against } = request;
  const mapped = Object.entries(own.map ?? {}).filter(([, each]) => !request.ignore.includes(each));
  const ignored = [own.ignore ?? []].flat().filter((each) => each !== "rest");
  const parts = {
    map: { ...Object.fromEntries(mapped), ...request.map },
    ignore: [...new Set([...ignored, ...request.ignore]), ...(request.ignoreRest ? ["rest"] : [])],
    values,
    against,
  };
  const filled = Object.entries(parts).filter(([, part]) => Object.keys(part).length > 0);
  const single = compact({ sheet, locale, account, constant: own.constant });
  const columns = toTree({ ...single, ...Object.fromEntries(filled) });
  return withChild(withoutBlanks(tree), "columns", columns);
}

/** A case has no place for a tolerance, so the file says which flag gives it. */
function downloadCase({ name }: Session, request: BatchRequest): void {
  const { tolerance } = request;
  const note = tolerance ? `# ${t("toleranceFlag", { tolerance })}\n` : "";
  const stem = name.replace(/\.\w+$/, "");
  download(`${stem}-${t("suffix.case")}.yaml`, note + caseFile(caseWithColumns(request)));
}

/** Choices that were only recalled leave the form too. */
function forget(opened: Session): void {
  forgetLayout(currentOwner(), opened.headings);
  const choices = opened.isRecalled ? {} : opened.choices;
  setSession(currentOwner(), { ...opened, choices, isRecalled: false });
}

const ForgetButton = ({ opened }: { opened: Session }): ReactElement => (
  <button type="button" className="quiet" onClick={() => forget(opened)}>
    {t("forget")}
  </button>
);

/** Says that a file was given the choices for an earlier one. */
export function RecalledChoices({ opened }: { opened: Session }): ReactNode {
  return (
    opened.isRecalled && (
      <Notice tone="info">
        {t("recalled")} <ForgetButton opened={opened} />
      </Notice>
    )
  );
}

/** What becomes of the choices: the browser keeps them, and a case file can. */
export function SavedChoices(props: { opened: Session; request: BatchRequest }): ReactElement {
  const { opened, request } = props;
  const isSaved = savedLayouts(currentOwner()).some(({ headings }) =>
    areAlike(headings, opened.headings),
  );
  return (
    <p className="hint">
      {t(isSaved ? "saved" : "willBeSaved")}{" "}
      {isSaved && !opened.isRecalled && <ForgetButton opened={opened} />}{" "}
      <button type="button" className="quiet" onClick={() => downloadCase(opened, request)}>
        {t("downloadCase")}
      </button>
    </p>
  );
}
