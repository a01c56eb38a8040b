import {
  compileQuestion,
  type Definition,
  type Expression,
  type Field,
  fieldsOf,
  type Graph,
  isNumber,
  isRow,
  keywordIn,
  type Label,
  type Language,
  Lexicon,
  nodesOf,
  type Notation,
  paramsOf,
  printExpression,
  printValue,
  type Problem,
  type Question,
  relabelled,
  scalar,
  type Setting,
  shownUnit,
  type Type,
  unitIn,
  UNKNOWN,
  type Value,
} from "@vigencia/dsl";
import { formatValue, type Naming, notationOf, type Places } from "./figures.js";

/** Who something is written for. */
export interface Reader {
  readonly language: Language;
  /** Show identifiers and formulas as they are stored. */
  readonly names?: boolean;
  /** Name every definition that lost, and not only those that tell something. */
  readonly why?: boolean;
  /** Reads in a terminal, and so is told the identifiers and settings that a command takes. */
  readonly inTerminal?: boolean;
  /** Downloads from the studio, and so has no use for the identifiers by which a program reads a file. */
  readonly inStudio?: boolean;
}

/** The reader of a file. */
export interface FileReader extends Reader {
  /** The rules are a draft, and the file is to say so. */
  readonly draft?: boolean;
}

/** Where a definition's formula stands. `cells` is for a column's check. */
export function settingOf(
  definition: Definition | undefined,
  graph: Graph,
  cells = false,
): Setting {
  if (!definition) return {};
  const { body, name } = definition;
  const locals = cells && body.kind === "input" ? body.field.columns : paramsOf(definition);
  return { locals, type: graph.names.get(name)?.type };
}

/** What a user wrote, or else a name or a formula. */
const MARKED = /⟪([^⟪⟫]*)⟫|`([^`]+)`|⟦([^⟦⟧]+)⟧/g;

/** A text with no marks gives a label after its identifier, which has become that label. */
const REPEATED_LABEL = /«([^«»]+)»( \(`[^`]+`\))? \(\1\)/g;

/** Says a rulebook's names, values and formulas to one reader. */
export class Voice implements Reader {
  readonly language: Language;
  readonly names: boolean;
  readonly why: boolean;
  readonly inTerminal: boolean;
  readonly inStudio: boolean;
  readonly lexicon: Lexicon;
  readonly notation: Notation;
  private readonly naming: Naming | undefined;

