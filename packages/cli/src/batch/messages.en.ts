export const problems = {
  "usage.rows": ["no file of rows is named", "Name a CSV or XLSX file after the case."],
  "usage.row": [
    "a file of rows and --row go together",
    "Write: vigencia explain CASE ROWS --row 3",
  ],
  "usage.value": [
    "--value takes NAME:CELL=VALUE, not `%{text}`",
    "For example: --value customer_class:RES=residential.",
  ],
} as const;

export const phrases = {
  "command.audit": "compute each row, and compare it with the figure billed",
  "flag.out": "the rows with their results: .csv, .tsv, .txt or .xlsx",
  "flag.map": "read a name, an option, on, known, period, from or to from this column",
  "flag.ignore": "copy this column without reading it",
  "flag.locale": "how the file writes numbers and dates, such as es-CO",
  "flag.sheet": "the workbook's sheet",
  "flag.remarks": "add a column with each row's findings and warnings",
  "flag.against": "compare this result with this column",
  "flag.tolerance": "the largest difference that still matches; 0 by default",
  "flag.by": "also sum by this column, or by month or year",
  "flag.row": "explain this row of a file of rows, counted from 1",
  rows: "%{count} rows",
  stopped: "Stopped. No output file was changed.",
  seeRow: "`vigencia explain CASE ROWS --row N` shows one row in full.",
  rowOf: "Row %{row} of %{path} (line %{line})",
  "flag.value": "read a cell that is spelt so as this value of the name",
  "command.batch": "compute a case for each row of a CSV file or a workbook",
  "flag.account": "the column that ties a customer's rows into an account",
  "flag.jobs": "how many threads compute; by default, every core that the file can use",
  "stage.read": "reading",
  "stage.group": "grouping",
  "stage.compute": "computing",
  "stage.write": "writing",
} as const;
