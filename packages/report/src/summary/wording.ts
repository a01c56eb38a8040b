import {
  compileQuestion,
  fieldsOf,
  type Graph,
  joinLabels,
  mention,
  type Language,
  type PhraseMaker,
  type Problem,
  scalar,
  type Type,
} from "@vigencia/dsl";
import type { Counted, SummedCause } from "@vigencia/runtime";
import { formatValue } from "../format/figures.js";
import { spokenDiagnostic } from "../format/remarks.js";
import { Voice } from "../format/voice.js";
import type { phrases } from "./messages.en.js";
import { phrase } from "./messages.js";

/** A number as a case writes it, with the language's decimal mark. Any other text stays as it is. */
export const withDecimalMark = (text: string, language: Language): string =>
  language === "es" ? text.replace(/^(-?\d+)\.(?=\d)/, "$1,") : text;

/** A value of a name or an option, from how a case writes it. */
export function writtenInWords(
  graph: Graph,
  name: string,
  text: string,
  language: Language,
): string {
  const owner = graph.names.get(name);
  const type: Type = owner?.type ?? { kind: "boolean" };
  const choices = (owner ? fieldsOf(owner) : []).flatMap((field) => field.choices ?? []);
  const label = choices.find((each) => each.text === text)?.label?.[language];
  if (label !== undefined) return label;
  if (type.kind === "boolean" && (text === "true" || text === "false"))
    return formatValue(text === "true", type, language);
  if (type.kind === "number") return withDecimalMark(text, language);
  return type.kind === "text" ? new Voice(graph, { language }).value(text, type) : text;
}

/** What a summary calls things. With no graphs, names and values stay as they are written. */
export class Wording {
  constructor(
    readonly language: Language,
    private readonly graphs: readonly Graph[] = [],
    /** The headings that each name was read from. */
    private readonly read: Readonly<Record<string, readonly string[]>> = {},
  ) {}

  readonly say: PhraseMaker<typeof phrases, string> = (key, ...filling) =>
    phrase(key, ...filling)[this.language];

  name(name: string): string {
    const label = this.graphs.map(({ names }) => names.get(name)?.label).find(Boolean);
    const isDate = this.graphs.length > 0 && (name === "month" || name === "year");
    return label?.[this.language] ?? (isDate ? this.say(name) : name);
  }

  /** What was asked for, which may be any formula. */
  result(text: string): string {
    const graph = this.graphs.at(-1);
    if (!graph || graph.names.has(text)) return this.name(text);
    const problems: Problem[] = [];
    const question = compileQuestion(scalar(text), graph, problems);
    return problems.length > 0 ? text : new Voice(graph, this).question(question);
  }

  remark(remark: Counted): Counted {
    return this.graphs[0] ? spokenDiagnostic(remark, new Voice(this.graphs[0], this)) : remark;
  }

  /** Each change of a cause is told with its name first. */
  cause({ message, changes }: SummedCause): string {
    const graph = this.graphs.at(-1);
    if (!graph) return message;
    const parts = message.split("; ").map((part) => {
      const name = /^[^\s:[]+/.exec(part)?.[0];
      const isName = changes.some((change) => change.name === name);
      return isName ? joinLabels([mention(name!), part.slice(name!.length)], "") : part;
    });
    return new Voice(graph, this).say(joinLabels(parts, "; "));
  }

  /** One of the values of a name, or of the column that gives it. */
  value(key: string, text: string): string {
    if (text === "") return this.say("blank");
    const name =
      Object.keys(this.read).find((each) => this.read[each]!.includes(key) && each !== "weight") ??
      key;
    const graph = this.graphs.find(({ names, options }) => names.has(name) || options.has(name));
    return graph ? writtenInWords(graph, name, text, this.language) : text;
  }

  /** A message about the rules, with its names in words. */
  message(text: string): string {
    const graph = this.graphs.at(-1);
    return (graph ? new Voice(graph, this).say(text) : text).replaceAll("`", "");
  }
}
