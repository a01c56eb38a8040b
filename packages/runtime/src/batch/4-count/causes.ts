import { compact, type Figure } from "@vigencia/dsl";
import type { ChangeData, ChangeSide } from "../../compare/data.js";

/** A change as it is in many rows. Its sides have a `value` only if that is the same in all, and no `day`. */
export interface SharedChange extends Pick<ChangeData, "kind" | "name"> {
  readonly before?: Partial<ChangeSide>;
  readonly after?: Partial<ChangeSide>;
}

export interface CauseWording {
  readonly message: string;
  readonly changes: readonly SharedChange[];
}

/** A cause in some rows. It is plain data. */
export interface KnownCause {
  /** The same for all rows in which the same things change in the same way. */
  readonly key: string;
  readonly general: CauseWording;
  /** With its values, as long as all the rows have the same ones, which `ownKey` stands for. */
  readonly own?: CauseWording;
  readonly ownKey?: string;
  /** Causes are told by their kind, and then by the latest turn that each had in any row. */
  readonly kind: number;
  readonly turn: number;
}

/** A cause in one row. */
export interface RowCause extends KnownCause {
  /** Each numeric result once it and all those before it are applied. */
  readonly values: readonly (Figure | undefined)[];
}

/** The causes met so far. What it holds does not rest on the order in which they came. */
export class Causes {
  private readonly known = new Map<string, KnownCause>();

  add({ key, general, own, ownKey, kind, turn }: KnownCause): void {
    const earlier = this.known.get(key) ?? { own, ownKey, turn };
    const isSame = earlier.ownKey === ownKey;
    // Of two wordings of the same values, which name different days, either would mislead.
    const wording =
      isSame && earlier.own?.message !== own?.message ? { ...own!, message: general.message } : own;
    this.known.set(key, {
      key,
      general,
      ...(isSame && { own: wording, ownKey }),
      kind,
      turn: Math.max(turn, earlier.turn),
    });
  }

  inOrder(): KnownCause[] {
    return [...this.known.values()].sort(
      (a, b) => a.kind - b.kind || a.turn - b.turn || (a.key < b.key ? -1 : 1),
    );
  }

  clear(): void {
    this.known.clear();
  }
}

export function wordingOf({ general, own = general }: KnownCause): CauseWording {
  const undated = (side: SharedChange["before"]): SharedChange["before"] =>
    side && compact({ ...side, day: undefined });
  return {
    message: own.message,
    changes: own.changes.map((change) =>
      compact({ ...change, before: undated(change.before), after: undated(change.after) }),
    ),
  };
}
