import { type ReactElement, type ReactNode, useState } from "react";
import { Dialog } from "../parts/controls/dialog.js";
import { Select } from "../parts/controls/fields.js";
import { language } from "../state/language.js";
import type { Cells } from "./clipboard.js";
import { t } from "./messages.js";
import {
  allInReadersNotation,
  isSettled,
  type Mark,
  markOf,
  type Survey,
  surveyOf,
} from "./notation.js";

/** How a number such as `1.500` is read with a decimal mark. */
export const readingOf = (number: string, decimal: Mark): string =>
  number.includes(decimal)
    ? t("asDecimal", { number, whole: number.split(decimal)[0]! })
    : t("asThousands", { number, plain: number.replace(/\D/, "") });

/** Asks how to read what a block leaves in doubt. No answer is picked beforehand. */
export function Doubts({
  survey,
  onChange,
}: {
  survey: Survey;
  onChange: (survey: Survey) => void;
}): ReactElement {
  const { number, date, decimal = "", first = "" } = survey;
  return (
    <>
      {number && (
        <Select
          label={t("whichNumber", { number })}
          hint={t("forAll")}
          value={decimal}
          onChange={(mark) => onChange({ ...survey, decimal: (mark as Mark) || undefined })}
          choices={[
            ["", "—"],
            ...([",", "."] as const).map((mark) => [mark, readingOf(number, mark)] as const),
          ]}
        />
      )}
      {date && (
        <Select
          label={t("whichDate", { date })}
          hint={t("forAll")}
          value={first}
          onChange={(part) => onChange({ ...survey, first: (part as "day") || undefined })}
          choices={[
            ["", "—"],
            ["day", t("dayFirst")],
            ["month", t("monthFirst")],
          ]}
        />
      )}
    </>
  );
}

interface Pasting {
  readonly paste: (cells: Cells) => void;
  /** For cells that were typed, and so are in the reader's own notation. */
  readonly enter: (cells: Cells) => void;
  /** The question, how a doubtful number was read, or why the cells were refused. */
  readonly said: ReactNode;
}

/** Hands cells to `take` in the reader's notation, once nothing in them is in doubt. `take` may return why it refuses them. */
export function usePasting(take: (cells: Cells) => string | undefined): Pasting {
  const [asked, setAsked] = useState<{ cells: Cells; survey: Survey }>();
  const [note, setNote] = useState<{ text: string; refused: boolean }>();
  const finish = (cells: Cells, survey: Survey): void => {
    const refusal = take(allInReadersNotation(cells, survey, language.get()));
    const text = refusal ?? (survey.number && `${readingOf(survey.number, survey.decimal!)}.`);
    setNote(text ? { text, refused: refusal !== undefined } : undefined);
    setAsked(undefined);
  };
  return {
    paste(cells) {
      const survey = surveyOf(cells);
      if (isSettled(survey)) finish(cells, survey);
      else setAsked({ cells, survey });
    },
    enter: (cells) => finish(cells, { ...surveyOf(cells), decimal: markOf(language.get()) }),
    said: (
      <>
        {note && (
          <p role="alert" className={note.refused ? "fault-text" : "caution-text"}>
            {note.text}
          </p>
        )}
        {asked && (
          <Dialog
            title={t("doubtTitle")}
            action={t("paste")}
            ready={isSettled(asked.survey)}
            onSubmit={() => finish(asked.cells, asked.survey)}
            onClose={() => setAsked(undefined)}
          >
            <Doubts survey={asked.survey} onChange={(survey) => setAsked({ ...asked, survey })} />
          </Dialog>
        )}
      </>
    ),
  };
}
