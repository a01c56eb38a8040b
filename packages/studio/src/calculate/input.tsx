import {
  child,
  type Day,
  entriesOf,
  fieldsOf,
  formatDay,
  formatDays,
  type Grain,
  includes,
  itemsOf,
  mapping,
  type Mapping,
  type Name,
  parseDay,
  parsePeriod,
  periodAt,
  positionOf,
  scalar,
  type Tree,
  withChild,
} from "@vigencia/dsl";
import type { Asked } from "@vigencia/runtime";
import { type ReactElement, useState } from "react";
import { Title } from "../parts/law/law.js";
import { Sentence } from "../parts/notices/notices.js";
import { today } from "../parts/browser/today.js";
import { withEntry } from "../state/calculation.js";
import { currentVoice } from "../state/voice.js";
import { DataDialog } from "./data-dialog.js";
import { Series, TableRows } from "./many-values.js";
import { t } from "./messages.js";
import { ValueField } from "./value.js";

/** More values than this are shown by their count and their file. */
const MOST_ROWS = 24;

/** Where a value that is typed in the form is said to be written. */
export const placeOfInput = (name: string): string => `case.inputs.${name}`;
export const fileOf = (tree: Tree | undefined): string =>
  tree?.at ? positionOf(tree.at).file.replace(/^.*\//, "") : "";

export const withoutInputs = (tree: Mapping, names: readonly string[]): Mapping =>
  names.reduce((rest, name) => withEntry(rest, "inputs", name, undefined), tree);

interface Props {
  name: Name;
  asked?: Asked;
  /** Whether its value is an example's, which nobody typed. */
  lent?: boolean;
  /** Whether it stands among the bill's figures, though the run has no use for it. */
  isIdle?: boolean;
  value: Tree | undefined;
  faults: readonly string[];
  onChange: (value: Tree | undefined) => void;
}

function neededFor(days: readonly Day[], grain: Grain): string {
  const periods = formatDays(days, grain);
  if (periods.split(",").length <= 3) return t("neededFor", { periods });
  const sorted = days.toSorted((a, b) => a - b).map((day) => formatDay(day, grain));
  return t("neededBetween", {
    count: new Set(sorted).size,
    first: sorted[0]!,
    last: sorted.at(-1)!,
  });
}

const isPrinted = (asked: Asked | undefined): boolean =>
  asked !== undefined && asked.role !== "own" && asked.role !== "origin";

function aboutInput({ name, asked, lent, isIdle, value }: Props): string {
  if (lent) return t("lent");
  if (isIdle && value) return t("idle");
  const { step, missing = [] } = asked ?? {};
  if (missing.length > 0 && (name.per || missing.length > 1 || value))
    return neededFor(missing, name.per ?? "month");
  if (value?.kind === "scalar" && isPrinted(asked) && /^-\d/.test(value.text)) return t("negative");
  if (value) return fieldsOf(name).length === 0 && !isPrinted(asked) ? t("inPlaceOfRule") : "";
  if (step?.given?.at) return t("fromFile", { file: fileOf(scalar("", step.given.at)) });
  if (isPrinted(asked) && step?.value !== undefined) return t("workedOut");
  return asked?.role === "alternative" ? t("alternative") : "";
}

/** The period for which a price that is given by period has no value, if the bill is for one. */
function periodLacking({ name, asked, value }: Props): string | undefined {
  if (asked?.role !== "price" || !asked.step || asked.step.given) return undefined;
  const { day } = asked.step;
  const grain = name.per ?? "month";
  const { from, to } = periodAt(day, grain);
  const given = entriesOf(value).flatMap(({ key }) => parsePeriod(key.text) ?? []);
  // The run is a moment behind the form.
  if (given.some((period) => includes(period, day))) return undefined;
  const isPartlyGiven = given.some((period) => period.from <= to && from <= period.to);
  return formatDay(day, isPartlyGiven ? "day" : grain);
}

/** One input of the form: one value, values by period, a table's rows, or a file's worth of either. */
export function InputField(props: Props): ReactElement {
  const { name, asked, value, faults, onChange } = props;
  const [reading, setReading] = useState(false);
  const field = fieldsOf(name).at(-1);
  const typed = (text: string): Tree => scalar(text, { file: placeOfInput(name.name) });
  const parts =
    value?.kind === "map"
      ? entriesOf(child(value, "values") ?? value).map((entry) => entry.value)
      : itemsOf(value);
  const single = name.type.kind !== "list" && (!value || value.kind === "scalar");
  const small = parts.length <= MOST_ROWS && !child(value, "values");
  const label = <Title name={name.name} />;
  const title = currentVoice().title(name.name);
  const period = formatDay(asked?.step?.day ?? parseDay(today())!, name.per ?? "month");
  const isAmount = name.type.kind === "number" && !field?.oneOf;
  const actions = (
    <span className="row close">
      <span className="grow">{aboutInput(props)}</span>
      {single && isAmount && (
        <button
          type="button"
          className="quiet"
          aria-label={`${t("byPeriod")}: ${title}`}
          onClick={() => onChange(withChild(mapping([], typed("").at), period, value ?? typed("")))}
        >
          {t("byPeriod")}
        </button>
      )}
      {(isAmount || field?.columns) && (
        <button
          type="button"
          className="quiet"
          aria-label={t("fileFor", { name: title })}
          onClick={() => setReading(true)}
        >
          {t("file")}
        </button>
      )}
      {!single && value && (
        <button
          type="button"
          className="quiet"
          aria-label={t("remove", { name: title })}
          onClick={() => onChange(undefined)}
        >
          {t("clear")}
        </button>
      )}
    </span>
  );
  const standing = asked?.step?.value;
  return (
    <div>
      {single ? (
        <ValueField
          label={label}
          hint={actions}
          faults={faults}
          type={name.type}
          field={field}
          text={value?.kind === "scalar" ? value.text : ""}
          placeholder={
            value || standing === undefined
              ? undefined
              : currentVoice().value(standing, name.type).replace("%", "")
          }
          onChange={(text) => onChange(text ? typed(text) : undefined)}
        />
      ) : (
        <fieldset className="inset">
          <legend>{label}</legend>
          {small && value?.kind === "map" && parts.every(({ kind }) => kind === "scalar") ? (
            <Series
              value={value}
              type={name.type}
              field={field}
              lacking={periodLacking(props)}
              typed={typed}
              onChange={onChange}
            />
          ) : small && field?.columns && value?.kind !== "map" ? (
            <TableRows value={value} columns={field.columns} typed={typed} onChange={onChange} />
          ) : (
            <p>{t("manyValues", { count: parts.length, file: fileOf(parts[0]) })}</p>
          )}
          {faults.map((fault) => (
            <p key={fault} className="fault-text" role="alert">
              <Sentence text={fault} />
            </p>
          ))}
          <div className="hint">{actions}</div>
        </fieldset>
      )}
      {reading && <DataDialog name={name} onRead={onChange} onClose={() => setReading(false)} />}
    </div>
  );
}
