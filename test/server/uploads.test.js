import { expect, test } from "vitest";
import { workbook } from "../files/support.js";
import { outcome, packed, priced, serving } from "./support.js";

const BILLS = "Cuenta;Mes;Lectura;Cobrado\nA;2024-06;10;13\nB;2025-01;20,5;25\nC;2024-06;mucho;1\n";
const AUDIT = {
  changes: [],
  case: packed({}),
  map: { consumption: "Lectura" },
  ignore: [],
  against: { total: "Cobrado" },
  by: [],
};

async function upload({ post }, name, content) {
  const type = { "content-type": "application/octet-stream" };
  const { data } = await post(`/api/studio/uploads?name=${name}`, content, type);
  return `/api/studio/uploads/${data.id}`;
}

async function finished({ get, post }, file, request, query = "") {
  let job = (await post(`${file}/batch${query}`, request)).data;
  const state = async () => (job = (await get(`${file}/batch`)).data).state;
  await expect.poll(state, { timeout: 60_000 }).not.toBe("running");
  return job;
}

test("a file's columns are shown and matched, or said to be in doubt", async () => {
  const server = await serving();
  const columnsOf = async (text) => {
    const file = await upload(server, "bills.csv", text);
    return (await server.post(`${file}/columns`, { changes: [], case: packed({}) })).data;
  };
  const columns = await columnsOf(BILLS);
  expect(columns).toMatchObject({
    headings: ["Cuenta", "Mes", "Lectura", "Cobrado"],
    matched: [{ role: "on", name: "on", at: [1] }],
    errors: [],
  });
  expect(columns.sample[1]).toEqual(["B", "2025-01", "20,5", "25"]);
  expect(columns.targets).toContainEqual({ role: "input", name: "consumption" });
  expect(await columnsOf("consumption,Consumption\n1,2\n")).toMatchObject({
    matched: [],
    errors: [{ code: "ambiguous", file: "bills.csv" }],
  });
});

test("an audit gives its summary, its notable rows, any row's cells and the command's file", async () => {
  const server = await serving();
  const file = await upload(server, "bills.csv", BILLS);
  const { summary, notable } = await finished(server, file, AUDIT);
  expect(summary).toMatchObject({ rows: 3, matched: 1, differing: 1, failed: 1 });
  // 5.50 + 15 × 0.80 + 5.5 × 1.20 = 24.10
  expect(notable).toMatchObject([{ number: 2, added: ["24.1", "0.9", ""] }, { number: 3 }]);
  expect((await server.get(`${file}/rows/2`)).data).toMatchObject({
    columns: [{ role: "on" }, { name: "consumption" }],
    rows: [{ cells: ["2025-01", "20.5"], places: [{ file: "bills.csv", line: 3 }, { line: 3 }] }],
  });
  expect(outcome(await server.get(`${file}/rows/4`))).toBe("422 bad-value");
  server.write("bills.csv", BILLS);
  server.vigencia(
    "audit bills.csv --rules water --map consumption=Lectura --against total=Cobrado --out out.csv",
  );
  expect((await server.get(`${file}/result`)).text).toBe(server.read("out.csv"));

  const drafted = await finished(server, file, { ...AUDIT, changes: [priced("2")] });
  expect(drafted.notable[0].added[0]).toBe("28.5");
  expect(await finished(server, file, { ...AUDIT, map: { consumption: "Nada" } })).toMatchObject({
    state: "failed",
    errors: [{ code: "unknown-name" }],
  });
  expect(outcome(await server.get(`${file}/result`))).toBe("404 usage");
});

test("a long file keeps 200 notable rows, and its batch can be stopped and started again", async () => {
  const server = await serving();
  const file = await upload(
    server,
    "b.csv",
    `Mes,Lectura,Cobrado\n${"2024-06,10,14\n".repeat(400_000)}`,
  );
  await server.post(`${file}/batch`, AUDIT);
  await server.delete(`${file}/batch`);
  expect(outcome(await server.get(`${file}/batch`))).toBe("404 usage");
  const { summary, notable } = await finished(server, file, AUDIT);
  expect([summary.differing, notable.length]).toEqual([400_000, 200]);
});

test("a workbook gives a workbook, which reads as the audit that it is", async () => {
  const server = await serving();
  const rows = [
    ["Mes", "Lectura", "Cobrado"],
    ["2024-06", 10, 14],
  ];
  const file = await upload(server, "bills.xlsx", workbook({ Bills: rows }));
  await finished(server, file, AUDIT);
  const { bytes, headers } = await server.get(`${file}/result`);
  expect(headers["content-type"]).toMatch(/spreadsheetml/);
  const again = await upload(server, "out.xlsx", bytes);
  const { data } = await server.post(`${again}/columns`, { changes: [], case: packed({}) });
  expect(data.sample[0].slice(0, 5)).toEqual(["2024-06", "10", "14", "13", "1"]);
});

