import {
  fieldsOf,
  type Graph,
  joinLabels,
  mention,
  type Language,
  type PhraseMaker,
} from "@vigencia/dsl";
import type { Counted, SummedCause } from "@vigencia/runtime";
import { spokenDiagnostic } from "../format/remarks.js";
import { Voice } from "../format/voice.js";
import type { phrases } from "./messages.en.js";
import { phrase } from "./messages.js";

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
    const choice = this.graphs
      .flatMap(({ names }) => (names.has(name) ? fieldsOf(names.get(name)!) : []))
      .flatMap(({ choices = [] }) => choices)
      .find((each) => each.text === text);
    return choice?.label?.[this.language] ?? text;
  }
}
