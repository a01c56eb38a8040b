import type { DecimalMark } from "@vigencia/dsl";
import { type ReactElement, type ReactNode, useState } from "react";
import { Dialog } from "../parts/controls/dialog.js";
import { Select } from "../parts/controls/fields.js";
import { Readings } from "../parts/controls/number-input.js";
import { language } from "../state/language.js";
import type { Cells } from "./clipboard.js";
import { t } from "./messages.js";
import { allInReadersNotation, isSettled, type Survey, surveyOf } from "./notation.js";

/** How a number such as `1.500` is read with a decimal mark. */
const readingOf = (number: string, decimal: DecimalMark): string =>
  number.includes(decimal)
    ? t("asDecimal", { number, whole: number.split(decimal)[0]! })
    : t("asThousands", { number, plain: number.replace(/\D/, "") });

/** The decimal mark that makes such a number whole, and then the one that makes it a fraction. */
const marksOf = (number: string): DecimalMark[] => (number.includes(",") ? [".", ","] : [",", "."]);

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
          onChange={(mark) => onChange({ ...survey, decimal: (mark as DecimalMark) || undefined })}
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
  /** For a cell that was typed, whose dates are day first. */
  readonly enter: (cells: Cells) => void;
  /** The question, how a doubtful number was read, or why the cells were refused. */
  readonly said: ReactNode;
}

type Take = (cells: Cells) => string | undefined;

interface Question {
  readonly cells: Cells;
  readonly survey: Survey;
  readonly isTyped: boolean;
  /** As it was when the cells came: Enter moves the selection on while the question is open. */
  readonly take: Take;
}

/** Hands cells to `take` in the reader's notation, once nothing in them is in doubt. `take` may return why it refuses them. */
export function usePasting(take: Take): Pasting {
  const [asked, setAsked] = useState<Question>();
  const [note, setNote] = useState<{ text: string; refused: boolean }>();
  const finish = ({ cells, take: write }: Question, survey: Survey): void => {
    const refusal = write(allInReadersNotation(cells, survey, language.get()));
    const text = refusal ?? (survey.number && `${readingOf(survey.number, survey.decimal!)}.`);
    setNote(text ? { text, refused: refusal !== undefined } : undefined);
    setAsked(undefined);
  };
  const begin = (cells: Cells, survey: Survey, isTyped: boolean): void => {
    const question = { cells, survey, isTyped, take };
    if (isSettled(survey)) finish(question, survey);
    else setAsked(question);
  };
  const number = asked?.isTyped ? asked.survey.number : undefined;
  return {
    paste: (cells) => begin(cells, surveyOf(cells), false),
    enter: (cells) => begin(cells, { ...surveyOf(cells), first: "day" }, true),
    said: (
      <>
        {note && (
          <p role="alert" className={note.refused ? "fault-text" : "caution-text"}>
            {note.text}
          </p>
        )}
        {asked && number && (
          <Dialog title={t("whichNumber", { number })} onClose={() => setAsked(undefined)}>
            <Readings
              number={number}
              onPick={(reading) =>
                finish(asked, { ...asked.survey, decimal: marksOf(number)[reading] })
              }
            />
          </Dialog>
        )}
        {asked && !number && (
          <Dialog
            title={t("doubtTitle")}
            action={t("paste")}
            ready={isSettled(asked.survey)}
            onSubmit={() => finish(asked, asked.survey)}
            onClose={() => setAsked(undefined)}
          >
            <Doubts survey={asked.survey} onChange={(survey) => setAsked({ ...asked, survey })} />
          </Dialog>
        )}
      </>
    ),
  };
}