test("a series or a lookup is read from the upload, whatever `file` says", async () => {
  const server = await serving();
  const file = await upload(server, "use.csv", "month,consumption\n2024-01,10\n2024-02,20\n");
  const read = (request) => server.post(`${file}/data`, { changes: [], settings: {}, ...request });
  const total = async (...entries) => {
    const tree = { entries: [["on", packed("2024-02")], ...entries] };
    const { data } = await server.post("/api/studio/seal", { changes: [], case: tree });
    return data.runs[0].results.total.value;
  };
  const series = await read({ input: "consumption", settings: { file: "water/rulebook.yaml" } });
  const lookup = await read({ settings: { by: [] } });
  // 5 + 15 × 0.80 + 5 × 1.20
  expect(await total(["inputs", { entries: [["consumption", series.data.value]] }])).toBe("23");
  expect(await total(["lookups", { items: [lookup.data.value] }])).toBe("23");
  expect(outcome(await read({ input: "consumo" }))).toBe("422 unknown-name");
});

test("uploads are capped in size, and the one used longest ago makes way", async () => {
  const server = await serving();
  const huge = { "content-length": 2 ** 30 };
  expect(outcome(await server.post("/api/studio/uploads?name=a.csv", "", huge))).toBe("413 limit");
  const files = [];
  for (let count = 0; count < 17; count++) files.push(await upload(server, "a.csv", BILLS));
  await server.delete(files[2]);
  const answers = files
    .slice(0, 3)
    .map((file) => server.post(`${file}/columns`, { changes: [], case: packed({}) }));
  expect((await Promise.all(answers)).map(({ status }) => status)).toEqual([404, 200, 404]);
});

const CLASSES = {
  "rulebook.yaml": `format: 1
name: classes
get: [total, kind, is_dear]
inputs:
  class:
    label: { en: Class, es: Clase }
    type: text
    one_of: { home: { en: Home, es: Hogar }, shop: { en: Shop, es: Tienda } }
rules:
  total:
    label: { en: Total to pay, es: Total a pagar }
    values: { ..2024: 10, 2025..: 'if class = "home" then 10 else 30' }
  kind: { label: { en: Kind, es: Tipo }, formula: class }
  is_dear: { label: { en: Is dear, es: Es cara }, formula: total > 20 }
`,
};

test("a comparison for a person has words where the command has identifiers and codes", async () => {
  const server = await serving(["."], CLASSES);
  const rows = "Mes;Clase;Tipo, antes\n2025-01;T;\n2025-01;;\n";
  const file = await upload(server, "bills.csv", rows);
  const text = CLASSES["rulebook.yaml"].replace("else 30", "else 15");
  const request = {
    ...{ case: packed({}), map: {}, ignore: [], against: {}, by: [], compare: {} },
    changes: [{ name: "rulebook.yaml", text, base: CLASSES["rulebook.yaml"] }],
    values: { class: { T: "shop" } },
  };
  const linesOf = async (inWords) => {
    await finished(server, file, { ...request, inWords }, "?lang=es");
    const { text: written } = await server.get(`${file}/result`);
    return written.split("\n").map((line) => line.split(";").slice(3));
  };
  const [head, first, failed] = await linesOf(true);
  expect(head.slice(0, 4)).toEqual([
    "Total a pagar, antes",
    "Total a pagar, después",
    "Total a pagar, diferencia",
    "Tipo, antes (2)",
  ]);
  expect(head.slice(-2)).toEqual(["Motivo del fallo", "Borrador"]);
  expect(first.slice(0, 8)).toEqual(["30", "15", "-15", "Tienda", "Tienda", "", "sí", "no"]);
  expect(failed.at(-2)).toMatch(/«Clase»/);
  expect(failed.at(-2)).not.toMatch(/missing-input|class/);
  const { text: page } = await server.get(`${file}/summary/html`);
  expect(page).toContain("“T” en una celda de «Clase» vale Tienda");

  const [named, coded, refused] = await linesOf(false);
  expect([named[0], coded[3], coded[6]]).toEqual(["total_before", "shop", "true"]);
  expect(refused.at(-2)).toMatch(/^missing-input: /);
});

test("a column's unknown codes are counted over the whole file, whatever their capitals", async () => {
  const server = await serving(["."], CLASSES);
  const codesIn = async (cells) => {
    const rows = `Mes;Clase\n${cells.map((cell) => `2025-01;${cell}\n`).join("")}`;
    const file = await upload(server, "bills.csv", rows);
    const request = { changes: [], case: packed({}), map: {}, ignore: [], against: {} };
    return (await server.post(`${file}/codes`, request)).data[0];
  };
  const known = Array.from({ length: 5000 }, () => "hogar");
  expect(await codesIn([...known, "-", "RES", "res", "Tienda"])).toMatchObject({
    name: "class",
    cells: [
      { cell: "RES", rows: 2, isBlank: false },
      { cell: "-", rows: 1, isBlank: true },
    ],
    hasMore: false,
  });
  const many = await codesIn(known.map((_, index) => `C${index}`));
  expect([many.cells.length, many.hasMore]).toEqual([100, true]);
});
