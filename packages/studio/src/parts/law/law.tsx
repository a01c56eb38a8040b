import { type Basis, type Candidate, type Document, type Name, type Value } from "@vigencia/dsl";
import { formatBasis, formatCitation, type Voice } from "@vigencia/report";
import type { ReactElement } from "react";
import { language, say } from "../../state/language.js";
import { linkTo } from "../../state/route.js";
import { currentVoice, showsNames } from "../../state/voice.js";
import { Chip } from "../notices/notices.js";
import { linkToDefinition, type Use } from "./cited.js";

/** What something that no voice knows is called: a column, a parameter, or a definition being written. */
export const titleOf = ({ name, label }: Pick<Name, "name" | "label">): string =>
  showsNames.get() ? name : say(label) || name;

/** A name's label and its symbol, by which it is found in a formula. Or its identifier, and then its label. */
export function Title({
  name,
  args,
  voice = currentVoice(),
}: {
  name: string;
  args?: readonly Value[];
  voice?: Voice;
}): ReactElement {
  const title = voice.title(name, args);
  if (voice.names)
    return (
      <>
        <code>{title}</code> {say(voice.graph.names.get(name)?.label)}
      </>
    );
  const [base, ...lower] = voice.symbol(name)?.split("_") ?? [];
  return (
    <>
      {title}{" "}
      {base && (
        <var>
          {base}
          {lower.length > 0 && <sub>{lower.join(",")}</sub>}
        </var>
      )}
    </>
  );
}

/** A formula within a line of text. */
export function Formula({ text }: { text: string }): ReactElement {
  return showsNames.get() ? <code>{text}</code> : <span>{text}</span>;
}

export function BasisChip({ basis }: { basis: Basis }): ReactElement {
  return (
    <Chip tone={basis === "reconstructed" ? "caution" : undefined}>
      {formatBasis(basis, language.get())}
    </Chip>
  );
}

/** The article behind a definition, as a link that opens on that definition as a run used it. */
export function Citation({ candidate, use }: { candidate: Candidate; use: Use }): ReactElement {
  return (
    <>
      <a href={linkToDefinition(candidate.definition.name, candidate, use)}>
        {formatCitation(candidate, language.get())}
      </a>{" "}
      <BasisChip basis={candidate.basis} />
    </>
  );
}

/** With `within`, it opens on what that file says of the name. */
export function NameLink({ name, within }: { name: string; within?: Document }): ReactElement {
  return (
    <a
      className="name-link"
      href={within ? linkToDefinition(name, { document: within }) : linkTo("rules", name)}
    >
      <Title name={name} />
    </a>
  );
}
