/** Bounds on what is read or computed. Past one, the answer is the error `limit`. */
export const LIMITS = {
  /** Characters in one rule or case file. */
  fileSize: 4_000_000,
  /** Line ends, separators and operators, in one file or in all of a rulebook's. */
  marks: 300_000,
  ruleFiles: 2000,
  /** Characters in all of a rulebook's files. */
  rulebookSize: 16_000_000,
  /** Definitions that files take over through `incorporates`, which a chain of them multiplies. */
  incorporated: 100_000,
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
  /** Months or years in a history, or bills in an account. */
  periods: 6000,
  /** Rows of one account in a batch. Past `periods` they fail, and past this the batch does. */
  accountRows: 2_000_000,
  /** Values in a range, or in all the lists inside a list. */
  listLength: 100_000,
  /** Steps for one run, or for all the periods of a history. */
  steps: 120_000,
  /** Operations for the same. A slow one, such as a root, counts as many. */
  operations: 3_000_000,
  /** An account may take this many times the steps and operations, since a bill is read on more days than its own. */
  accountFactor: 3,
  /** Steps behind findings and warnings, counted again for each period that rests on them. */
  remarks: 1_000_000,
  /** One explanation, report or record: its steps, and the values written out in them. */
  trace: { steps: 100_000, values: 1_000_000 },
  /** Rows of inputs, steps and lists in a live workbook. */
  workbookRows: 150_000,
  /** Names that a comparison of two laws lists as affected, counted again for each change. */
  affected: 5_000_000,
  /** Characters of XML in the body of a Word document. */
  wordDocument: 64_000_000,
  record: { bytes: 100_000_000, values: 3_000_000 },
  /** A table, series or lookup read from a file. A batch's rows are streamed, and have no such limit. */
  heldTable: { rows: 100_000, cells: 500_000, characters: 50_000_000 },
  /** One row of a data file. The columns are as many as a spreadsheet has. */
  rowWidth: { characters: 1_000_000, columns: 16_384 },
  /** In one sheet of a workbook. */
  mergedRanges: 2_000_000,
  /** Filled cells that one sheet of an `.ods` file writes as repeats of another. */
  repeatedCells: 2_000_000,
  /** Bytes in a part of a workbook: a sheet, which is streamed, or any other, which is held. */
  unpackedSize: { sheet: 2_000_000_000, held: 250_000_000 },
} as const;
