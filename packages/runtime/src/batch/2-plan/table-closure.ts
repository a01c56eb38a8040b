import {
  constantOf,
  type Decimal,
  EQUAL,
  type Expression,
  Figure,
  type Fork,
  indexOfTable,
  LESS,
  NoAnswer,
  type Node,
  openConditionOf,
  type Operation,
  OPERATORS,
  PLAIN,
} from "@vigencia/dsl";
import { problem } from "../../messages.js";
import { type Quick, toValue } from "../quick.js";
import type { Run, Slot } from "./slot.js";
import type { Recorder } from "./recorder.js";

/** A fork whose key is a number, as a batch searches it. */
interface Search {
  readonly cuts: readonly Figure[];
  /** From the key straight to the value, where that is all that is left to do. */
  readonly lookup?: Operation;
}

/** One operation for a fork's every segment, so that a tape need not test the key against each cut. */
function lookupOf(
  table: Node<"table">,
  fork: Fork,
  cuts: readonly Figure[],
): Operation | undefined {
  const cells = [
    ...fork.entries.map(({ value }) => value),
    ...(table.otherwise ? [table.otherwise] : []),
  ];
  if (table.match === "sum" || !fork.isLast || !cells.every(constantOf)) return undefined;
  const values = new Array<Figure | null | undefined>(2 * cuts.length + 1);
  // These lie side by side in memory, which a long table's figures do not. Only a tie needs those.
  const roughCuts = Float64Array.from(cuts, (cut) => cut.nearest());
  const valueIn = (segment: number): Figure | null => {
    const [entry, rival] = fork.onward(segment).entries;
    const cell = entry?.value ?? table.otherwise;
    return cell && !rival ? new Figure().set(constantOf(cell)!) : null;
  };
  return {
    usage: "table",
    words: { en: "table", es: "tabla" },
    takes: ["number"],
    gives: () => PLAIN,
    fast: (result, key) => {
      const rough = key.nearest();
      const segment = fork.search(
        (index) => rough - roughCuts[index]! || key.compare(cuts[index]!),
      );
      const value = (values[segment] ??= valueIn(segment));
      return value ? result.copy(value) : undefined;
    },
    // The fast form answers wherever a row holds, and the ordinary evaluator words the rest.
    evaluate: () => {
      throw new NoAnswer((example) => problem("no-case.table", { example }));
    },
  };
}

/** A table as a closure, which goes through the same index as the ordinary evaluator. */
export function tabled(
  table: Node<"table">,
  slotOf: (node: Expression) => Slot,
  recorder: Recorder,
): Run {
  const keys = table.by.map(slotOf);
  const searches = new Map<Fork, Search>();
  const result = new Figure();

  const searchOf = (fork: Fork): Search => {
    if (!searches.has(fork)) {
      const cuts = fork.cuts.map((cut) => new Figure().set(cut as Decimal));
      searches.set(fork, { cuts, lookup: lookupOf(table, fork, cuts) });
    }
    return searches.get(fork)!;
  };

  const orderOf = (key: Figure, cut: Figure): number =>
    recorder.test(key, LESS, cut) ? -1 : recorder.test(key, EQUAL, cut) ? 0 : 1;

  const valueAt = ({ entries }: Fork): Quick | undefined => {
    const cells: Expression[] = [];
    for (const entry of entries) {
      const condition = openConditionOf(table, entry);
      const held = !condition || slotOf(condition).run();
      if (held === undefined) return undefined;
      if (held && cells.push(entry.value) && table.match === "first") break;
    }
    if (cells.length > 1 && table.match === "one") return undefined;
    const first = cells[0] ?? table.otherwise;
    let total = first && slotOf(first).run();
    for (const cell of cells.slice(1)) {
      const term = total && (slotOf(cell).run() as Figure | undefined);
      total = term && recorder.apply(OPERATORS["+"], result, total as Figure, term);
    }
    return total;
  };

  return () => {
    let fork = indexOfTable(table);
    while (fork.key !== undefined) {
      const key = keys[fork.key]!.run();
      if (key === undefined) return undefined;
      if (!(key instanceof Figure)) {
        const value = toValue(key);
        if (fork.lookalikeOf(value) !== undefined) return undefined;
        fork = fork.onward(fork.segmentOf(value));
        continue;
      }
      const { cuts, lookup } = searchOf(fork);
      if (lookup) return recorder.apply(lookup, result, key);
      fork = fork.onward(fork.search((index) => orderOf(key, cuts[index]!)));
    }
    return valueAt(fork);
  };
}
