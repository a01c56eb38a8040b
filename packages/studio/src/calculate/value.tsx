import { choiceFinder, type Field, literalValue, printValue, type Type } from "@vigencia/dsl";
import type { ReactElement } from "react";
import { DateInput, Input, type Labelled, Select } from "../parts/controls/fields.js";
import { NumberInput } from "../parts/controls/number-input.js";
import { typedNumber, unitOf } from "../parts/controls/numbers.js";
import { useTyped } from "../parts/controls/typed.js";
import { say } from "../state/language.js";
import { currentVoice, showsNames } from "../state/voice.js";
import { t } from "./messages.js";

interface Props extends Labelled {
  type: Type;
  field?: Field;
  /** As a case writes it. Empty for no value. */
  text: string;
  /** What holds while it is empty. */
  placeholder?: string;
  onChange: (text: string) => void;
}

/** One value, in the control that fits its type. */
export function ValueField({
  type,
  field,
  text,
  placeholder,
  onChange,
  ...labelled
}: Props): ReactElement {
  const isNumber = type.kind === "number";
  const [typed, store] = useTyped(text, (entered) => entered.trim());
  const allowed = field?.oneOf
    ?.map((each) => literalValue(each)!)
    .map((value) => (typeof value === "string" ? value : printValue(value, type)));
  const choices =
    type.kind === "boolean"
      ? ([
          ["true", t("yes")],
          ["false", t("no")],
        ] as const)
      : allowed?.map((each, at) => {
          const label = showsNames.get() ? "" : say(field!.choices![at]!.label);
          // Under `Stratum`, the label `Stratum 4` says no more than the number.
          return [each, !label || (isNumber && label.endsWith(` ${each}`)) ? each : label] as const;
        });
  const labelOf = (value: string): string =>
    choices?.find(([each]) => each === value)?.[1] ?? value;
  if (choices)
    return (
      <Select
        {...labelled}
        value={(field && choiceFinder([field])(text)) ?? text}
        onChange={onChange}
        choices={[["", placeholder ? `(${labelOf(placeholder)})` : ""], ...choices]}
      />
    );
  if (type.kind === "date")
    return (
      <DateInput
        {...labelled}
        {...(placeholder && { placeholder })}
        value={text}
        onChange={onChange}
      />
    );
  if (isNumber)
    return (
      <NumberInput
        {...labelled}
        type={type}
        placeholder={placeholder}
        value={text}
        onChange={onChange}
      />
    );
  return (
    <Input
      {...labelled}
      placeholder={placeholder}
      value={typed}
      onChange={(entered) => onChange(store(entered))}
    />
  );
}

/** A value as a case writes it, for the reader. It may be half typed, so its digits are left as they are. */
export function sayWritten(text: string, type: Type | undefined): string {
  const voice = currentVoice();
  if (type?.kind === "boolean") return voice.value(text === "true", type);
  if (type?.kind === "text") return voice.names ? text : voice.value(text, type);
  if (type?.kind !== "number") return text;
  return `${typedNumber(text, type, voice.language)} ${unitOf(type, voice) ?? ""}`.trim();
}
