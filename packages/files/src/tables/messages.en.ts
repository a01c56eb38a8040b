export const problems = {
  "file.damaged": ["the workbook %{name} is damaged or incomplete", "Download or save it again."],
  "file.changed": [
    "%{name} changed while it was being read",
    "Try again when nothing is writing to it.",
  ],
  "limit.held": [
    "a table that is held in memory has more than %{rows} rows, %{cells} cells or %{characters} characters",
    "Keep only the rows and columns that the case needs. `vigencia batch` takes any number of rows.",
  ],
  "limit.row": [
    "a row has more than %{characters} characters or %{columns} columns",
    "Check that the file is a table, with one row on each line.",
  ],
  "limit.unpacked": [
    "a part of the workbook unpacks to more than %{limit} bytes",
    "Save the sheet as CSV, which may be of any size.",
  ],
  "syntax.quote": [
    "a quote in this row is not closed where its cell ends",
    'Remove it, or put the whole cell in quotes and double those within it: "a ""b"" c".',
  ],
  "syntax.cells": [
    "this row has %{count} cells, and there are %{width} headings",
    'A cell that holds the delimiter needs quotes, as in "1,5".',
  ],
  "syntax.beyond": [
    "this cell is in a column that has no heading",
    "Give the column a heading, or clear the cell.",
  ],
  "syntax.noHeading": [
    "the file has no row of headings",
    "Put a row above the data that names each column.",
  ],
  "ambiguous.encoding": [
    "this line is not UTF-8, though other parts of the file are",
    "Retype its accented letters, and save the whole file as UTF-8.",
  ],
  "ambiguous.sheets": [
    "it is not clear which sheet to read: %{sheets}",
    "Name one: `sheet: NAME` beside `file`, or --sheet NAME for a batch.",
  ],
  "ambiguous.dating": [
    "several columns could date a row: %{headings}",
    "Name one: `map: { on: HEADING }` beside `file`, or --map on=HEADING for a batch.",
  ],
  "ambiguous.mark": [
    "⟪%{text}⟫ could have a decimal mark or a thousands mark",
    "Use `%{comma}` if the file's decimal mark is a comma, or `%{point}` if it is a point.",
  ],
  "ambiguous.marks": [
    "the file has both decimal marks: a comma in ⟪%{text}⟫, and a point in ⟪%{other}⟫",
    "Mend the cells that are wrong. `%{comma}` says that the comma is right, and `%{point}` the point.",
  ],
  "ambiguous.order": [
    "⟪%{text}⟫ could have the day or the month first",
    "Use `%{dayFirst}` if the day is first, or `%{monthFirst}` if the month is.",
  ],
  "ambiguous.orders": [
    "the file has the month first in ⟪%{text}⟫, and the day first in ⟪%{other}⟫",
    "Mend the cells that are wrong. `%{dayFirst}` says that the day is first, and `%{monthFirst}` the month.",
  ],
  "ambiguous.swapped": [
    "this date may have its day and month swapped, since those like ⟪%{text}⟫ were left as text",
    "A spreadsheet does that when it opens dates in the wrong order. Use the original file, or retype the dates.",
  ],
  "ambiguous.year": [
    "⟪%{text}⟫ has no year of four digits",
    "Write the year in full. With `%{dayFirst}` or `%{monthFirst}`, the last two digits are a year from 1969 to 2068.",
  ],
  "ambiguous.percent": [
    "⟪%{text}⟫ could be a percentage or a fraction",
    'Put % in the cells or in the heading. For a series, `unit: "%"` says the same, and `unit: 1` that they are fractions.',
  ],
  "ambiguous.columns": [
    "several columns could be `%{name}`: %{headings}",
    "Name one, as in `column: %{example}` beside `file`.",
  ],
  "ambiguous.heading": [
    "the column ⟪%{heading}⟫ could be any of %{names}",
    "Say which with `map: { NAME: HEADING }` beside `file`.",
  ],
  "ambiguous.twice": [
    "the columns ⟪%{first}⟫ and ⟪%{second}⟫ both stand for `%{name}`",
    "Rename one, or list it under `ignore` beside `file`.",
  ],
  "ambiguous.total": [
    "the row ⟪%{text}⟫ could be data, or the sum of other rows",
    "Remove it if it is a sum. If it is data, give it a fuller name, or in a batch pass --assume every-row.",
  ],
  "file.binary": [
    "%{name} holds zero bytes, which text does not",
    "If it is a table, open it in a spreadsheet and save it as XLSX or CSV.",
  ],
  "ambiguous.values": [
    "`%{name}` has two values for %{period}: %{first} and %{second}",
    "Remove the row that is wrong.",
  ],
  "unknown-name.sheet": [
    "the workbook has no sheet called `%{name}`",
    "%{suggestion} Its sheets are %{sheets}.",
  ],
  "unknown-name.heading": [
    "%{file} has no column headed ⟪%{heading}⟫",
    "%{suggestion} Its headings are %{headings}.",
  ],
  "unknown-name.column": [
    "the column ⟪%{heading}⟫ matches no name",
    "%{suggestion} Beside `file`, `map: { NAME: HEADING }` gives it a name, and `ignore: [%{quoted}]` leaves it out.",
  ],
  "unknown-name.mapped": [
    "`%{name}` is not a name that this file can give",
    "%{suggestion} Write `map: { NAME: HEADING }`, with the name first.",
  ],
  "unknown-key.source": [
    "`%{key}` is not a key of this kind of file",
    "%{suggestion} The keys are: %{keys}.",
  ],
  "missing-key.column": [
    "the file has no column for `%{name}`",
    "Its headings are %{headings}. `map: { %{name}: HEADING }` beside `file` names one.",
  ],
  "bad-value.setting": ["`%{key}` is not written as it should be", "Write it as in `%{example}`."],
  "bad-value.locale": [
    "`%{locale}` is not a known locale",
    "Give a language and a country, such as es-CO or en-US.",
  ],
  "bad-value.number": [
    "⟪%{text}⟫ is not a number",
    "Write a number, or leave the cell empty if it has none.",
  ],
  "bad-value.mark": [
    "⟪%{text}⟫ does not fit the file's decimal mark, which is `%{mark}`",
    "Mend the cell. If the mark is wrong, use `%{comma}` for a comma or `%{point}` for a point.",
  ],
  "bad-value.date": [
    "⟪%{text}⟫ is not a date",
    "Write a day, a month or a year, such as 2020-09-30, 2020-09 or 2020.",
  ],
  "bad-value.notADay": ["⟪%{text}⟫ is not one day", "Write the day too, as in 2020-09-30."],
  "bad-value.order": [
    "⟪%{text}⟫ does not fit the file's order of day and month",
    "Mend the cell. If the order is wrong, use `%{dayFirst}` for the day first or `%{monthFirst}` for the month.",
  ],
  "bad-value.span": ["⟪%{text}⟫ is not a period", "It must not end before it begins."],
  "bad-value.undated": ["this row has a value but no date", "Fill in its date, or remove the row."],
  "bad-value.noRows": [
    "the file has no values below its headings",
    "Check that it is the right file, sheet and column.",
  ],
  "bad-value.boolean": [
    "⟪%{text}⟫ is neither yes nor no",
    "Write yes or no, sí or no, true or false, or 1 or 0.",
  ],
  "bad-value.errorCell": [
    "the cell holds the error ⟪%{text}⟫",
    "Mend its formula in the spreadsheet, or type its value.",
  ],
  "bad-value.formula": [
    "the formula ⟪%{text}⟫ was saved without its result",
    "Open the workbook in a spreadsheet, and save it again.",
  ],
  "unit-mismatch.heading": [
    "the column ⟪%{heading}⟫ names another unit, where %{wanted} is needed",
    "Nothing is converted. Convert the values, or mend the heading if it is wrong.",
  ],
  "unit-mismatch.setting": [
    "the file's `unit` is ⟪%{unit}⟫, where %{wanted} is needed",
    "Nothing is converted. Convert the values, or mend `unit` if it is wrong.",
  ],
  "file.notATable": [
    "%{name} is neither a CSV file nor a workbook",
    "Open it in a spreadsheet, and save it as XLSX or CSV.",
  ],
  "file.html": [
    "%{name} is a web page (HTML), whatever its name says",
    "Many systems export one as .xls. Open it in a spreadsheet and save it as XLSX or CSV. If it is an error page, download the file again.",
  ],
  "file.xml": [
    "%{name} is XML text, whatever its name says",
    "Open it in a spreadsheet, and save it as XLSX or CSV.",
  ],
  "file.password": ["%{name} has a password", "Save it with no password, or as CSV."],
  "limit.merged": [
    "a sheet has more than %{mergedRanges} merged ranges",
    "Save the sheet as CSV, with every cell filled in.",
  ],
  "limit.repeated": [
    "a sheet repeats more than %{repeatedCells} filled cells",
    "Save the sheet as XLSX or CSV.",
  ],
  "syntax.twoHeadings": [
    "the file has two rows of headings, on lines %{first} and %{second}",
    "Join them into one row, with a heading of its own for each column.",
  ],
  "syntax.datesAcross": [
    "the headings of the file are dates, and only a series is read that way",
    "Give each date a row of its own, under a heading such as `Fecha`.",
  ],
  "bad-value.emptySheet": ["the sheet `%{name}` is empty", "The workbook's sheets are %{sheets}."],
  "bad-value.combine": ["`combine` cannot be ⟪%{text}⟫", "%{suggestion} It may be: %{ways}."],
  "ambiguous.parts": [
    "the rows of `%{name}` are parts of a day: %{period} has several, at different times",
    "Say how they make one value, with `combine: sum` beside `file`. It may also be mean, max, min, first or last.",
  ],
  "ambiguous.partsInLookup": [
    "the rows are parts of a day: one key has several for %{period}, at different times",
    "Keep one row for each key and date. A series can add such rows up, with `combine`.",
  ],
  "ambiguous.moment": [
    "`%{name}` has two rows for the same date and time",
    "Remove the one that is repeated or wrong. Where the clocks went back, write each time with its offset.",
  ],
  "unknown-name.spelt": [
    "no column of the file gives `%{name}`, so its cells cannot be given values",
    "%{suggestion}",
  ],
  "unit-mismatch.row": [
    "the row of units has ⟪%{unit}⟫ under ⟪%{heading}⟫, where %{wanted} is needed",
    "Nothing is converted. Convert the values, or mend the unit if it is wrong.",
  ],
  "file.damagedXls": [
    "%{name} is a damaged or incomplete .xls workbook",
    "Download or save it again.",
  ],
  "file.otherArchive": [
    "%{name} is not an XLSX, XLS or ODS workbook",
    "Save an .xlsb file as .xlsx, .ods or CSV. Unpack a .zip file first.",
  ],
  "ambiguous.whole": [
    "this row of `%{name}` is for all of %{period}, and others are for parts of it",
    "Remove it if it is their total. Otherwise give it its own date or time.",
  ],
  "bad-value.emptyPart": [
    "this part has no value, so its period has none, and no other period has one",
    "Fill it in, with 0 if that is its value.",
  ],
  "ambiguous.rows": [
    "several rows are called `%{name}`",
    "Pick one by a cell that only it has, with `column` beside `file`, or remove the others.",
  ],
  "ambiguous.merged": [
    "all that is read of this row is merged with the row above, which would then count twice",
    "Remove the row, or unmerge its cells if it is one of its own.",
  ],
  "ambiguous.utc": [
    "⟪%{text}⟫ is in UTC, so its local day is not known",
    "For a series, name the place whose days count, as in `timezone: America/Bogota` beside `file`. In other files, write the local date.",
  ],
  "ambiguous.continued": [
    "the sheet ⟪%{second}⟫ has no headings, and its rows could go on from those of ⟪%{first}⟫",
    'To read them all, put `sheet: "*"` beside `file`, or --sheet "*" for a batch. To read only the first, name it: "%{first}".',
  ],
  "ambiguous.stamps": [
    "this row is at midnight, and its interval could begin or end there",
    "Put `stamps: end` beside `file` if each time is the end of its interval, or `stamps: start` if it is the start.",
  ],
  "ambiguous.day": [
    "`%{name}` has two rows for the same date",
    "Remove the one that is repeated. If the rows come on any days, as invoices do, put `parts: some` beside `file`.",
  ],
  "missing-input.parts": [
    "`%{name}` has no value for %{period}, since the file lacks some of its days or hours",
    "Add the rows that are missing. If these are all that there are, as with invoices, put `parts: some` beside `file`.",
  ],
  "ambiguous.validity": [
    "the dates under ⟪%{heading}⟫ could say when each value holds",
    "Name the first and last days with `map: { from: HEADING, to: HEADING }` beside `file`, or leave the column out with `ignore: [%{quoted}]`.",
  ],
  "ambiguous.keys": [
    "one period has rows that differ in ⟪%{heading}⟫: %{values}",
    "Keep only some, as with `where: { %{quoted}: %{example} }` beside `file`. If they all belong to the series, put `ignore: [%{quoted}]`.",
  ],
  "ambiguous.loneColumn": [
    "the only column of values is ⟪%{heading}⟫, which may not be `%{name}`",
    "If it is, put `column: %{quoted}` beside `file`.",
  ],
  "bad-value.where": ["no row has ⟪%{text}⟫ under ⟪%{heading}⟫", "The column holds %{values}."],
  "bad-value.keyless": [
    "this row has nothing under ⟪%{heading}⟫, so `where` cannot tell whether to keep it",
    "Fill in the cell, or remove the row.",
  ],
} as const;

export const phrases = {
  more: "%{message} (and %{count} more)",
  otherValue: "the other value",
  withSet:
    '%{help} --data takes only a path; in its place, write --set "%{name}={file: %{file}, %{setting}}".',
} as const;
