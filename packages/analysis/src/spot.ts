import { entriesOf, isSpan, type Scalar, type Tree } from "@vigencia/dsl";

export type Path = readonly (string | number)[];

/** A place in a file, by the keys and positions that lead to it. It is in a `key`, in a `value`, or between them. */
export interface Spot {
  readonly path: Path;
  readonly key?: Scalar;
  readonly value?: Scalar;
}

/** Whether an offset lies in a part of a file, or just at its end. */
export function holds({ at }: Tree, offset: number): boolean {
  if (!at || !isSpan(at) || offset < at.start) return false;
  return offset < at.end || (offset === at.end && at.source.text[offset - 1] !== "\n");
}

export function spotAt(tree: Tree, offset: number): Spot {
  if (tree.kind === "scalar") return { path: [], value: tree };
  const parts: [step: string | number, value: Tree, key?: Scalar][] =
    tree.kind === "list"
      ? tree.items.map((item, index) => [index, item])
      : entriesOf(tree).map(({ key, value }) => [key.text, value, key]);
  const found = parts.findLast(
    ([, value, key]) => holds(value, offset) || (key && holds(key, offset)),
  );
  if (!found) return { path: [] };
  const [step, value, key] = found;
  const inner = key && holds(key, offset) ? { path: [], key } : spotAt(value, offset);
  return { ...inner, path: [step, ...inner.path] };
}
