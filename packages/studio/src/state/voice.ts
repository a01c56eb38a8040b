import { type Diagnostic, type Graph, marked, type Problem, toDiagnostic } from "@vigencia/dsl";
import { type Reader, Voice } from "@vigencia/report";
import { language } from "./language.js";
import { rules } from "./rules.js";
import { recall, remember } from "./storage.js";
import { Store } from "./store.js";

/** Whether identifiers and stored formulas stand in place of words. As with the language, the whole page is drawn again when it changes. */
export const showsNames = new Store(recall<boolean>("names") === true);
showsNames.watch(() => remember("names", showsNames.get()));

export const currentReader = (): Reader => ({
  language: language.get(),
  names: showsNames.get(),
  inStudio: true,
});

const voices = new WeakMap<Graph, Voice>();

/** The same object for as long as the rules and the reader are. */
export function voiceOf(graph: Graph): Voice {
  const reader = currentReader();
  const known = voices.get(graph);
  if (known?.language === reader.language && known.names === reader.names) return known;
  const voice = new Voice(graph, reader);
  voices.set(graph, voice);
  return voice;
}

/** The voice of the rules that the screens compute with. */
export function currentVoice(): Voice {
  const { graph, vocabulary } = rules.get();
  return voiceOf(graph ?? vocabulary);
}

/** The editor's voice, which knows a draft's names even while it does not load. */
export const draftVoice = (): Voice => voiceOf(rules.get().vocabulary);

/** A problem in the reader's language, with its names marked for a voice to say. */
export function diagnosticOf(problem: Problem): Diagnostic {
  return toDiagnostic(showsNames.get() ? problem : marked(problem), language.get());
}
