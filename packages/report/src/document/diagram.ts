import { escapeMarkup as escape } from "./blocks.js";

const [WIDTH, GAP, BOX, ROW, TOP] = [940, 56, 34, 48, 28];

/** Each level's names, from the last level back, in the order of what they lead to, so that few lines cross. */
function orderedColumns(count: number, paths: readonly (readonly string[])[]): string[][] {
  const columns: string[][] = [];
  for (let level = count - 1; level >= 0; level--) {
    const places = new Map(columns[0]?.map((name, place) => [name, place]));
    const placeOf = (path: readonly string[]): number => places.get(path[level + 1]!) ?? 0;
    const sorted = paths.toSorted((a, b) => placeOf(a) - placeOf(b));
    columns.unshift([...new Set(sorted.map((path) => path[level]!))]);
  }
  return columns;
}

/** Draws paths from left to right, one column of boxes for each level. Paths that share a box meet in it. */
export function pathDiagram(
  levels: readonly string[],
  paths: readonly (readonly string[])[],
): string {
  const columns = orderedColumns(levels.length, paths);
  const tallest = Math.max(1, ...columns.map(({ length }) => length));
  const width = (WIDTH - 2 - GAP * (levels.length - 1)) / levels.length;
  const left = (level: number): number => 1 + level * (width + GAP);
  const middle = (level: number, name: string): number =>
    TOP + ((tallest - columns[level]!.length) / 2 + columns[level]!.indexOf(name)) * ROW + BOX / 2;
  const links = new Set(
    paths.flatMap((path) =>
      path.slice(1).map((name, level) => {
        const [x, from, to] = [
          left(level) + width,
          middle(level, path[level]!),
          middle(level + 1, name),
        ];
        return `<path d="M${x} ${from}C${x + GAP / 2} ${from} ${x + GAP / 2} ${to} ${x + GAP - 7} ${to}" fill="none" stroke="#14597a" stroke-width="1.5"/><path d="M${x + GAP} ${to}l-8 -4v8z" fill="#14597a"/>`;
      }),
    ),
  );
  const caption = (level: number, y: number, text: string, style: string): string => {
    const squeezed =
      text.length * 7 > width - 12
        ? ` textLength="${width - 12}" lengthAdjust="spacingAndGlyphs"`
        : "";
    return `<text x="${left(level) + width / 2}" y="${y}" text-anchor="middle" font-size="13" ${style}${squeezed}>${escape(text)}</text>`;
  };
  return [
    `<svg viewBox="0 0 ${WIDTH} ${TOP + tallest * ROW}" role="img" aria-label="${escape(paths.map((path) => path.join(" → ")).join("; "))}">`,
    ...levels.map((name, level) => caption(level, 15, name, 'font-weight="600" fill="#55616e"')),
    ...links,
    ...columns.flatMap((names, level) =>
      names.map(
        (name) =>
          `<rect x="${left(level)}" y="${middle(level, name) - BOX / 2}" width="${width}" height="${BOX}" rx="5" fill="#eef5f8" stroke="#14597a"/>${caption(level, middle(level, name) + 4.5, name, 'fill="#1d2733"')}`,
      ),
    ),
    "</svg>",
  ].join("\n");
}
