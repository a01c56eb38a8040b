/** Row 0 is the headings. */
export interface Spot {
  readonly row: number;
  readonly column: number;
}

export interface Block {
  readonly top: number;
  readonly left: number;
  readonly height: number;
  readonly width: number;
}

export const blockOf = (one: Spot, other: Spot): Block => ({
  top: Math.min(one.row, other.row),
  left: Math.min(one.column, other.column),
  height: Math.abs(one.row - other.row) + 1,
  width: Math.abs(one.column - other.column) + 1,
});

export const holds = ({ top, left, height, width }: Block, { row, column }: Spot): boolean =>
  row >= top && row < top + height && column >= left && column < left + width;

export const mapBlock = <Value>(block: Block, each: (spot: Spot) => Value): Value[][] =>
  Array.from({ length: block.height }, (_, down) =>
    Array.from({ length: block.width }, (_, along) =>
      each({ row: block.top + down, column: block.left + along }),
    ),
  );

export const within = ({ row, column }: Spot, last: Spot): Spot => ({
  row: Math.max(0, Math.min(row, last.row)),
  column: Math.max(0, Math.min(column, last.column)),
});

const PAGE = 10;

/** Where a key leads. Tab leads nowhere from the first and the last cell, and so leaves the sheet. */
export function moved(
  { row, column }: Spot,
  {
    key,
    shiftKey,
    ctrlKey,
    metaKey,
  }: Pick<KeyboardEvent, "key" | "shiftKey" | "ctrlKey" | "metaKey">,
  last: Spot,
): Spot | undefined {
  const onward = shiftKey ? -1 : 1;
  if (key === "Tab") {
    const width = last.column + 1;
    const next = row * width + column + onward;
    const isOutside = next < 0 || next >= (last.row + 1) * width;
    return isOutside ? undefined : { row: Math.floor(next / width), column: next % width };
  }
  const far = ctrlKey || metaKey;
  const stride = far ? Infinity : 1;
  const steps: Readonly<Record<string, readonly [number, number]>> = {
    ArrowUp: [-stride, 0],
    ArrowDown: [stride, 0],
    ArrowLeft: [0, -stride],
    ArrowRight: [0, stride],
    PageUp: [-PAGE, 0],
    PageDown: [PAGE, 0],
    Home: [far ? -Infinity : 0, -Infinity],
    End: [far ? Infinity : 0, Infinity],
    Enter: [onward, 0],
  };
  const step = steps[key];
  return step && within({ row: row + step[0], column: column + step[1] }, last);
}
