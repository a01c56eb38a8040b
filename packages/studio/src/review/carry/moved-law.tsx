import { scalarAt } from "@vigencia/dsl";
import { isSameTree } from "@vigencia/runtime";
import { type ReactElement, useMemo, useState } from "react";
import { t as editor } from "../../edit/messages.js";
import { Input } from "../../parts/controls/fields.js";
import { Table } from "../../parts/controls/table.js";
import { Notice } from "../../parts/notices/notices.js";
import { draft, type DraftFile, setDraft, withPremises } from "../../state/draft.js";
import { isStale } from "../../state/premises.js";
import { checkDraft, rules } from "../../state/rules.js";
import { useStore } from "../../state/store.js";
import { draftVoice } from "../../state/voice.js";
import { t } from "../messages.js";
import { sayPlace, saySource } from "../value-words.js";
import { ChangedValues, MOST_VALUES, Unlisted, Value } from "../values.js";
import { type Carried, carry, type Choices, needsNumber } from "./carry.js";
import type { Difference, Winner } from "./merge.js";
import { mapOf } from "./rewrite.js";

interface Choosing {
  winners: Choices["winners"];
  /** Absent for someone who only looks. */
  onChoose?: (clash: string, winner: Winner) => void;
}

function Outcome({ of, winners, onChoose }: Choosing & { of: Difference }): ReactElement {
  const { clash, path, merged } = of;
  if (clash === undefined) return <Value of={merged} at={path} />;
  if (!onChoose) return <span className="fault-text">{t("authorChooses")}</span>;
  return (
    <div role="radiogroup" aria-label={sayPlace(path)}>
      {(["now", "mine"] as const).map((winner) => (
        <label key={winner} className="tick">
          <input
            type="radio"
            name={clash}
            checked={winners.get(clash) === winner}
            onChange={() => onChoose(clash, winner)}
          />
          {t(`keep.${winner}`)}
        </label>
      ))}
    </div>
  );
}

function Comparison({ carried, ...choosing }: Choosing & { carried: Carried }): ReactElement {
  const { news, differences, context } = carried;
  // Every clash is listed, since each needs a choice.
  const shown = differences.filter(({ clash }, index) => clash || index < MOST_VALUES);
  const draftHeading = t(choosing.onChoose ? "yourDraft" : "theDraft");
  const sides = [t("before"), t("now"), draftHeading, t("carried")];
  return (
    <>
      <ul>
        {news.map(({ kind, id, name, day = "" }, index) => (
          <li key={index}>
            {t(`news.${kind}`, {
              id: saySource(id),
              day,
              name: name ? draftVoice().title(name) : "",
            })}
          </li>
        ))}
      </ul>
      {shown.length > 0 && (
        <Table
          className="values sides"
          label={t("movedValues")}
          head={[t("what"), ...sides]}
          rows={shown.map((each) => {
            const { path, before, now, mine } = each;
            const cells = [
              <Value of={before} at={path} />,
              <Value of={now} at={path} isNew={!isSameTree(before, now)} />,
              <Value of={mine} at={path} isNew={!isSameTree(before, mine)} />,
              <Outcome of={each} {...choosing} />,
            ];
            return [
              sayPlace(path),
              ...cells.map((cell, index) => (
                <>
                  <span className="own-heading soft">{sides[index]}</span>
                  {cell}
                </>
              )),
            ];
          })}
        />
      )}
      <Unlisted count={differences.length - shown.length} />
      {context.length > 0 && (
        <ChangedValues label={t("movedElsewhere")} after={t("now")} rows={context} />
      )}
    </>
  );
}

interface Props {
  files: readonly DraftFile[];
  /** Set for a submitted draft, which can no longer be changed. */
  submitted?: boolean;
}

/** What has changed under a draft since it began, and the button that carries it over. */
export function MovedLaw({ files, submitted }: Props): ReactElement | null {
  const { saved } = useStore(rules);
  const [winners, setWinners] = useState<Choices["winners"]>(new Map());
  const [numbers, setNumbers] = useState<ReadonlyMap<string, string>>(new Map());
  const stale = files.filter(isStale);
  const plans = useMemo(
    () =>
      stale.map((file) => ({
        file,
        carried: carry(file, { winners, number: numbers.get(file.name) ?? "" }),
      })),
    [files, stale.length, saved, winners, numbers],
  );
  if (plans.length === 0) return null;
  const undecided = plans
    .flatMap(({ carried }) => carried.differences)
    .filter(({ clash }) => clash !== undefined && !winners.has(clash)).length;
  const carryOver = (): void => {
    const next = draft.get().flatMap((file) => {
      const plan = plans.find((each) => each.file === file);
      return plan ? (plan.carried.file ?? []) : file;
    });
    setDraft(next.map(withPremises));
    checkDraft();
  };
  const choose = (clash: string, winner: Winner): void =>
    setWinners(new Map([...winners, [clash, winner]]));
  return (
    <section className="card stack tight moved">
      <h2>{t("moved")}</h2>
      {!submitted && <Notice tone="fault">{t("movedLead")}</Notice>}
      {plans.map(({ file, carried }) => {
        const id = scalarAt(mapOf(file.text), "id")?.text ?? file.name;
        const number = numbers.get(file.name) ?? "";
        return (
          <div key={file.name} className="stack tight">
            {files.length > 1 && <h3>{saySource(id)}</h3>}
            <Comparison
              carried={carried}
              winners={winners}
              onChoose={submitted ? undefined : choose}
            />
            {needsNumber(file) && <p>{t("numberTaken", { id })}</p>}
            {needsNumber(file) && !submitted && (
              <Input
                label={t("newNumber")}
                value={number}
                faults={carried.obstacle && number.trim() ? [editor("idTaken")] : []}
                onChange={(typed) => setNumbers(new Map([...numbers, [file.name, typed]]))}
              />
            )}
            {carried.obstacle === "unreadable" && <p className="fault-text">{t("cannotCarry")}</p>}
            {!carried.file && <p>{t("nothingLeft")}</p>}
          </div>
        );
      })}
      {!submitted && (
        <div className="row">
          <button
            type="button"
            className="primary"
            disabled={undecided > 0 || plans.some(({ carried }) => carried.obstacle)}
            onClick={carryOver}
          >
            {t("carryOver")}
          </button>
          {undecided > 0 && <p className="soft">{t("chooseFirst", { count: undecided })}</p>}
        </div>
      )}
    </section>
  );
}
