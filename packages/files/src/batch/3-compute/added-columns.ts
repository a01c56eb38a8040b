// What the columns that an output gains are called, and how their texts are written.
import type { Graph, Language, Problem, Question, Type, Value } from "@vigencia/dsl";
import { Voice } from "@vigencia/report";
import type { Quick } from "@vigencia/runtime";
import { remembering } from "../../tables/cells/remembered.js";
import { phrase } from "../messages.js";
import type { RowWork } from "../settings.js";

export type Aspect = "before" | "after" | "difference" | "computed";
type Fixed = "difference" | "on" | "remarks" | "error" | "draft";

/** The wording of an output: identifiers and codes for a program, or words for a person. */
export interface OutputWording {
  /** The heading of a result, or of one aspect of it. */
  result(question: Question, aspect?: Aspect): string;
  heading(column: Fixed): string;
  /** The `count`th heading to try where the file already has this one. */
  another(heading: string, count: number): string;
  problems(problems: readonly Problem[]): string;
  /** Absent where values are written as they are. */
  readonly value?: (value: Quick, type: Type) => string;
}

function forPrograms(language: Language): OutputWording {
  return {
    result: ({ text }, aspect) => (aspect && aspect !== "computed" ? `${text}_${aspect}` : text),
    heading: (column) => column,
    another: (heading, count) => `${heading}_computed${count > 1 ? `_${count}` : ""}`,
    problems: (problems) =>
      problems.map(({ code, message }) => `${code}: ${message[language]}`).join(" | "),
  };
}

function forPeople(graph: Graph, language: Language): OutputWording {
  const voice = new Voice(graph, { language });
  // Rows mostly fail alike, and putting a message in words may parse a formula.
  const sayers = new Map<string | undefined, (message: string) => string>();
  const say = ({ message, rule }: Problem): string => {
    const sayer = sayers.get(rule) ?? remembering((text) => voice.say(text, { rule }));
    sayers.set(rule, sayer);
    return sayer((message.marked ?? message)[language]);
  };
  return {
    result(question, aspect) {
      const name = voice.question(question);
      return aspect ? phrase(`aspect.${aspect}`, { name })[language] : name;
    },
    heading: (column) => phrase(`added.${column}`)[language],
    another: (heading, count) => `${heading} (${count + 1})`,
    problems: (problems) => problems.map(say).join(" | "),
    value: (value, type) => voice.value(value as Value, type),
  };
}

export function outputWording(graph: Graph, { language, inWords }: RowWork): OutputWording {
  return inWords ? forPeople(graph, language) : forPrograms(language);
}

/** Gives each new heading the first form that the file does not have yet. */
export function unclashed(
  headings: readonly string[],
  added: readonly string[],
  wording: OutputWording,
): string[] {
  const taken = new Set(headings);
  return added.map((heading) => {
    let form = heading;
    for (let count = 1; taken.has(form); count++) form = wording.another(heading, count);
    taken.add(form);
    return form;
  });
}
