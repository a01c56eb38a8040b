import type { Completion, CompletionContext, CompletionResult } from "@codemirror/autocomplete";
import { BILL_WORDS, CALLABLE, FUNCTIONS, KEYWORDS, shownUnit, SPREADS } from "@vigencia/dsl";
import { search } from "../browse/search.js";
import { say } from "../state/language.js";
import { rules } from "../state/rules.js";

const AFTER_NUMBER = /(?:^|[^\p{L}\p{N}_])[\d.]{1,60} ?(?:\p{L}[\p{L}\d]{0,60}\/)?$/u;

/** Completes a name from any word of its label too, since a regulator knows the labels. */
export function completeName(context: CompletionContext): CompletionResult | null {
  const [word, graph] = [context.matchBefore(/\p{L}[\p{L}\p{N}_]{0,200}/u), rules.get().latest];
  const typed = word?.text ?? "";
  const before = context.state.sliceDoc(0, word?.from ?? context.pos);
  const inText = before.split('"').length % 2 === 0;
  if (
    !graph ||
    inText ||
    (!word && !context.explicit) ||
    (KEYWORDS as readonly string[]).includes(typed)
  )
    return null;
  const begun = (name: string): boolean => name.toLowerCase().startsWith(typed.toLowerCase());
  const names = [
    ...new Set([
      ...[...graph.names.values()].filter(({ name }) => begun(name)),
      ...(typed.length > 2 ? search(graph, typed) : []),
    ]),
  ];
  // A word straight after a number can only be its unit.
  const options: Completion[] = AFTER_NUMBER.test(before)
    ? graph.units.filter(begun).map((label) => ({ label }))
    : [
        ...names.map(({ name, label, type, params }) => ({
          label: name,
          apply: params.length > 0 ? `${name}(` : name,
          detail: [say(label), shownUnit(type)].filter(Boolean).join(" · "),
        })),
        ...BILL_WORDS.filter(begun).map((label) => ({ label })),
        ...[...CALLABLE, ...SPREADS]
          .filter(begun)
          .map((name) => ({ label: name, apply: `${name}(`, detail: FUNCTIONS.get(name)?.usage })),
      ];
  // A word that is already whole needs no list, which would only hide what is said under the field.
  if (options.every(({ label }) => label === typed)) return null;
  return { from: word?.from ?? context.pos, options, filter: false };
}
