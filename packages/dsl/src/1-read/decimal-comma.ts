/**
 * The offset of a comma that is probably a decimal mark or a thousands mark: it sits tight between
 * digits while other commas have a space after them, as in `[1,5, 2,5]`, or a zero leads the digits after it.
 */
export function findDecimalComma(text: string): number | undefined {
  const pattern = /,\s/.test(text) ? /\d,\d/ : /\d,0\d/;
  const match = pattern.exec(text);
  return match ? match.index + 1 : undefined;
}
