import type { Calendar, CalendarMoment, Expression, KeyCell, Moment } from "./expression.js";

type Change = (child: Expression) => Expression;

const mapCalendar = (calendar: Calendar, change: Change): Calendar => ({
  ...calendar,
  from: change(calendar.from),
});

const mapPeriod = (moment: CalendarMoment, change: Change): CalendarMoment => ({
  ...moment,
  calendar: mapCalendar(moment.calendar, change),
  offset: change(moment.offset),
});

const mapCell = (cell: KeyCell, change: Change): KeyCell => ({
  ...cell,
  options: cell.options.map((tests) =>
    tests.map(({ operator, bound }) => ({ operator, bound: change(bound) })),
  ),
});

function mapMoment(moment: Moment, change: Change): Moment {
  switch (moment.kind) {
    case "fixed":
      return moment;
    case "calendar":
      return mapPeriod(moment, change);
    case "day":
      return { ...moment, day: change(moment.day) };
    case "relative":
    case "bill":
      return { ...moment, offset: change(moment.offset) };
  }
}

/** The node with each child changed, from the first evaluated. No other code knows where a node keeps its children. */
export function mapChildren(node: Expression, change: Change): Expression {
  const each = (children: readonly Expression[]): Expression[] =>
    children.map((child) => change(child));
  switch (node.kind) {
    case "number":
    case "text":
    case "boolean":
    case "date":
    case "name":
    case "during":
    case "anchor":
    case "bill":
    case "figure":
    case "invalid":
      return node;
    case "list":
      return { ...node, items: each(node.items) };
    case "call":
      return { ...node, args: each(node.args) };
    case "field":
    case "negate":
    case "not":
    case "spread":
      return { ...node, of: change(node.of) };
    case "arithmetic":
    case "logic":
      return { ...node, left: change(node.left), right: change(node.right) };
    case "compare":
      return { ...node, operands: each(node.operands) };
    case "in":
      return { ...node, item: change(node.item), list: change(node.list) };
    case "choice":
      return {
        ...node,
        arms: node.arms.map(({ when, then }) => ({
          when: when && change(when),
          then: change(then),
        })),
      };
    case "bands":
      return {
        ...node,
        of: change(node.of),
        rows: node.rows.map((row) => ({
          ...row,
          limit: row.limit && change(row.limit),
          value: change(row.value),
        })),
      };
    case "table":
      return {
        ...node,
        by: each(node.by),
        across: node.across?.map((cell) => mapCell(cell, change)),
        rows: node.rows.map(({ keys, values, at }) => ({
          keys: keys.map((cell) => mapCell(cell, change)),
          values: each(values),
          at,
        })),
        otherwise: node.otherwise && change(node.otherwise),
      };
    case "edge":
      return { ...node, of: mapPeriod(node.of, change) };
    case "shift":
      return {
        ...node,
        of: change(node.of),
        from: mapMoment(node.from, change),
        to: node.to && mapMoment(node.to, change),
        by: typeof node.by === "object" ? mapCalendar(node.by, change) : node.by,
      };
    case "each":
      return {
        ...node,
        list: change(node.list),
        where: node.where && change(node.where),
        item: change(node.item),
      };
  }
}

export function childrenOf(node: Expression): Expression[] {
  const children: Expression[] = [];
  mapChildren(node, (child) => (children.push(child), child));
  return children;
}

/** A table may have tens of thousands, and is walked by many passes. */
const nodesOfTables = new WeakMap<Expression, readonly Expression[]>();

/** Every node of an expression, parents first. */
export function nodesOf(root: Expression): readonly Expression[] {
  const known = nodesOfTables.get(root);
  if (known) return known;
  const nodes = [root];
  for (const node of nodes) mapChildren(node, (child) => (nodes.push(child), child));
  if (root.kind === "table") nodesOfTables.set(root, nodes);
  return nodes;
}