  constructor(
    readonly graph: Graph,
    { language, names = false, why = false, inTerminal = false, inStudio = false }: Reader,
  ) {
    this.language = language;
    this.names = names;
    this.why = why;
    this.inTerminal = inTerminal;
    this.inStudio = inStudio;
    const lexicon = (this.lexicon = lexiconOf(graph, language));
    this.naming = names ? undefined : lexicon;
    const plain = notationOf(language, this.naming);
    const word = (stored: string): string => keywordIn(stored, language);
    const figure: Notation["figure"] = (value, type) => {
      if (typeof value === "boolean") return word(String(value));
      // A row is told from the others by its first cell, and the report has the whole table.
      if (isRow(value) && value.size > 1)
        return plain.figure(new Map([[...value][0]!]), type).replace(/\}$/, `${plain.separator}…}`);
      return plain.figure(value, type);
    };
    this.notation = names ? plain : { ...plain, word, figure };
  }

  /** An input or a rule outside any formula: its label, with its arguments. */
  title(name: string, args: readonly Value[] = []): string {
    const params = this.graph.names.get(name)?.params ?? [];
    const values = args.map((arg, index) =>
      this.notation.figure(arg, params[index]?.type ?? UNKNOWN),
    );
    const title = this.names ? name : this.lexicon.title(name);
    return args.length === 0
      ? title
      : `${title}${title === name ? "" : " "}(${values.join(this.notation.separator)})`;
  }

  /** What formulas show in place of a name's title, if that is a symbol. */
  symbol(name: string): string | undefined {
    const symbol = this.names ? undefined : this.lexicon.symbol(name);
    return symbol === this.lexicon.title(name) ? undefined : symbol;
  }

  /** The title with its symbol, by which a reader finds it in a formula. */
  heading(name: string, args: readonly Value[] = []): string {
    const symbol = this.symbol(name);
    return symbol ? `${this.title(name, args)} · ${symbol}` : this.title(name, args);
  }

  option(name: string): string {
    return this.names ? name : this.lexicon.option(name);
  }

  column(name: string, row: Type): string {
    return this.naming?.column(name, row) ?? name;
  }

  rulebook(): string {
    return (this.names ? undefined : this.graph.title?.[this.language]) ?? this.graph.name;
  }

  /** A type's unit, or nothing for a percentage, whose sign stands on each figure. */
  unit(type: Type): string {
    const unit = shownUnit(type) ?? "";
    return unit === "%" ? "" : this.names ? unit : unitIn(unit, this);
  }

  /** A value that stands by itself, with no unit. */
  value(value: Value, type: Type, places?: Places): string {
    if (typeof value === "string" && !this.names) return this.lexicon.choice(value, type) ?? value;
    return formatValue(value, type, this.language, places, this.naming);
  }

  quantity(value: Value, type: Type, places?: Places): string {
    return `${this.value(value, type, places)} ${this.unit(type)}`.trimEnd();
  }

  /** The label of a number that is one of a name's values, where it says more than the number. */
  meaning(name: string, value: Value): string | undefined {
    if (!isNumber(value)) return undefined;
    const text = printValue(value, UNKNOWN);
    const choices = fieldsOf(this.graph.names.get(name)!).flatMap((field) => field.choices ?? []);
    const label = choices.find((choice) => choice.text === text)?.label?.[this.language];
    return label?.includes(text) ? undefined : label;
  }

  /** The formula with its names as they are shown, to be printed or typeset. */
  relabel(formula: Expression, setting?: Setting): Expression {
    return this.names ? formula : relabelled(formula, this.lexicon, setting);
  }

  formula(formula: Expression, setting?: Setting): string {
    return printExpression(this.relabel(formula, setting), this.notation);
  }

  /** A formula as a field holds it, which `fromWords` reads back: whole, and with no thousands marks. */
  editable(formula: Expression, setting?: Setting): string {
    const digits = (written: string): string =>
      this.language === "es" ? written.replace(".", ",") : written;
    return printExpression(this.relabel(formula, setting), {
      ...this.notation,
      digits,
      longestList: Infinity,
    });
  }

  /** What was asked for. */
  question({ text, expression }: Pick<Question, "text" | "expression">): string {
    if (this.names) return text;
    if (expression.kind === "name" && this.graph.names.has(expression.name))
      return this.title(expression.name);
    if (expression.kind !== "call" || !this.graph.names.get(expression.name)?.params.length)
      return this.formula(expression);
    const args = (this.relabel(expression) as typeof expression).args.map((arg) =>
      printExpression(arg, this.notation),
    );
    const title = this.title(expression.name);
    return `${title}${title === expression.name ? "" : " "}(${args.join(this.notation.separator)})`;
  }

  /**
   * A message, with each name, option, value and formula that it has between backticks put in words,
   * and anything else there quoted. With `typed`, an identifier stays beside its label. `rule` is the
   * definition whose locals it may name.
   */
  say(
    message: Label | string,
    { typed = false, rule }: { typed?: boolean; rule?: string } = {},
  ): string {
    const { language } = this;
    if (this.names) return typeof message === "string" ? unmarked(message) : message[language];
    const text = typeof message === "string" ? message : (message.marked ?? message)[language];
    const quote = (stored: string): string => (this.inTerminal ? `\`${stored}\`` : `«${stored}»`);
    const spoken = text.replace(MARKED, (_, own?: string, quoted?: string, bare?: string) => {
      if (own !== undefined) return quote(own);
      const stored = (quoted ?? bare)!;
      const said = this.sayStored(stored, rule);
      if (said === undefined || said === stored) return bare ?? quote(stored);
      return typed && /^[^\s(]+(?:\(.*\))?$/.test(stored) ? `${said} (\`${stored}\`)` : said;
    });
    return spoken.replace(REPEATED_LABEL, "«$1»$2");
  }

  private sayStored(stored: string, rule: string | undefined): string | undefined {
    const { graph, lexicon } = this;
    if (graph.names.has(stored) || graph.calendars.has(stored))
      return lexicon.title(stored) === stored ? stored : `«${lexicon.title(stored)}»`;
    if (graph.options.has(stored))
      return graph.options.get(stored) ? `«${this.option(stored)}»` : stored;
    const owner = graph.names.get(rule ?? "");
    const locals: Field[] = owner
      ? [...owner.params, ...fieldsOf(owner).flatMap(({ columns = [] }) => columns)]
      : [];
    const label =
      locals.find(({ name }) => name === stored)?.label?.[this.language] ??
      lexicon.choice(stored, UNKNOWN) ??
      lexicon.column(stored, UNKNOWN);
    if (label !== undefined && !this.inTerminal) return `«${label}»`;
    // Any other lone word or number may be a key of a file, or what someone typed.
    if (/^[^\s([]*$/.test(stored)) return undefined;
    // Finding out that a command is no formula would set up the parser, which most runs never need.
    if (/^(?:vigencia |--)/.test(stored)) return undefined;
    const problems: Problem[] = [];
    const types = new Map(locals.map(({ name, type }) => [name, type]));
    const { expression } = compileQuestion(scalar(stored), graph, problems, types);
    const isFormula =
      !problems.some(({ code }) => code === "unknown-name") &&
      !nodesOf(expression).some(({ kind }) => kind === "invalid");
    const isTyped = expression.kind === "number" && stored[0] !== "(";
    return isFormula && !isTyped ? this.formula(expression, { locals }) : undefined;
  }
}

/** A figure is marked within brackets, which are no part of it. */
const unmarked = (text: string): string =>
  text.replace(/⟦\(([^()⟦⟧]+)\)⟧|⟦([^⟦⟧]+)⟧/g, "$1$2").replace(/[⟪⟫]/g, "`");

const lexicons = new WeakMap<Graph, Partial<Record<Language, Lexicon>>>();

function lexiconOf(graph: Graph, language: Language): Lexicon {
  const known = lexicons.get(graph) ?? lexicons.set(graph, {}).get(graph)!;
  return (known[language] ??= new Lexicon(graph, language));
}
