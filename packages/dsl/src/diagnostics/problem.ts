import type { Code } from "./codes.js";
import { drawExcerpt } from "./excerpt.js";
import type { Label, Language, Mend } from "./language.js";
import { formatPosition, isSpan, lineAt, type Place, type Position, positionOf } from "./place.js";

/** A fault, warning or finding before a language is chosen for it. */
export interface Problem {
  readonly code: Code;
  readonly message: Label;
  readonly help?: Label;
  /** What `help` suggests for a word at `at`. */
  readonly mend?: Mend;
  readonly at?: Place;
  /** What to write under `at`. */
  readonly label?: Label;
  /** The other places involved. */
  readonly related?: readonly { readonly at: Place; readonly label?: Label }[];
  readonly rule?: string;
  readonly cite?: Label;
  /** The days that it concerns, in ISO form. */
  readonly days?: readonly string[];
  /** Of an error that a case can settle: the entry of `assume` that does, such as `fallback:price`. */
  readonly assumption?: string;
  /** Where several problems are said as one, the names that each is about. */
  readonly names?: readonly string[];
  /** Of a doubt whose words change with its days: what tells it from every other. */
  readonly identity?: string;
  /** In a comparison, the run that it is of, unless it is of both. */
  readonly side?: "before" | "after";
}

/** Another place that a diagnostic involves. */
export interface RelatedPlace extends Position {
  readonly message?: string;
  readonly excerpt?: string;
}

/** An error, a warning or a finding, with where it is and how to mend it. */
export interface Diagnostic extends Partial<Position> {
  readonly code: Code;
  readonly message: string;
  readonly help?: string;
  /** The input or rule that it falls under, and that one's article. */
  readonly rule?: string;
  readonly cite?: string;
  readonly days?: readonly string[];
  /** Of an error that a case can settle: the entry of `assume` that does. */
  readonly assumption?: string;
  /** The line of the file, with the place underlined. */
  readonly excerpt?: string;
  readonly related?: readonly RelatedPlace[];
}

/** Drops the fields that are undefined, so that an object and its JSON agree. */
export function compact<T extends object>(fields: T): T {
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) as T;
}

export function toDiagnostic(problem: Problem, language: Language): Diagnostic {
  const main = problem.at && isSpan(problem.at) ? problem.at : undefined;
  const beside = [];
  const related: RelatedPlace[] = [];
  for (const { at, label } of problem.related ?? []) {
    const mark = isSpan(at) ? { at, label: label?.[language] } : undefined;
    const sameLine =
      main &&
      mark?.at.source === main.source &&
      lineAt(main.source, mark.at.start).line === lineAt(main.source, main.start).line;
    if (sameLine) beside.push(mark);
    else
      related.push(
        compact({
          ...positionOf(at),
          message: label?.[language],
          excerpt: mark && drawExcerpt(mark),
        }),
      );
  }
  return compact({
    code: problem.code,
    message: problem.message[language],
    help: problem.help?.[language] || undefined,
    ...(problem.at && positionOf(problem.at)),
    rule: problem.rule,
    cite: problem.cite?.[language],
    days: problem.days,
    assumption: problem.assumption,
    excerpt: main && drawExcerpt({ at: main, label: problem.label?.[language] }, beside),
    related: related.length > 0 ? related : undefined,
  });
}

/** The problem with the rulebook's names marked in its texts, for a voice to say after they have become a diagnostic. */
export function marked(problem: Problem): Problem {
  const { message, help } = problem;
  return { ...problem, message: message.marked ?? message, help: help?.marked ?? help };
}

/** Puts problems in file order, each once. */
export function inFileOrder(problems: readonly Problem[]): Problem[] {
  const keyed = new Map(
    problems.map((problem) => {
      const { file = "", line = 0, column = 0 } = problem.at ? positionOf(problem.at) : {};
      return [
        [file, ...[line, column].map((part) => String(part).padStart(9)), problem.message.en].join(
          "\0",
        ),
        problem,
      ];
    }),
  );
  return [...keyed.keys()].sort().map((key) => keyed.get(key)!);
}

/** The one error that Vigencia throws. It carries every fault that was found. */
export class VigenciaError extends Error {
  override readonly name = "VigenciaError";
  /** The faults, in the language that was asked for. */
  readonly diagnostics: readonly Diagnostic[];
  /** @internal */
  readonly problems: readonly Problem[];

  /** @internal */
  constructor(problems: readonly Problem[], language: Language = "en") {
    const diagnostics = problems.map((problem) => toDiagnostic(problem, language));
    super(
      diagnostics
        .map(
          ({ code, message, file, ...place }) =>
            `${file ? `${formatPosition({ file, ...place })}: ` : ""}${code}: ${message}`,
        )
        .join("\n"),
    );
    this.diagnostics = diagnostics;
    this.problems = problems;
    Object.defineProperty(this, "problems", { enumerable: false });
  }
}

export function fail(problem: Problem): never {
  throw new VigenciaError([problem]);
}

export function failIfAny(problems: readonly Problem[]): void {
  if (problems.length > 0) throw new VigenciaError(inFileOrder(problems));
}

/** Those of the keys that have a value. */
export function pick<Whole, Key extends keyof Whole>(
  whole: Whole,
  keys: readonly Key[],
): Pick<Whole, Key> {
  return compact(Object.fromEntries(keys.map((key) => [key, whole[key]]))) as Pick<Whole, Key>;
}
