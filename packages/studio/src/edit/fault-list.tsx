import { isSpan, readYaml, RULEBOOK_FILE, scalarAt, toTree } from "@vigencia/dsl";
import type { ReactElement } from "react";
import { t as common } from "../parts/messages.js";
import { Diagnostics, worded } from "../parts/notices/notices.js";
import { textOf, writeDraft } from "../state/draft.js";
import { linkTo } from "../state/route.js";
import { draftVoice } from "../state/voice.js";
import { editYaml } from "../yaml/edit.js";
import { type Fault, isDrafted, mendedText } from "./faults.js";
import { t } from "./messages.js";

/** A link to the form that a fault is in, and a button for the change that its advice names. */
function Remedies({ fault }: { fault: Fault }): ReactElement | null {
  const { problem, file, path } = fault;
  const text = file && textOf(file);
  // A file that is not loaded has no form.
  if (!file || text === undefined) return null;
  // A rank between two resolutions is set in the heading of one.
  const isOfRule =
    (path[0] === "inputs" || path[0] === "rules") && path.length > 1 && !isOfRank(fault);
  const place = isOfRule ? path.slice(0, 2).map(String) : [];
  const owner =
    file === RULEBOOK_FILE
      ? t("settings")
      : (scalarAt(readYaml({ name: file, text }, []), "id")?.text ?? file);
  const title = [place[1] && draftVoice().title(place[1]), owner].filter(Boolean).join(" · ");
  // The fault's place is in the text that was compiled, which typing may have left behind.
  const isCurrent = problem.at && isSpan(problem.at) && problem.at.source.text === text;
  const mended = isCurrent && isDrafted(file) ? mendedText(fault) : undefined;
  const mend = (): void =>
    writeDraft(file, editYaml(text, path, { kind: "set", value: toTree(mended) }));
  return (
    <div className="row close">
      {mended !== undefined && (
        <button type="button" className="edits" onClick={mend}>
          {common("mend")}
        </button>
      )}
      <a className="small" href={linkTo("edit", file, ...place)}>
        {t("goTo", { place: title })}
      </a>
    </div>
  );
}

const isOfRank = ({ problem, path }: Fault): boolean =>
  problem.code === "conflict" && path.length === 2 && /`yields_to`/.test(problem.help?.en ?? "");

/** The rulebook's faults, each with the way to mend it. */
export function FaultList({ faults }: { faults: readonly Fault[] }): ReactElement {
  return (
    <Diagnostics
      of={worded(faults.map(({ problem }) => problem))}
      more={(_, index) => <Remedies fault={faults[index]!} />}
      voice={draftVoice()}
    />
  );
}
