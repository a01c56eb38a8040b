import { type Candidate, compact, type Day, type Graph, toTree } from "@vigencia/dsl";
import { bindCase, editionOf, type Facts, formatVersion, Prospects } from "@vigencia/runtime";
import type { ReactElement } from "react";
import { tried } from "../parts/browser/hooks.js";
import { periodInWords } from "../parts/controls/dates.js";
import { type Cited, isCited } from "../parts/law/cited.js";
import { t as common } from "../parts/messages.js";
import { language } from "../state/language.js";
import { voiceOf } from "../state/voice.js";
import { DefinitionCard } from "./definition.js";
import { t } from "./messages.js";

/** A cited definition, with the law that it was used under. */
export interface CitedDefinition {
  readonly candidate: Candidate;
  readonly facts: Facts;
}

/** Finds it also if it has been corrected since. Undefined if the rulebook no longer has it. */
export function findCited(name: string, cited: Cited, graph: Graph): CitedDefinition | undefined {
  const { known, options, source, origin } = cited;
  const asked = tried(() => bindCase(graph, toTree(compact({ known, options })))).value?.facts;
  if (!asked) return undefined;
  const versions = graph.documents.filter((each) => [source, origin].includes(formatVersion(each)));
  const edition = editionOf(graph, asked.known, [...asked.edition.pinned, ...versions]);
  const candidate = edition.candidatesOf(name).find((each) => isCited(each, cited));
  return candidate && { candidate, facts: { ...asked, edition } };
}

const inWords = (day: Day): string => periodInWords({ from: day, to: day }, language.get());

/** The definition that a citation led to, under the date, options and knowledge of its run. */
export function CitedSection({
  found: { candidate, facts },
  cited: { day, isSaved },
}: {
  found: CitedDefinition;
  cited: Cited;
}): ReactElement {
  const voice = voiceOf(facts.graph);
  const terms = [
    ...[...facts.options.keys()].map((name) => common("withOption", { name: voice.option(name) })),
    ...(facts.known === undefined ? [] : [t("asKnown", { day: inWords(facts.known) })]),
    ...(isSaved ? [t("underSaved")] : []),
  ];
  return (
    <section className="stack tight cited" aria-current="true">
      <h2>{day === undefined ? t("thisVersion") : t("usedOn", { day: inWords(day) })}</h2>
      {terms.length > 0 && (
        <p className="soft">{t("inCalculation", { terms: terms.join("; ") })}</p>
      )}
      <ul className="plain">
        <DefinitionCard candidate={candidate} prospects={new Prospects(facts)} day={day} />
      </ul>
    </section>
  );
}
