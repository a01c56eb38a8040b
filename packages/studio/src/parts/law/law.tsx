import {
  addDays,
  type Basis,
  type Candidate,
  type Document,
  earliest,
  type Edition,
  type Name,
  type Period,
} from "@vigencia/dsl";
import { formatBasis, formatCitation } from "@vigencia/report";
import type { ReactElement } from "react";
import { language, say } from "../../state/language.js";
import { linkTo } from "../../state/route.js";
import { Chip } from "../notices/notices.js";

export const titleOf = ({ name, label }: Pick<Name, "name" | "label">): string =>
  say(label) || name;

/** A period, cut short where its resolution is replaced for everyone and for good. */
export function untilReplaced({ from, to }: Period, { id }: Document, edition: Edition): Period {
  const final = edition
    .replacersOf(id)
    .filter(({ option, applies, valid }) => !option && !applies && valid.to === Infinity);
  return { from, to: earliest(to, ...final.map(({ valid }) => addDays(valid.from, -1))) };
}

export function BasisChip({ basis }: { basis: Basis }): ReactElement {
  return (
    <Chip tone={basis === "reconstructed" ? "caution" : undefined}>
      {formatBasis(basis, language.get())}
    </Chip>
  );
}

/** The article behind a definition, as a link to the rule's page. */
export function Citation({ candidate }: { candidate: Candidate }): ReactElement {
  return (
    <>
      <a href={linkTo("rules", candidate.definition.name)}>
        {formatCitation(candidate, language.get())}
      </a>{" "}
      <BasisChip basis={candidate.basis} />
    </>
  );
}

export function NameLink({ name }: { name: Pick<Name, "name" | "label"> }): ReactElement {
  return (
    <a className="name-link" href={linkTo("rules", name.name)}>
      {titleOf(name)} {name.label && <code>{name.name}</code>}
    </a>
  );
}
