// What a workbook calls its rows and its texts.
import { type Question, UNKNOWN, type Value } from "@vigencia/dsl";
import { type Step, titleOf } from "@vigencia/runtime";
import type { Voice } from "../format/voice.js";
import { labelOfQuestion } from "../text/results.js";

type Path = readonly (string | number)[];

/** A row has a name, and beside it a note. */
export interface Captions {
  /** The heading of the notes. */
  readonly notes: "label" | "symbol";
  step(step: Step, path?: Path): string;
  /** `column` is the label of the cell of a table that the row holds. */
  stepNote(step: Step, column?: string): string | undefined;
  question(question: Question, path?: Path): string;
  questionNote(question: Question): string | undefined;
  /** A value as cells and formulas hold it. */
  value<Held extends Value | undefined>(value: Held): Held | string;
}

/** `[2].price`, for a cell of a table. */
function pathText(path: Path, sayColumn: (column: string) => string): string {
  return path.map((key) => (typeof key === "number" ? `[${key}]` : sayColumn(key))).join("");
}

/** Rows go by their identifiers, by which a program finds them, and have their labels as notes. */
function byIdentifiers(voice: Voice): Captions {
  const stored = (path: Path): string => pathText(path, (column) => `.${column}`);
  return {
    notes: "label",
    step: ({ name, args }, path = []) => titleOf(name, args) + stored(path),
    stepNote({ name, args }, column) {
      const label = voice.graph.names.get(name)?.label?.[voice.language];
      const own = label && (voice.names ? label : voice.heading(name, args));
      return [own, column].filter(Boolean).join(": ");
    },
    question: ({ text }, path = []) => text + stored(path),
    questionNote: (question) =>
      voice.names ? labelOfQuestion(question, voice) : voice.question(question),
    value: (value) => value,
  };
}

/** Rows and listed values go by their labels, so a label is also what is typed in a cell. */
function byLabels(voice: Voice): Captions {
  const said = (path: Path): string =>
    pathText(path, (column) => `: ${voice.column(column, UNKNOWN)}`);
  return {
    notes: "symbol",
    step: ({ name, args }, path = []) => voice.title(name, args) + said(path),
    stepNote: ({ name }) => voice.symbol(name),
    question: (question, path = []) => voice.question(question) + said(path),
    questionNote: ({ text }) => voice.symbol(text),
    value: (value) => (typeof value === "string" ? voice.value(value, UNKNOWN) : value),
  };
}

export function captionsFor(voice: Voice): Captions {
  return voice.inStudio && !voice.names ? byLabels(voice) : byIdentifiers(voice);
}
