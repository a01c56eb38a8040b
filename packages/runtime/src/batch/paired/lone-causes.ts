import { equalValues } from "@vigencia/dsl";
import type { Bill, Effective } from "../../1-bind/bill.js";
import type { Given } from "../../1-bind/series.js";
import { Session } from "../../3-evaluate/session.js";
import { allReads, type Step } from "../../3-evaluate/step.js";
import type { Answered } from "../../4-review/outcome.js";
import { blend } from "../../compare/blend.js";
import { compareOutcomes } from "../../compare/compare.js";
import type { Verdicts } from "../../compare/suspects.js";
import type { Cell } from "../1-row/columns.js";
import { rowsAsCase } from "../1-row/rows-as-case.js";
import type { RowCause } from "../4-count/causes.js";
import { detached } from "../detached.js";
import { answer, causesIn, type RowsRun, type Voice } from "./causes.js";

/** How much is kept of earlier rows. Past one of these, all of its kind are dropped. */
const MOST_STEPS = 100_000;
const MOST_ROWS = 50_000;
const MOST_WORDINGS = 5000;
/** Names past this many share the last bit of a mask. */
const LAST_BIT = 30;

/** A row's cells, for each run. */
type Cells = readonly (readonly Cell[])[];

function givenBy(bill: Bill, name: string): Given | undefined {
  const holding = bill.holdingOf(name);
  return holding?.kind === "given" ? holding.given : undefined;
}

/**
 * Compares, one after another, rows that have the same dates, terms and empty cells. Each row's values
 * are written over the last one's, and only the steps that read one which changed are evaluated again.
 */
class Kind {
  /** How many steps it holds. */
  size = 0;
  private readonly sides: readonly Omit<Answered, "answers">[];
  private readonly blends = new Map<string, Session>();
  private readonly bits: ReadonlyMap<string, number>;
  /** By step, the columns that it rests on. */
  private readonly masks = new WeakMap<Step, number>();
  private readonly verdicts = new WeakMap<Step, Verdicts>();
  private tied: { readonly step: Step; readonly mask: number; readonly owner: () => Session }[] =
    [];

  constructor(
    private readonly runs: readonly RowsRun[],
    cells: Cells,
  ) {
    const names = runs.flatMap(({ columns }) =>
      columns.flatMap(({ role, name }) => (role === "input" ? name : [])),
    );
    this.bits = new Map([...new Set(names)].map((name, at) => [name, 1 << Math.min(at, LAST_BIT)]));
    this.sides = runs.map(({ bound, columns }, side) => {
      const {
        facts,
        runs: [on],
      } = rowsAsCase(bound, columns, [{ cells: cells[side]! }]);
      return {
        session: this.watched((watch) => new Session(facts, undefined, watch)),
        on: on as Effective,
      };
    });
  }

  causesOf(cells: Cells, voice: Voice): RowCause[] {
    const { runs, blends, verdicts } = this;
    this.load(cells);
    const [before, after] = this.sides.map(({ session, on }, side) =>
      answer(runs[side]!.bound, session, on),
    ) as [Answered, Answered];
    const comparison = compareOutcomes(before, after, {
      blendOf: (sides, key) => {
        if (!blends.has(key))
          blends.set(
            key,
            this.watched((watch) => blend(before, after, sides, watch)),
          );
        blends.get(key)!.renewBudget();
        return blends.get(key)!;
      },
      verdictsOn: (step) => verdicts.get(step) ?? verdicts.set(step, {}).get(step)!,
    });
    return causesIn(comparison, voice);
  }

  private watched(open: (watch: (step: Step) => void) => Session): Session {
    const { masks, bits } = this;
    const owner = (): Session => session;
    const session = open((step) => {
      if (masks.has(step)) return;
      // One that is not done lies in a loop, and may rest on anything.
      const own = step.done ? (bits.get(step.name) ?? 0) : -1;
      const mask = allReads(step).reduce((all, read) => all | (masks.get(read) ?? 0), own);
      masks.set(step, mask);
      this.size++;
      if (mask !== 0) this.tied.push({ step, mask, owner });
    });
    return session;
  }

  private load(cells: Cells): void {
    let changed = 0;
    for (const [side, { bound, columns }] of this.runs.entries()) {
      const [row] = rowsAsCase(bound, columns, [{ cells: cells[side]! }]).bills;
      for (const [name, bit] of this.bits) {
        const held = givenBy(this.sides[side]!.on.bill!, name);
        const value = held && givenBy(row!.bill!, name)!.value;
        if (value === undefined || equalValues(held!.value, value)) continue;
        Object.assign(held!, { value });
        changed |= bit;
      }
    }
    for (const { step, mask, owner } of this.tied) {
      if ((mask & changed) === 0) continue;
      owner().forget(step);
      this.size--;
    }
    this.tied = this.tied.filter(({ mask }) => (mask & changed) === 0);
  }
}

/** Finds the causes of rows that are tied to no others, each as if it were a case. Both runs must have computed it. */
export class LoneCauses {
  private readonly kinds = new Map<string, Kind>();
  private readonly rows = new Map<string, readonly RowCause[]>();
  private readonly wordings = new Map<string, Omit<RowCause, "turn" | "values">>();
  private size = 0;

  constructor(
    private readonly runs: readonly RowsRun[],
    private readonly voice: Voice,
  ) {}

  of(cells: Cells): readonly RowCause[] {
    const key = JSON.stringify(cells);
    if (!this.rows.has(key)) {
      if (this.rows.size === MOST_ROWS || this.wordings.size > MOST_WORDINGS) {
        this.rows.clear();
        this.wordings.clear();
      }
      this.rows.set(
        detached(key),
        this.find(cells).map((cause) => this.shared(cause)),
      );
    }
    return this.rows.get(key)!;
  }

  /** The same cause with an earlier row's words, which take far more room than its figures. */
  private shared({ turn, values, ...cause }: RowCause): RowCause {
    const { wordings } = this;
    const key = cause.key + cause.ownKey + cause.own?.message;
    return { ...(wordings.get(key) ?? wordings.set(key, cause).get(key)!), turn, values };
  }

  private find(cells: Cells): RowCause[] {
    const { runs, kinds } = this;
    if (this.size > MOST_STEPS) {
      kinds.clear();
      this.size = 0;
    }
    const key = JSON.stringify(
      runs.map(({ columns }, side) =>
        columns.map(({ role }, at) =>
          role === "input" ? cells[side]![at] === "" : cells[side]![at],
        ),
      ),
    );
    const kind = kinds.get(key) ?? new Kind(runs, cells);
    const { size } = kind;
    // If it fails it is not put back, since it may be left half evaluated.
    kinds.delete(key);
    const causes = kind.causesOf(cells, this.voice);
    kinds.set(key, kind);
    // A row counts as a step, since a session also keeps its slow answers.
    this.size += kind.size - size + 1;
    return causes;
  }
}
