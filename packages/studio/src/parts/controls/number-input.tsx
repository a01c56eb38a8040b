import { PLAIN, plainlyTyped, readTypedNumber, type Type } from "@vigencia/dsl";
import { type ReactElement, useRef } from "react";
import { language } from "../../state/language.js";
import { currentVoice } from "../../state/voice.js";
import { Input, type Labelled } from "./fields.js";
import { t } from "./messages.js";
import { isUnread, readingsOf, typedNumber, unitOf, writtenNumber } from "./numbers.js";
import { useTyped } from "./typed.js";

/** The field may be the last in sight of a form that scrolls. */
const bringIntoSight = (element: HTMLElement | null): void =>
  element?.scrollIntoView({ block: "nearest" });

/** A button for each reading of a number such as `1,660`. `onPick` is told 0 for the whole one, and 1 for the fraction. */
export function Readings({
  number,
  onPick,
}: {
  number: string;
  onPick: (reading: number) => void;
}): ReactElement {
  const [whole = "", fraction = ""] = readTypedNumber(number)?.readings ?? [];
  const labels = [
    t("asWhole", { number: whole }),
    t("asFraction", {
      whole: fraction.replace(/\..*/, ""),
      number: plainlyTyped(fraction, language.get()),
    }),
  ];
  return (
    <div className="row close" ref={bringIntoSight}>
      {labels.map((label, reading) => (
        <button key={label} type="button" onClick={() => onPick(reading)}>
          {label}
        </button>
      ))}
    </div>
  );
}

interface Props extends Labelled {
  /** As a case writes it, which `onChange` does too. Empty for no value. */
  value: string;
  type?: Type;
  placeholder?: string;
  onChange: (written: string) => void;
}

/** A number, typed as on a bill. It asks about one that can be read in two ways. */
export function NumberInput({
  value,
  type = PLAIN,
  faults,
  hint,
  onChange,
  ...rest
}: Props): ReactElement {
  const reader = language.get();
  const input = useRef<HTMLInputElement>(null);
  const [typed, store] = useTyped(
    value,
    (entered) => writtenNumber(entered, type, reader),
    (written) => typedNumber(written, type, reader),
  );
  const readings = readingsOf(value);
  const own = readings.length > 0 ? t("twoReadings", { number: typed.trim() }) : t("notANumber");
  const pick = (reading: number): void => {
    onChange(readings[reading] ?? value);
    input.current?.focus();
  };
  return (
    <Input
      {...rest}
      ref={input}
      inputMode="decimal"
      unit={unitOf(type, currentVoice())}
      value={typed}
      faults={isUnread(value) ? [own] : faults}
      hint={
        readings.length > 0 ? (
          <>
            <Readings number={value} onPick={pick} />
            {hint}
          </>
        ) : (
          hint
        )
      }
      onChange={(entered) => onChange(store(entered))}
    />
  );
}
