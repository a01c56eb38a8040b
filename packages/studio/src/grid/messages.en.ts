export const en = {
  asDecimal: "%{number} is read as %{whole} and decimals",
  asThousands: "%{number} is read as %{plain}",
  whichNumber: "How is %{number} read?",
  whichDate: "How is %{date} read?",
  forAll: "It holds for all that are written alike.",
  dayFirst: "Day, month and year",
  monthFirst: "Month, day and year",
  doubtTitle: "This can be read in two ways",
  paste: "Paste",
  datedHint:
    "You can paste rows from a spreadsheet in any of these fields: period and value, or from, to and value.",
  datedShape: "Nothing was pasted. Each row needs a period and a value, or from, to and a value.",
  badPeriod:
    "Nothing was pasted. In row %{row}, “%{text}” is no period. Use 2027, 01/2027 or 31/01/2027.",
  repeatedPeriod: "Nothing was pasted. Row %{row} repeats %{text}.",
  noValue: "Nothing was pasted. Row %{row} has no value.",
  rowsHint:
    "You can paste rows from a spreadsheet, with their headings or in this order: %{columns}.",
  rowsShape: "Nothing was pasted. The rows need these columns: %{columns}.",
  pasteRows: "Paste rows here",
  empty: "Empty",
  row: "Row",
  cell: "Row %{row}, %{column}",
  keys: "Type over a cell, or change it with F2 or a double click. You can copy and paste several. Esc and then Tab leaves the table.",
} as const;
