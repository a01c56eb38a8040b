import { compile, toTree } from "@vigencia/dsl";
import { runBatch } from "@vigencia/files";
import { bindCase } from "@vigencia/runtime";
import fc from "fast-check";
import { expect, test } from "vitest";

const RULES = `format: 1
name: sample
get: [total, third, large]
inputs:
  town: { type: text }
  used: { min: -5, max: 90000000 }
  extra: { type: integer, default: 1 }
rules:
  total:
    formula: round(used * (if town = "Ñu" then 1.005 else 2) - extra, 2)
    checks: [{ must: total < 100 }]
  third: { formula: used / 3 }
  large: { formula: if used > 20 then "más" else "=no" }
`;

const often = (usual, ...odd) =>
  fc.oneof({ arbitrary: usual, weight: 40 }, fc.constantFrom(...odd));
const number = often(
  fc
    .tuple(
      fc.integer({ min: -6, max: 60 }),
      fc.constantFrom("", ".5", ".50", ".005", ".1234", ".0"),
    )
    .map((parts) => parts.join("")),
  ...[
    "",
    "-",
    "5.",
    ".5",
    "-0",
    "007",
    " 5",
    "5 ",
    "1.2.3",
    "1e2",
    "$5",
    "+5",
    "5%",
    "abc",
    "90000001",
    "3000000.123456",
    "0.00000000000001",
    "1234567890123456",
    ...["$ 12.5", "$ -3", "-$3", "$", "$ ", '"7.25"', '""', '"5', '"5"x'],
    ...["1_234", '"1_234.5"', '"12_34"', '"0_123"', '"1_234_567"', '"1234_567"', '"1_234.5_6"'],
  ],
);
const cells = fc.tuple(
  often(
    fc.constantFrom("1234", "A1", "Ana", "7", "Ñ"),
    "",
    "Total",
    "Nota: x",
    "=1+1",
    "-x",
    " 1",
    "\u00a0=1",
    "id",
    "1/ nota",
    ...['"Ana; ""la 2"", Ñ"', '"Total Gas"', '"=1"', '"Nota: x"', '""', '"a\nb"', 'a"b', "#5"],
  ),
  often(fc.constantFrom("Ñu", "Sur"), "", "Ñu ", "@x", "Su\tr", '"Sur"', '""'),
  often(fc.constantFrom("2024-01", "2024-02"), "", "2024-13"),
  number,
  often(fc.constantFrom("", "2", "3"), "2.5"),
  number,
);

// Plain lines of a UTF-8 file are read as bytes, and no line of a UTF-16 file is.
test.each([
  [",", ".", "\n", []],
  [",", ".", "\n", [], "en-US"],
  [";", ",", "\r\n", ["town", "month"]],
  [";", ",", "\n", [], "es-CO"],
  ["\t", ".", "\n", ["id"]],
])(
  "lines taken as bytes give what rows give: %j %j %j",
  async (delimiter, mark, lineEnd, by, locale) => {
    const line = often(
      cells.map((row) =>
        row
          .join(delimiter)
          .replaceAll(".", mark)
          .replaceAll("_", mark === "," ? "." : ","),
      ),
      ...[
        "",
        "1",
        "Fuente: nadie",
        ["1", "Sur", "2024-01", "1"].join(delimiter),
        ["11", "Sur", "2024-01", 1, 1, 1, 1].join(delimiter),
      ],
    );
    const lines = [
      ["id", "town", "on", "used", "extra", "billed"].join(delimiter),
      ...fc.sample(line, { seed: 11, numRuns: 20_000 }),
      "",
    ];
    const bound = bindCase(compile([{ name: "rulebook.yaml", text: RULES }]), toTree({}));
    const audit = async (encoding) => {
      const written = [];
      const bytes = Buffer.from(`\ufeff${lines.join(lineEnd)}`, encoding);
      const output = { format: "txt", write: (piece) => written.push(piece.slice()) };
      const summary = await runBatch(
        bound,
        { name: "rows", bytes },
        { language: "es", output, against: { total: "billed" }, tolerance: "30", by, locale },
      );
      return { summary, lines: Buffer.concat(written).toString(encoding).split(lineEnd) };
    };
    const [quick, ordinary] = [await audit("utf8"), await audit("utf16le")];
    expect(ordinary.summary.matched).toBeGreaterThan(3000);
    expect(quick.lines.filter((each, index) => each !== ordinary.lines[index]).slice(0, 5)).toEqual(
      [],
    );
    expect(quick.summary).toEqual(ordinary.summary);
  },
);
