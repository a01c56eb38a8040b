import { matchName } from "../2-parse/names.js";
import type { Label, Language } from "../diagnostics/language.js";
import { type Field, fieldsOf, type Graph } from "../graph/graph.js";
import type { Type } from "../values/type.js";
import { reservedIn } from "./keywords.js";

/** Several things by their identifiers, each with what it would be called. */
type Claims = Iterable<readonly [identifier: string, text: string | undefined]>;

const isWord = (text: string): boolean => matchName(text, 0)?.[0] === text;

/** Says texts for identifiers so that each text leads back to one: where two share it, it gains the identifier. */
class Namer {
  private readonly owners = new Map<string, Set<string>>();
  private readonly identifiers = new Map<string, string>();

  constructor(claims: Claims) {
    const all = [...claims].filter(([, text]) => text !== undefined) as [string, string][];
    for (const [identifier, text] of all)
      this.owners.set(text, (this.owners.get(text) ?? new Set<string>()).add(identifier));
    for (const [identifier, text] of all)
      this.identifiers.set(this.say(identifier, text), identifier);
  }

  isTaken(text: string, identifier: string): boolean {
    return [...(this.owners.get(text) ?? [])].some((owner) => owner !== identifier);
  }

  say(identifier: string, text: string): string {
    return this.isTaken(text, identifier) && text !== identifier ? `${text} (${identifier})` : text;
  }

  identifierOf(text: string): string | undefined {
    return this.identifiers.get(text);
  }
}

/** What a rulebook's names, options, columns and values are called in one language, and the way back. */
export class Lexicon {
  private readonly reserved: ReadonlySet<string>;
  private readonly labels = new Map<string, string | undefined>();
  private readonly symbols = new Map<string, string>();
  private readonly bySymbol = new Map<string, string>();
  private readonly titles: Namer;
  private readonly options: Namer;
  private readonly columns: Namer;
  private readonly choices: Namer;
  /** Every input, parameter and column. */
  private readonly fields: readonly Field[];

  constructor(
    readonly graph: Graph,
    readonly language: Language,
  ) {
    const names = [...graph.names.values()];
    this.reserved = reservedIn(language);
    for (const { name, label } of [...names, ...graph.calendars.values()])
      this.labels.set(name, this.textOf(label));
    const written = [...this.labels].map(([name, text]) => [name, text ?? name] as const);
    this.titles = new Namer(written);
    const symbols = new Namer([
      ...written.filter(([name, text]) => name === text),
      ...names.map(({ name, symbol }) => [name, symbol] as const),
    ]);
    for (const { name, symbol } of names) {
      const isFree = symbol && !symbols.isTaken(symbol, name) && !this.titles.isTaken(symbol, name);
      if (!isFree || this.reserved.has(symbol) || /[«»]/.test(symbol)) continue;
      this.symbols.set(name, symbol);
      this.bySymbol.set(symbol, name);
    }
    const declared = names.flatMap((name) => [...fieldsOf(name), ...name.params]);
    const columns = declared.flatMap((field) => field.columns ?? []);
    this.fields = [...declared, ...columns];
    this.options = new Namer(
      [...graph.options].map(([name, label]) => [name, this.textOf(label) ?? name]),
    );
    this.columns = new Namer(columns.map(({ name, label }) => [name, this.textOf(label)]));
    this.choices = new Namer(
      this.fields
        .flatMap(({ type, choices = [] }) => (type.kind === "text" ? choices : []))
        .map(({ text, label }) => [text, this.textOf(label) ?? text]),
    );
  }

  /** A name or a calendar outside any formula: its label, or else itself. */
  title(name: string): string {
    return this.titles.say(name, this.labels.get(name) ?? name);
  }

  /** A name's symbol, unless it has none or another name has the same. */
  symbol(name: string): string | undefined {
    return this.symbols.get(name);
  }

  /** A name or a calendar as a formula shows it. */
  shown(name: string): string {
    const symbol = this.symbols.get(name);
    if (symbol) return isWord(symbol) ? symbol : `«${symbol}»`;
    return this.labels.get(name) ? `«${this.title(name)}»` : this.verbatim(name);
  }

  /** A parameter, a variable or a cell of the current row, as a formula shows it. */
  local({ name, label }: Pick<Field, "name" | "label">, locals: readonly Field[] = []): string {
    const text = this.textOf(label);
    if (!text) return this.verbatim(name);
    const isShared =
      this.titles.isTaken(text, "") ||
      this.bySymbol.has(text) ||
      locals.some((other) => other.name !== name && this.textOf(other.label) === text);
    return isShared ? `«${text} [${name}]»` : `«${text}»`;
  }

  /** An identifier as itself, set apart if it would be read as a symbol or a word of the language. */
  verbatim(identifier: string): string {
    const isTaken =
      this.reserved.has(identifier) || (this.bySymbol.get(identifier) ?? identifier) !== identifier;
    return isTaken ? `‹${identifier}›` : identifier;
  }

  option(name: string): string {
    return this.options.say(name, this.textOf(this.graph.options.get(name)) ?? name);
  }

  /** The label of a column of a row of this type, if it has one. */
  column(name: string, row: Type): string | undefined {
    const isOfRow = ({ columns = [] }: Field): boolean =>
      row.kind !== "row" ||
      (columns.length === row.columns.size && columns.every((each) => row.columns.has(each.name)));
    const text = this.sole(
      this.fields
        .filter(isOfRow)
        .flatMap(({ columns = [] }) => columns.filter((each) => each.name === name)),
      row.kind === "row",
    );
    return text && this.columns.say(name, text);
  }

  /** The label of a text that is one of this type's values. Of an unknown type, that which it has everywhere. */
  choice(value: string, type: Type): string | undefined {
    const allowed = type.kind === "text" ? type.oneOf : undefined;
    const fitting = this.fields.filter(
      ({ type: own }) =>
        own.kind === "text" && (!allowed || own.oneOf?.every((each) => allowed.includes(each))),
    );
    const choices = fitting.flatMap(
      (field) => field.choices?.filter(({ text }) => text === value) ?? [],
    );
    const text = this.sole(choices, allowed !== undefined);
    return text && this.choices.say(value, text);
  }

  /** The name or the calendar that has this title or symbol. */
  nameOf(text: string): string | undefined {
    return this.bySymbol.get(text) ?? this.titles.identifierOf(text);
  }

  nameOfSymbol(symbol: string): string | undefined {
    return this.bySymbol.get(symbol);
  }

  optionOf(text: string): string | undefined {
    return this.options.identifierOf(text);
  }

  columnOf(text: string): string | undefined {
    return this.columns.identifierOf(text);
  }

  valueOf(text: string): string | undefined {
    return this.choices.identifierOf(text);
  }

  /** The label that some things share, or with `anyWillDo` the first that one has. */
  private sole(
    things: readonly { readonly label?: Label }[],
    anyWillDo: boolean,
  ): string | undefined {
    const [first, other] = new Set(things.flatMap(({ label }) => this.textOf(label) ?? []));
    return other === undefined || anyWillDo ? first : undefined;
  }

  private textOf(label: Label | undefined): string | undefined {
    return label?.[this.language].replace(/[«»`]/g, "'").replace(/\s+/g, " ");
  }
}
