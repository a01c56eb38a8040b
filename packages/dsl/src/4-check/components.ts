/**
 * The strongly connected components of a directed graph, each after all that it points to.
 * This is Tarjan's algorithm with its own stack, since a chain of rules may be thousands long.
 */
export function componentsOf<T>(nodes: Iterable<T>, next: (node: T) => Iterable<T>): T[][] {
  const components: T[][] = [];
  const order = new Map<T, number>();
  const open: T[] = [];
  const path: { node: T; rest: Iterator<T>; low: number; depth: number }[] = [];
  const enter = (node: T): void => {
    order.set(node, order.size);
    path.push({
      node,
      rest: next(node)[Symbol.iterator](),
      low: order.size - 1,
      depth: open.push(node) - 1,
    });
  };
  for (const root of nodes) {
    if (!order.has(root)) enter(root);
    for (let top = path.at(-1); top; top = path.at(-1)) {
      const step = top.rest.next();
      if (!step.done) {
        if (order.has(step.value)) top.low = Math.min(top.low, order.get(step.value)!);
        else enter(step.value);
        continue;
      }
      path.pop();
      if (top.low === order.get(top.node)) {
        components.push(open.splice(top.depth));
        for (const member of components.at(-1)!) order.set(member, Infinity);
      } else path.at(-1)!.low = Math.min(path.at(-1)!.low, top.low);
    }
  }
  return components;
}

/** The components that hold a loop. */
export function loopsOf<T>(nodes: Iterable<T>, next: (node: T) => Iterable<T>): T[][] {
  return componentsOf(nodes, next).filter(
    ([first, second]) => second !== undefined || [...next(first!)].includes(first!),
  );
}

/** A shortest way from `start` back to itself, which ends just before it. */
export function shortestLoop<T>(start: T, next: (node: T) => Iterable<T>): T[] {
  const cameFrom = new Map<T, T | undefined>([[start, undefined]]);
  for (const node of cameFrom.keys()) {
    for (const target of next(node)) {
      if (target === start) {
        const loop: T[] = [];
        for (let at: T | undefined = node; at !== undefined; at = cameFrom.get(at)) loop.push(at);
        return loop.reverse();
      }
      if (!cameFrom.has(target)) cameFrom.set(target, node);
    }
  }
  return [start];
}

/** `a → b → a`, with the middle of a long loop left out. */
export function formatLoop(names: readonly string[]): string {
  return [
    ...(names.length > 12 ? [...names.slice(0, 8), "…", ...names.slice(-2)] : names),
    names[0],
  ].join(" → ");
}
