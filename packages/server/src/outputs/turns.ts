import {
  addDays,
  type Candidate,
  type Day,
  Edition,
  formatDay,
  formatPeriod,
  formulaOf,
  type Graph,
  latest,
  printExpression,
} from "@vigencia/dsl";

/** A day on which a draft may begin to differ from the saved rules, for those who chose `option`. */
export interface Turn {
  readonly on: string;
  readonly option?: string;
}

function candidatesIn(graph: Graph, files: readonly string[]): Candidate[] {
  const edition = new Edition(graph.documents);
  const ids = new Set(files);
  return [...graph.names.keys()]
    .flatMap((name) => edition.candidatesOf(name))
    .filter(({ document }) => ids.has(document.at.source.name));
}

/** The days on which each dated value begins and has ended, by a text that is the same while the value is. */
function datedValues(candidates: readonly Candidate[]): Map<string, [Day[], Candidate]> {
  return new Map(
    candidates.flatMap((candidate) => {
      const formula = formulaOf(candidate.definition);
      return (formula?.kind === "choice" ? formula.arms : []).flatMap(({ when, then }) => {
        if (when?.kind !== "during") return [];
        const { period } = when;
        const text = [candidate.definition.name, formatPeriod(period), printExpression(then)];
        const days = [latest(candidate.valid.from, period.from), addDays(period.to, 1)];
        return [[text.join(" "), [days, candidate]] as [string, [Day[], Candidate]]];
      });
    }),
  );
}

/** In order of date. `today` stands for the days of what has always held. */
export function turnsOf(graphs: readonly Graph[], files: readonly string[], today: string): Turn[] {
  const sides = graphs.map((graph) => candidatesIn(graph, files));
  const values = sides.map(datedValues);
  const dated = [
    ...sides
      .flat()
      .map((each): [Day[], Candidate] => [[each.valid.from, addDays(each.valid.to, 1)], each]),
    ...values.flatMap((own) =>
      [...own]
        .filter(([text]) => !values.every((other) => other.has(text)))
        .map(([, each]) => each),
    ),
  ];
  const turns = dated.flatMap(([days, { option }]) =>
    days
      .filter((day) => day !== Infinity)
      .map((day): Turn => ({ on: Number.isFinite(day) ? formatDay(day) : today, option })),
  );
  const distinct = new Map(turns.map((turn) => [`${turn.on} ${turn.option ?? ""}`, turn]));
  return distinct.size === 0
    ? [{ on: today }]
    : [...distinct.keys()].sort().map((key) => distinct.get(key)!);
}
