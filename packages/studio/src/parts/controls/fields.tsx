import { parseSinglePeriod } from "@vigencia/dsl";
import { type ComponentProps, type ReactElement, type ReactNode, useId } from "react";
import { language } from "../../state/language.js";
import { t } from "../messages.js";
import { Sentence } from "../notices/notices.js";
import { periodInWords, typedDate, writtenDate } from "./dates.js";
import { DayPicker } from "./day-picker.js";
import { useTyped } from "./typed.js";

export interface Labelled {
  label: ReactNode;
  hint?: ReactNode;
  faults?: readonly string[];
  /** Keeps the label for screen readers only. */
  bare?: boolean;
  onLeave?: () => void;
}

export interface ControlProps {
  id: string;
  "aria-labelledby": string;
  "aria-describedby": string;
  "aria-invalid": boolean;
}

/** A control with its label, its hint and its faults, tied together for screen readers. */
export function Field({
  label,
  hint,
  faults = [],
  bare,
  onLeave,
  children,
}: Labelled & { children: (control: ControlProps) => ReactNode }): ReactElement {
  const id = useId();
  return (
    <div className="field" onBlur={onLeave}>
      <label id={`${id}label`} htmlFor={id} className={bare ? "unseen" : undefined}>
        {label}
      </label>
      {children({
        id,
        "aria-labelledby": `${id}label`,
        "aria-describedby": `${id}about`,
        "aria-invalid": faults.length > 0,
      })}
      <div id={`${id}about`}>
        {faults.map((fault) => (
          <p key={fault} className="fault-text" role="alert">
            <Sentence text={fault} />
          </p>
        ))}
        {hint && <div className="hint">{hint}</div>}
      </div>
    </div>
  );
}

type InputProps = Labelled &
  Omit<ComponentProps<"input">, "onChange"> & {
    value: string;
    onChange: (text: string) => void;
    unit?: string;
  };

export function Input({
  label,
  hint,
  faults,
  bare,
  onLeave,
  unit,
  onChange,
  ...rest
}: InputProps): ReactElement {
  return (
    <Field {...{ label, hint, faults, bare, onLeave }}>
      {(control) => (
        <div className="with-unit">
          <input
            type="text"
            autoComplete="off"
            spellCheck={false}
            {...control}
            {...rest}
            onChange={({ target }) => onChange(target.value)}
          />
          {unit && <span className="unit">{unit}</span>}
        </div>
      )}
    </Field>
  );
}

/**
 * A day, a month or a year: picked, or typed with the day first or as in a file. It says in words
 * how it was read. `value` and `onChange` speak as a file does: `2023-05-31`.
 */
export function DateInput(props: Omit<InputProps, "unit">): ReactElement {
  const { label, hint, faults, bare, onLeave, value, onChange, ...rest } = props;
  const [typed, store] = useTyped(value, writtenDate, typedDate);
  const period = parseSinglePeriod(value);
  const about = (
    <>
      {period && <div className="as-read">{periodInWords(period, language.get())}</div>}
      {hint}
    </>
  );
  return (
    <Field {...{ label, faults, bare, onLeave }} hint={about}>
      {(control) => (
        <div className="date">
          <input
            type="text"
            autoComplete="off"
            spellCheck={false}
            placeholder={t("dayPattern")}
            {...control}
            {...rest}
            value={typed}
            onChange={({ target }) => onChange(store(target.value))}
          />
          <DayPicker value={value} disabled={rest.disabled ?? rest.readOnly} onPick={onChange} />
        </div>
      )}
    </Field>
  );
}

export type Choices = readonly (readonly [value: string, text: string])[];

export function Select({
  choices,
  value,
  onChange,
  ...labelled
}: Labelled & {
  choices: Choices;
  value: string;
  onChange: (value: string) => void;
}): ReactElement {
  const all: Choices = choices.some(([each]) => each === value)
    ? choices
    : [...choices, [value, value]];
  return (
    <Field {...labelled}>
      {(control) => (
        <select {...control} value={value} onChange={({ target }) => onChange(target.value)}>
          {all.map(([each, text]) => (
            <option key={each} value={each}>
              {text}
            </option>
          ))}
        </select>
      )}
    </Field>
  );
}

export function Tick({
  label,
  checked,
  onChange,
}: {
  label: ReactNode;
  checked: boolean;
  onChange: (checked: boolean) => void;
}): ReactElement {
  return (
    <label className="tick">
      <input
        type="checkbox"
        checked={checked}
        onChange={({ target }) => onChange(target.checked)}
      />
      <span>{label}</span>
    </label>
  );
}

/** A few exclusive choices, all in sight. */
export function Switch<Value extends string>({
  label,
  choices,
  value,
  onChange,
}: {
  label: string;
  choices: readonly (readonly [Value, string])[];
  value: Value;
  onChange: (value: Value) => void;
}): ReactElement {
  return (
    <div className="switch" role="group" aria-label={label}>
      {choices.map(([each, text]) => (
        <button
          key={each}
          type="button"
          aria-pressed={each === value}
          onClick={() => onChange(each)}
        >
          {text}
        </button>
      ))}
    </div>
  );
}

export function IconButton({
  label,
  children,
  ...rest
}: { label: string } & ComponentProps<"button">): ReactElement {
  return (
    <button type="button" className="icon" aria-label={label} title={label} {...rest}>
      {children}
    </button>
  );
}

export function FileButton({
  label,
  onFile,
  className = "button",
}: {
  label: string;
  onFile: (file: File) => void;
  className?: string;
}): ReactElement {
  return (
    <label className={`${className} file`}>
      {label}
      <input
        className="unseen"
        type="file"
        accept=".csv,.tsv,.txt,.xlsx,.xls,.ods"
        onChange={({ target }) => {
          const file = target.files?.[0];
          if (file) onFile(file);
          target.value = "";
        }}
      />
    </label>
  );
}
