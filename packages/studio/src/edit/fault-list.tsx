import type { ReactElement } from "react";
import { Diagnostics, worded } from "../parts/notices/notices.js";
import { textOf } from "../state/draft.js";
import { linkTo } from "../state/route.js";
import { draftVoice } from "../state/voice.js";
import type { Fault } from "./faults.js";
import { t } from "./messages.js";

/** The rulebook's faults, each with a link to the form that it is in. */
export function FaultList({ faults }: { faults: readonly Fault[] }): ReactElement {
  const voice = draftVoice();
  const link = (_: unknown, index: number): ReactElement | undefined => {
    const { file, path } = faults[index]!;
    const place =
      (path[0] === "inputs" || path[0] === "rules") && path.length > 1
        ? path.slice(0, 2).map(String)
        : [];
    // A file that is not loaded has no form.
    return file && textOf(file) !== undefined ? (
      <a className="small" href={linkTo("edit", file, ...place)}>
        {t("goTo", {
          place: [place[1] && voice.title(place[1]), file].filter(Boolean).join(" · "),
        })}
      </a>
    ) : undefined;
  };
  return (
    <Diagnostics of={worded(faults.map(({ problem }) => problem))} more={link} voice={voice} />
  );
}
