import { daysIn, FUNCTIONS, type Node, type Period } from "@vigencia/dsl";
import { prevailingAmong } from "@vigencia/runtime";
import type { Algebra } from "./algebra.js";
import type { Operations } from "./operations.js";
import { listOf, MISSING, type Scalar, type Term, valueOf } from "./term.js";

/** Each stretch of a `prevailing` is compared with every other, so more than this have no formula. */
const MOST_COMPARED = 40;

type Part = Period & { readonly term: Term };

function gathered(name: string, items: readonly Scalar[], operations: Operations): Scalar {
  return operations.apply(FUNCTIONS.get(name)!, [listOf(items)]) as Scalar;
}

function prorated(parts: readonly Part[], algebra: Algebra, operations: Operations): Term {
  const weighted = parts.map((part) =>
    algebra.operate("*", part.term as Scalar, algebra.whole(daysIn(part))),
  );
  const days = daysIn({ from: parts[0]!.from, to: parts.at(-1)!.to });
  return algebra.operate("/", gathered("sum", weighted, operations), algebra.whole(days));
}

/** The value that prevailed, for as long as every stretch has the value that it had. */
function pinned(parts: readonly Part[], algebra: Algebra): Term {
  if (parts.some(({ term }) => valueOf(term) === undefined)) return MISSING;
  const { term } = prevailingAmong(parts.map((part) => ({ ...part, value: valueOf(part.term)! })));
  return algebra.guarded(algebra.and(parts.map((part) => algebra.pin(part.term))), term);
}

function prevailing(parts: readonly Part[], algebra: Algebra, operations: Operations): Term {
  if (parts.length > MOST_COMPARED || parts.some(({ term }) => term.kind !== "scalar"))
    return pinned(parts, algebra);
  const values = parts.map(({ term }) => algebra.share(term as Scalar));
  const totals = values.map((value) => {
    const days = values.map((other, at) =>
      algebra.either(
        algebra.operate("=", value, other),
        algebra.whole(daysIn(parts[at]!)),
        algebra.whole(0),
      ),
    );
    return algebra.share(gathered("sum", days, operations));
  });
  const most = algebra.share(gathered("max", totals, operations));
  return values.reduce((earlier, value, at) =>
    algebra.either(algebra.operate("=", totals[at]!, most), value, earlier),
  );
}

/** A `prorate` or a `prevailing`, from its formula's term in each stretch. */
export function compileSpread(
  { how }: Node<"spread">,
  parts: readonly Part[],
  algebra: Algebra,
  operations: Operations,
): Term {
  if (parts.length === 1) return parts[0]!.term;
  return (how === "prorate" ? prorated : prevailing)(parts, algebra, operations);
}
