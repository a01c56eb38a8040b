// Which item of a changed list is which of the list that it was made from.
import { child, itemsOf, toPlain, type Tree } from "@vigencia/dsl";

/** What tells a case, a band, a check, an example or a bill from the others of its list. */
const IDENTIFYING = ["when", "up_to", "below", "must", "name", "period"];

function identityOf(item: Tree, keyCells: number): string {
  if (item.kind === "map") {
    const part = IDENTIFYING.map((key) => child(item, key)).find(Boolean);
    return JSON.stringify(part ? toPlain(part) : [...item.entries.keys()]);
  }
  const parts = item.kind === "list" && keyCells > 0 ? itemsOf(item).slice(0, keyCells) : [item];
  return JSON.stringify(parts.map(toPlain));
}

/** Namesakes are told apart by their turn. */
function identitiesOf(items: readonly Tree[], keyCells: number): string[] {
  const turns = new Map<string, number>();
  return items.map((item) => {
    const identity = identityOf(item, keyCells);
    const turn = turns.get(identity) ?? 0;
    turns.set(identity, turn + 1);
    return `${identity}${turn}`;
  });
}

/**
 * A list's items, each under the place that it had in `before`, or under its identity if it is new.
 * A row of a table is known by its first `keyCells`. Unknown items that stand just where as many
 * have gone are those same items, changed.
 */
export function alignedWith(
  before: readonly Tree[],
  items: readonly Tree[],
  keyCells: number,
): Map<string | number, Tree> {
  const places = new Map(identitiesOf(before, keyCells).map((each, place) => [each, place]));
  const keys = identitiesOf(items, keyCells).map((each) => places.get(each) ?? each);
  const kept = new Set(keys);
  let start = 0;
  let firstPlace = 0;
  for (const [index, key] of [...keys, before.length].entries()) {
    if (typeof key === "string") continue;
    const gone = Array.from({ length: key - firstPlace }, (_, offset) => firstPlace + offset);
    if (gone.length === index - start && !gone.some((place) => kept.has(place)))
      for (const [offset, place] of gone.entries()) {
        keys[start + offset] = place;
        kept.add(place);
      }
    start = index + 1;
    firstPlace = key + 1;
  }
  return new Map(items.map((item, index) => [keys[index] ?? index, item]));
}

/** Every key of three lists. The side that changed their order sets it, and a key that it lacks follows the one that it followed. */
export function mergedOrder<Key>(lists: Record<"before" | "now" | "mine", readonly Key[]>): Key[] {
  const { before, now, mine } = lists;
  const known = new Set(before);
  const own = new Set(mine);
  const shared = before.filter((key) => own.has(key));
  const isInOrder = mine.filter((key) => known.has(key)).every((key, at) => key === shared[at]);
  const order = [...(isInOrder ? now : mine)];
  const placed = new Set(order);
  for (const list of [mine, now, before])
    for (const [index, key] of list.entries()) {
      if (placed.has(key)) continue;
      const previous = list[index - 1];
      order.splice(previous === undefined ? 0 : order.indexOf(previous) + 1, 0, key);
      placed.add(key);
    }
  return order;
}
