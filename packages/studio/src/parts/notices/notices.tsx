import { type Diagnostic, type Problem } from "@vigencia/dsl";
import type { Voice } from "@vigencia/report";
import type { ReactElement, ReactNode } from "react";
import { currentVoice, diagnosticOf } from "../../state/voice.js";
import { inStudioTerms } from "./advice.js";
import { sayerOf } from "./saying.js";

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

export function Advice({
  help = "",
  say,
}: {
  help?: string;
  say: (text: string) => string;
}): ReactNode {
  const text = say(inStudioTerms(help, currentVoice()));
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

export const worded = (problems: readonly Problem[]): Diagnostic[] => problems.map(diagnosticOf);

/**
 * `more` adds to each, such as a link to its place. Those of an uploaded file are `typed`: a word
 * in them may be one of its headings, and stays beside its label.
 */
export function Diagnostics<Each extends Diagnostic>({
  of,
  tone = "fault",
  more,
  typed,
  voice = currentVoice(),
}: {
  of: readonly Each[];
  tone?: Tone;
  more?: (diagnostic: Each, index: number) => ReactNode;
  typed?: boolean;
  voice?: Voice;
}): ReactNode {
  if (of.length === 0) return null;
  return (
    <Notice tone={tone}>
      <ul className="plain spaced">
        {of.map((each, index) => (
          <li key={index}>
            <p>
              <Sentence text={sayerOf(each, voice, typed)(each.message)} />
              {each.cite && <span className="soft"> ({each.cite})</span>}
            </p>
            <Advice help={each.help} say={sayerOf(each, voice, typed)} />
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
