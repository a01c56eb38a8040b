// Edits that know nothing of a text's grammar, and the values at the edge of each type.

export const NUMBERS = [
  ...["0", "-0", "1", "-1", "2", "3", "12", "0.5", "-2.5", "007", "100", "1.000", "0%", "150%"],
  ...["0.0000000000000000000000000000000000001", "2147483648", "9007199254740993", "1e3"],
  ...["1e999", "1e-999", "9".repeat(50), "999999999999999", "-999999999", "0.333333333333333333"],
];
export const DAYS = ["1800-01-01", "9999-12-31", "2020-02-29", "2020-05-31", "2000-01-01"];
const PERIODS = [
  ...DAYS,
  ...["1800", "9999", "1800-01", "9999-12", "2020", "2020-05", "2021-02-29", "0000-00", "2020-Q1"],
  ...["..", "2020..", "..2020-04", "2024-03..2024-01", "2020-01..2020-12", "1800..9999"],
];
const WORDS = [
  ...["", " ", "true", "false", "null", "none", "date", "m", "day", "%", "m3", "USD/m3", "m3^0"],
  ...["__proto__", "constructor", "toString", "hasOwnProperty", "length", "on", "file", "values"],
  ...["ñ", "e\u0301", "😀", "\ud800", "\0", "\u00a0", "\u2028", "\u202e", "$&", "a/b~c", "=1+1"],
  ...["any", '"any"', "!= a and != b", "< 1", ">= 1 and < 1", "1..", "..0", "2..1", "first", "sum"],
  ...["at_most", "equal", "weekday(date)", "start_of(term)", "date[term-1 by term]", "http://"],
];
const SCRAPS = [
  ...`[]{}(),;:.-+*/^%#&!?|<>=_'"\\\n\r\t \ufeff`,
  ...["[]", "{}", '""', "..", ": ", "- ", "---\n", "&a ", "*a", "<<: ", "!!map ", "|\n", ">-\n"],
];

export const edgeValue = (random) => random.pick(random.pick([NUMBERS, PERIODS, WORDS]));

/** An edge value of the kind that `text` seems to be, which is more likely to be accepted. */
export function edgeLike(text, random) {
  if (/^\d{4}-\d\d-\d\d$/.test(text)) return random.pick(DAYS);
  if (/^(\d{4}-|(19|20)\d\d\b|\.\.)/.test(text)) return random.pick(PERIODS);
  if (/^-?\d/.test(text)) return text.replace(/[-\d.]+/, random.pick(NUMBERS));
  return /^(true|false)$/.test(text) ? String(text === "false") : random.pick(WORDS);
}

/** Drops, repeats, swaps or replaces an item. */
export function mutateList(items, random, novel) {
  const [at, other] = [random.below(items.length), random.below(items.length)];
  if (items.length === 0) return [novel("")];
  return random.either(
    () => items.toSpliced(at, 1),
    () => items.toSpliced(at, 0, items[other]),
    () => items.with(at, items[other]).with(other, items[at]),
    () => items.with(at, novel(items[at])),
    () => items.toSpliced(at, 0, novel(items[at])),
  );
}

export function mutateText(text, random) {
  const pieces = text.match(/\d{4}(?:-\d\d){1,2}|[\p{L}\p{N}_]+|[^]/gu) ?? [];
  const edited = (novel) => mutateList(pieces, random, novel).join("");
  const indented = (line) => (random.chance(0.5) ? `  ${line}` : line.slice(2));
  if (random.chance(0.05)) return text.slice(0, random.below(text.length));
  return random.either(
    () => edited(() => random.pick(SCRAPS)),
    () => edited((piece) => edgeLike(piece, random)),
    () => mutateList(text.split("\n"), random, indented).join("\n"),
  );
}

export function mutateBytes(bytes, random) {
  const [copy, at] = [Buffer.from(bytes), random.below(bytes.length)];
  const end = Math.min(copy.length, at + random.pick([1, 2, 4, 8]));
  return random.either(
    () => copy.fill(random.below(256), at, end),
    () => copy.fill(random.pick([0, 0xff]), at, end),
    () => Buffer.concat([copy.subarray(0, at), copy.subarray(end)]),
    () => Buffer.concat([copy.subarray(0, at), copy.subarray(random.below(copy.length))]),
  );
}
