import { type Document, formatDay, type Graph, parseSinglePeriod } from "@vigencia/dsl";
import { formatVersion, joinKnown, lastDayOf, parseKnown } from "@vigencia/runtime";
import type { ReactElement } from "react";
import { useGraph } from "../../state/rules.js";
import { DateInput, Select } from "../controls/fields.js";
import { t as common } from "../messages.js";
import { t } from "./messages.js";

export const isCorrected = ({ id, version }: Document, { documents }: Graph): boolean =>
  documents.some((other) => other.id === id && other.version > version);

/** The `known` under which a version is the one used. */
export const knownWith = (document: Document, graph: Graph): string =>
  joinKnown(formatDay(lastDayOf(document, graph)), [document]);

/** A case's `known`: its day and, where a resolution has been corrected, an earlier version of it. */
export function KnownField({
  text,
  onChange,
}: {
  text: string;
  onChange: (text: string) => void;
}): ReactElement {
  const graph = useGraph();
  const { date, versions } = parseKnown(text);
  const day = parseSinglePeriod(date)?.to;
  const corrected = graph.documents.filter((each) => isCorrected(each, graph));
  const isEarly = corrected.some(
    (each) =>
      each.published > (day ?? Infinity) &&
      versions.map(formatVersion).includes(formatVersion(each)),
  );
  const pick = (named: string): void => {
    const document = corrected.find((each) => formatVersion(each) === named);
    if (!document) onChange(date);
    else if (day !== undefined && day >= document.published) onChange(joinKnown(date, [document]));
    else onChange(knownWith(document, graph));
  };
  return (
    <>
      <DateInput
        label={common("known")}
        value={date}
        placeholder={common(versions.length > 0 ? "dayPattern" : "allKnown")}
        faults={date && day === undefined ? [common("badPeriod")] : []}
        onChange={(typed) => onChange(joinKnown(typed.replace(/[\s,]/g, ""), versions))}
      />
      {corrected.length + versions.length > 0 && (
        <Select
          label={t("earlierVersion")}
          value={versions.map(formatVersion).join(", ")}
          faults={isEarly ? [t("laterVersion")] : []}
          onChange={pick}
          choices={[
            ["", t("noEarlierVersion")],
            ...corrected.map((each) => [formatVersion(each), formatVersion(each)] as const),
          ]}
        />
      )}
    </>
  );
}
