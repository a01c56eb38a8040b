import { isDeepStrictEqual } from "node:util";
import { compact, type Language } from "@vigencia/dsl";
import { withDraft } from "../book/draft.js";
import { stampOf } from "../book/reader.js";
import { type Book, casesIn } from "../book/book.js";
import { Refusal } from "../refusal.js";
import type { Judged, Judgement, Trial } from "../work/examples.js";
import type { Pool } from "../work/pool.js";
import type { Change, ExampleImpact, Impact } from "./protocol.js";

/** The saved rules and a draft, in each language. */
const KEPT = 4;

/** An edit moves an example's lines, so it is known by its file, its name, and its turn among its namesakes. */
function byIdentity(examples: readonly Judged[]): Map<string, Judged> {
  const turns = new Map<string, number>();
  return new Map(
    examples.map((example) => {
      const key = JSON.stringify([example.at.file, example.name]);
      turns.set(key, (turns.get(key) ?? 0) + 1);
      return [`${key}${turns.get(key)}`, example];
    }),
  );
}

function impactOn({ figures, periods, ...rest }: Judged, before?: Judged): ExampleImpact {
  const earlier = before?.periods;
  return compact({
    ...rest,
    before: before?.figures,
    after: figures,
    changedOn:
      periods &&
      earlier &&
      [...periods.keys()].filter((day) => periods.get(day) !== earlier.get(day)),
    passedBefore: before?.passed,
  });
}

/** Rules that do not load have no figures. Work that a cap stopped is another matter, and is passed on. */
function nothingIfFaulty(error: unknown): undefined {
  if (error instanceof Refusal && error.problems.some(({ code, at }) => at || code !== "limit"))
    return undefined;
  throw error;
}

/** Says what a draft does to the examples. A judgement is kept for as long as its files are unchanged. */
export class Assessor {
  private kept: { readonly trial: Trial; readonly judgement: Judgement }[] = [];

  constructor(private readonly pool: Pool) {}

  async impactOf(book: Book, changes: readonly Change[], language: Language): Promise<Impact> {
    const [saved, drafted] = [casesIn(book.folders), withDraft(book, changes)];
    const current = this.judge({ book: withDraft(book, []), saved, language });
    const [before, after] = await Promise.all([
      current.catch(nothingIfFaulty),
      changes.length === 0 ? current : this.judge({ book: drafted, saved, language }),
    ]);
    const earlier = byIdentity(before?.examples ?? []);
    return {
      examples: [...byIdentity(after.examples)].map(([key, each]) =>
        impactOn(each, earlier.get(key)),
      ),
    };
  }

  private async judge(trial: Trial): Promise<Judgement> {
    const isFresh = ({ stamps }: Judgement): boolean =>
      [...stamps].every(([path, stamp]) => stampOf(trial.book.folders, path) === stamp);
    const found = this.kept.find(
      (each) => isDeepStrictEqual(each.trial, trial) && isFresh(each.judgement),
    );
    const entry = found ?? { trial, judgement: await this.pool.run("judgeAll", trial) };
    this.kept = [entry, ...this.kept.filter((each) => each !== entry)].slice(0, KEPT);
    return entry.judgement;
  }
}
