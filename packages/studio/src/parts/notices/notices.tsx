import { type Diagnostic, type Problem, toDiagnostic } from "@vigencia/dsl";
import type { ReactElement, ReactNode } from "react";
import { language } from "../../state/language.js";
import { inStudioTerms } from "./advice.js";

export type Tone = "fault" | "caution" | "good" | "info";

/** A message, with what it has between backticks set as code. */
export function Worded({ text }: { text: string }): ReactElement {
  return (
    <>
      {text
        .split("`")
        .map((part, index) => (index % 2 === 1 ? <code key={index}>{part}</code> : part))}
    </>
  );
}

/** A message as a sentence of its own. */
export function Sentence({ text }: { text: string }): ReactElement {
  return <Worded text={text.replace(/^\p{Ll}(?=\p{Ll}* )/u, (letter) => letter.toUpperCase())} />;
}

export function Advice({ help = "" }: { help?: string }): ReactNode {
  const text = inStudioTerms(help);
  return (
    text && (
      <p className="small">
        <Worded text={text} />
      </p>
    )
  );
}

export function Chip({ tone, children }: { tone?: Tone; children: ReactNode }): ReactElement {
  return <span className={`chip ${tone ?? ""}`}>{children}</span>;
}

export function Notice({ tone, children }: { tone: Tone; children: ReactNode }): ReactElement {
  return (
    <div className={`notice ${tone}`} role={tone === "fault" ? "alert" : "status"}>
      {children}
    </div>
  );
}

export const worded = (problems: readonly Problem[]): Diagnostic[] =>
  problems.map((problem) => toDiagnostic(problem, language.get()));

/** `more` adds to each, such as a link to its place. */
export function Diagnostics<Each extends Diagnostic>({
  of,
  tone = "fault",
  more,
}: {
  of: readonly Each[];
  tone?: Tone;
  more?: (diagnostic: Each, index: number) => ReactNode;
}): ReactNode {
  if (of.length === 0) return null;
  return (
    <Notice tone={tone}>
      <ul className="plain spaced">
        {of.map((each, index) => (
          <li key={index}>
            <p>
              <Sentence text={each.message} />
              {each.cite && <span className="soft"> ({each.cite})</span>}
            </p>
            <Advice help={each.help} />
            {more?.(each, index)}
          </li>
        ))}
      </ul>
    </Notice>
  );
}

/** Where in a data file a fault is. */
export function placeInFile({ file, line, cell }: Diagnostic): ReactNode {
  return (
    line !== undefined && (
      <p className="small soft">
        {file} · {cell ?? line}
      </p>
    )
  );
}
