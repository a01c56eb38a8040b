import type { Comparison, Outcome, Step } from "@vigencia/runtime";
import type { ReactElement, ReactNode } from "react";
import { voiceOf } from "../../state/voice.js";
import { Table } from "../controls/table.js";
import { Citation } from "./law.js";
import { t } from "./messages.js";

function citationOf(step: Step | undefined, { session }: Outcome): ReactNode {
  if (!step?.candidate) return "—";
  return (
    <Citation candidate={step.candidate} use={{ day: step.day, facts: session.factsAt(step) }} />
  );
}

/** The definition that each of two runs used, for the rules that made them differ. */
export function ComparedDefinitions({
  comparison: { before, after, causes },
  names,
}: {
  comparison: Comparison;
  names: readonly [string, string];
}): ReactElement | null {
  const voice = voiceOf(after.session.facts.graph);
  const changed = causes
    .flatMap(({ changes }) => changes)
    .filter((each) => each.aspect !== "input" && (each.before?.candidate ?? each.after?.candidate));
  const byName = new Map(changed.map((change) => [change.name, change]));
  return byName.size === 0 ? null : (
    <Table
      label={t("definitionsUsed")}
      head={[t("definitionsUsed"), ...names]}
      rows={[...byName.values()].map((change) => [
        voice.title(change.name),
        citationOf(change.before, before),
        citationOf(change.after, after),
      ])}
    />
  );
}
