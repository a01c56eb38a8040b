// A stored formula in words, one token at a time. Printing its tree would drop the brackets that its
// author took from the law, and a formula that is half typed has no tree.
import {
  CALLED,
  compileQuestion,
  type Expression,
  type Field,
  GRAINS,
  JOINING,
  keywordIn,
  LETTERS,
  nodesOf,
  type Piece,
  printValue,
  scalar,
  unitIn,
  UNKNOWN,
  VALUES,
} from "@vigencia/dsl";
import type { Voice } from "@vigencia/report";

const WORD = /[\p{L}_][\p{L}\p{N}\p{M}_]*/u.source;
const TOKEN = new RegExp(
  [
    /(?<text>["“”](?:[^"“”\\]|\\.)*["“”]|['‘’][^'‘’]*['‘’])/.source,
    /(?<kept>«[^«»]*»|\d{4}-\d\d(?:-\d\d)?(?!\d|\.\d))/.source,
    /(?<number>\d+(?:\.\d+)?(?:[eE][+-]?\d+)?)/.source,
    `(?<word>${WORD})`,
    /[<>!]=|\.\.|./.source,
  ].join("|"),
  "gsu",
);
const IN_UNIT = new RegExp(`(?<![\\p{L}\\p{N}_])\\d[\\d.]*\\s*(?:${WORD}(?:\\^\\d+)?[*/])*$`, "u");
/** How many characters before a token can bear on what it is. */
const NEAR = 80;
const GRAIN_OF = new Map(Object.entries(LETTERS).map(([grain, letter]) => [letter, grain]));

/** A token, with what stands on each side of it. */
interface Token {
  readonly text: string;
  readonly start: number;
  readonly before: string;
  readonly after: string;
}

interface Context {
  readonly voice: Voice;
  readonly locals: readonly Field[];
  readonly variables: readonly string[];
  /** The formula's nodes in words, if it parses. Only they know the type that labels a text or a column. */
  readonly nodes: readonly Expression[];
}

function sayText({ text, start }: Token, { voice: { lexicon }, nodes }: Context): string {
  const value = text.slice(1, -1).replace(/\\(["“”\\])/g, "$1");
  const node = nodes.find(({ kind, at }) => kind === "text" && at.start === start);
  const label =
    node?.kind === "text" && node.value !== value ? node.value : lexicon.choice(value, UNKNOWN);
  if (label) return printValue(label, UNKNOWN);
  // Between double quotes it would be read back as the value that has it for a label.
  return (lexicon.valueOf(value) ?? value) === value ? text : `'${value}'`;
}

function sayColumn({ text, start }: Token, { voice, nodes }: Context): string {
  const node = nodes.find(({ kind, at }) => kind === "field" && at.end === start + text.length);
  if (node?.kind === "field") return node.name;
  const label = voice.lexicon.column(text, UNKNOWN);
  return label ? `«${label}»` : text;
}

function sayWord(token: Token, context: Context): string {
  const { text, before, after } = token;
  const { voice, locals, variables } = context;
  const { graph, lexicon, language } = voice;
  if (/(?<!\.)\.\s*$/.test(before)) return sayColumn(token, context);
  if (Object.hasOwn(JOINING, text)) return keywordIn(text, language);
  if (IN_UNIT.test(before)) return unitIn(text, voice);
  if (/\bchosen\s*\(\s*$/.test(before) && graph.options.has(text))
    return `«${lexicon.option(text)}»`;
  const isCalled = /^\s*\(/.test(after) && !graph.names.get(text)?.params.length;
  if (isCalled && Object.hasOwn(CALLED, text)) return keywordIn(text, language);
  if (/\bby\s+$/.test(before) && Object.hasOwn(GRAINS, text)) return keywordIn(text, language);
  if (variables.includes(text)) return lexicon.verbatim(text);
  const local = locals.find(({ name }) => name === text);
  if (local) return lexicon.local(local, locals);
  const isAnchor = context.nodes.some(
    ({ kind, at }) => kind === "anchor" && at.start === token.start,
  );
  const grain = GRAIN_OF.get(text);
  const isOwn = graph.names.has(text) || graph.calendars.has(text);
  if (grain && (isAnchor || (!isOwn && /(?:\[|\.\.)\s*$/.test(before))))
    return keywordIn(grain, language);
  if (isOwn) return lexicon.shown(text);
  return Object.hasOwn(VALUES, text) ? keywordIn(text, language) : text;
}

function sayToken(token: Token, kinds: Partial<Record<string, string>>, context: Context): string {
  const { text, before, after } = token;
  const { language, notation } = context.voice;
  if (kinds.text) return sayText(token, context);
  if (kinds.word) return sayWord(token, context);
  if (kinds.number) return language === "es" ? text.replace(".", ",") : text;
  if (text === ",") return notation.separator.trim();
  const joinsUnits =
    text === "*" &&
    /\p{L}\d*$/u.test(before) &&
    IN_UNIT.test(`${before}*`) &&
    /^\p{L}/u.test(after);
  return joinsUnits ? text : keywordIn(text, language);
}

/** `pieces` tie each stretch of the words to the stored formula, as those of `fromWords` do. */
export function toWords(
  stored: string,
  voice: Voice,
  locals: readonly Field[],
): { words: string; pieces: Piece[] } {
  const types = new Map(locals.map(({ name, type }) => [name, type]));
  const { expression } = compileQuestion(scalar(stored), voice.graph, [], types);
  const nodes = nodesOf(voice.relabel(expression, { locals }));
  const variables = [...stored.matchAll(new RegExp(`\\bfor\\s+(${WORD})`, "gu"))].map(
    (match) => match[1]!,
  );
  const pieces: Piece[] = [];
  let words = "";
  for (const { 0: text, index: start, groups } of stored.matchAll(TOKEN)) {
    const end = start + text.length;
    const token = {
      text,
      start,
      before: stored.slice(Math.max(0, start - NEAR), start),
      after: stored.slice(end),
    };
    const said = sayToken(token, groups!, { voice, locals, variables, nodes });
    pieces.push({ from: words.length, to: words.length + said.length, start, end });
    words += said;
  }
  return { words, pieces };
}
