import { type Day, parseDay } from "@vigencia/dsl";
import { type ReactElement, useState } from "react";
import { today } from "../parts/browser/today.js";
import { DateInput, Input, Select } from "../parts/controls/fields.js";
import { freeName, textOf } from "../state/draft.js";
import { rules } from "../state/rules.js";
import { dayFaults } from "./day-faults.js";
import { draftedResolutions } from "./drafted.js";
import { t } from "./messages.js";
import { type Heading, newResolution } from "./resolutions.js";

/** The resolution that a change goes in: a new one, or one of the draft's. */
interface Destination {
  /** Its number, if it is already in the draft. */
  readonly drafted?: string;
  readonly day?: Day;
  readonly ready: boolean;
  readonly file: string;
  /** Its text before the change. */
  readonly text: () => string;
  readonly fields: ReactElement;
}

/** A drafted resolution is offered for a change to `name`, unless it already defines it. */
export function useDestination(name: string | undefined, dayLabel: string): Destination {
  const [heading, setHeading] = useState<Heading>({
    id: "",
    title: "",
    from: "",
    published: today(),
  });
  const [into, setInto] = useState("");
  const documents = rules.get().latest?.documents ?? [];
  const drafted = draftedResolutions().filter(({ defines }) => name && !defines(name));
  const target = drafted.find(({ file }) => file === into);
  const day = parseDay(target?.from ?? heading.from);
  const id = heading.id.trim();
  const taken = documents.some((each) => each.id === id);
  const isHeaded = id !== "" && !taken && parseDay(heading.published) !== undefined;
  const bind = (key: keyof Heading): { value: string; onChange: (text: string) => void } => ({
    value: heading[key],
    onChange: (text) => setHeading({ ...heading, [key]: text }),
  });
  const fields = (
    <>
      {drafted.length > 0 && (
        <Select
          label={t("into")}
          value={into}
          onChange={setInto}
          choices={[
            ["", t("newResolution")],
            ...drafted.map(({ file, id, from }) => [file, `${id} (${from})`] as const),
          ]}
        />
      )}
      {!target && (
        <div className="columns">
          <DateInput label={dayLabel} faults={dayFaults(heading.from)} {...bind("from")} />
          <DateInput
            label={t("published")}
            faults={dayFaults(heading.published)}
            {...bind("published")}
          />
          <Input
            label={t("id")}
            hint={t("idHint", {
              id: documents.findLast(({ base }) => !base)?.id ?? "RES-001-2027",
            })}
            faults={taken ? [t("idTaken")] : []}
            {...bind("id")}
          />
          <Input label={t("title")} {...bind("title")} />
        </div>
      )}
    </>
  );
  return {
    drafted: target?.id,
    day,
    ready: day !== undefined && (target !== undefined || isHeaded),
    file: target?.file ?? freeName(id),
    // Until it has a number of its own, any free one serves to try the change.
    text: () =>
      target
        ? textOf(target.file)!
        : newResolution(
            isHeaded ? { ...heading, id } : { ...heading, id: freeName(""), published: today() },
          ),
    fields,
  };
}
