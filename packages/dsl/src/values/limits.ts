/** Bounds on what is read or computed. Past one, the answer is the error `limit`. */
export const LIMITS = {
  /** Characters in one rule or case file. */
  fileSize: 4_000_000,
  /** YAML nodes that aliases may add to one file. */
  aliasedNodes: 100_000,
  /** Levels of YAML, or of brackets in a formula. */
  nesting: 64,
  /** Operators stacked on one another in a formula, as in a long sum. */
  formulaDepth: 1000,
  /** Significant digits in a written number. */
  digits: 50,
  /** Numbers other than zero lie between ten to the minus and to the plus of this. */
  exponent: 1000,
  firstYear: 1800,
  lastYear: 9999,
  /** Values in a list that a formula builds. */
  listLength: 100_000,
  /** Steps for one question. */
  steps: 250_000,
  /** Operations for one question, which nested comprehensions multiply. */
  operations: 5_000_000,
  /** One row of a data file. The columns are as many as a spreadsheet has. */
  rowWidth: { characters: 1_000_000, columns: 16_384 },
  /** Bytes in a part of a workbook: a sheet, which is streamed, or any other, which is held. */
  unpackedSize: { sheet: 2_000_000_000, held: 250_000_000 },
} as const;
