import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { scratch } from "../support/command.js";
import { startServer } from "../support/server.js";
import { clientOf, outcome, serving, WATER } from "./support.js";

const BILL = { on: "2024-06", inputs: { consumption: 10 } };

/** A million operations in each of 10,000 rows, which no machine finishes within a test. */
const ENDLESS = {
  case: {
    on: "2024-06",
    get: ["sum(sum(a * b for a in consumption[d-300..d]) for b in consumption[d-300..d])"],
  },
  rows: Array.from({ length: 10_000 }, (_, consumption) => ({ inputs: { consumption } })),
};

test("it serves the working folder if that is a rulebook, and co-gas otherwise", async () => {
  const { get, path } = await serving([]);
  expect((await get("/api/studio/workspace")).data).toMatchObject({
    folder: "co-gas",
    bundled: true,
  });
  const inside = await startServer([], { cwd: join(path, "water") });
  onTestFinished(() => inside.stop());
  expect((await clientOf(inside.url).post("/api/rules")).data.rulebook).toBe("starter");
});

test.each([
  ["--port 70000", "usage", /65535/],
  ["--timeout 0", "usage", /seconds/],
  ["--host 0.0.0.0", "usage", /needs a token/],
  ["--token ñ", "usage", /header/],
  ["./nowhere", "file", /rulebook.yaml/],
])("it does not start with %s", (flags, code, message) => {
  expect(scratch().json(`serve ${flags}`)).toMatchObject({
    status: 2,
    data: { errors: [{ code, message: expect.stringMatching(message) }] },
  });
});

test("a port in use is a plain error", async () => {
  const { url, vigencia } = await serving();
  const { port } = new URL(url);
  const { status, stderr } = vigencia(`serve --port ${port} --lang es`);
  expect([status, stderr]).toEqual([2, expect.stringContaining(`${port} ya está en uso`)]);
});

test.each(["SIGINT", "SIGTERM"])(
  "%s stops it in mid-work, and leaves no upload",
  async (signal) => {
    const temporary = scratch().path;
    const { post, stop } = await serving(["water"], WATER, { TMPDIR: temporary, TEMP: temporary });
    const cutOff = post("/api/batch", ENDLESS).catch(() => undefined);
    await post("/api/studio/uploads?name=a.csv", "a,b\n");
    expect(readdirSync(temporary)).toHaveLength(1);
    expect(await stop(signal)).toEqual({ status: 0, stderr: "" });
    expect(readdirSync(temporary)).toEqual([]);
    await cutOff;
  },
);

test("foreign hosts and origins are refused", async () => {
  const { get, post, url } = await serving();
  const { port } = new URL(url);
  for (const host of ["other.example", `localhost.example:${port}`, `127.0.0.1.example:${port}`])
    for (const path of ["/", "/api/studio/workspace"])
      expect(outcome(await get(path, { host })), host).toBe("403 usage");
  for (const origin of ["http://other.example", "null", "http://127.0.0.1:1"])
    expect(outcome(await post("/api/studio/save", undefined, { origin })), origin).toBe(
      "403 usage",
    );
  const local = { host: `localhost:${port}`, origin: `http://localhost:${port}` };
  expect(outcome(await post("/api/run", BILL, local))).toBe("200");
});

test("the studio's page has its policy, and no address reaches another file", async () => {
  const { get } = await serving();
  const { status, headers, text } = await get("/");
  expect([status, headers["x-content-type-options"]]).toEqual([200, "nosniff"]);
  expect(headers["content-security-policy"]).toMatch(/default-src 'self';.*frame-ancestors 'none'/);
  const [, script] = /src="\.?(\/assets\/[^"]+)"/.exec(text);
  expect((await get(script)).headers["content-type"]).toMatch(/javascript/);
  for (const path of ["/../core.js", "/%2e%2e/core.js", "/assets/..%2f..%2fcore.js", "/assets"])
    expect(outcome(await get(path)), path).toBe("404 usage");
});

test.each([
  ["a flag", ["--token", "s3/cret"], {}],
  ["the environment", [], { VIGENCIA_TOKEN: "s3/cret" }],
])("a token from %s guards every API route, and no page", async (_, flags, env) => {
  const { get, post, url } = await serving(["water", ...flags], WATER, env);
  expect(url).toMatch(/\/#token=s3%2Fcret$/);
  for (const path of ["/api/openapi.json", "/api/studio/workspace", "/%61pi/studio/workspace"])
    expect(outcome(await get(path)), path).toBe("401 usage");
  const bearing = async (token) =>
    outcome(await post("/api/run", BILL, { authorization: `Bearer ${token}` }));
  expect([await bearing("s3/cre"), await bearing("s3/cret")]).toEqual(["401 usage", "200"]);
  expect(outcome(await post("/api/studio/uploads?name=a.csv", "a"))).toBe("401 usage");
  expect((await get("/")).status).toBe(200);
});

test("heavy requests stall no other", async () => {
  const { post } = await serving(["water", "--timeout", "600"]);
  const heavy = [1, 2].map(() => post("/api/batch", ENDLESS).catch(() => undefined));
  for (let count = 0; count < 3; count++) {
    const { data } = await Promise.race([post("/api/run", BILL), ...heavy]);
    expect(data.results.total.value).toBe("13");
  }
});

test("a request past its time is stopped, and the server goes on", async () => {
  const { post } = await serving(["water", "--timeout", "2"]);
  const answers = await Promise.all(Array.from({ length: 10 }, () => post("/api/batch", ENDLESS)));
  expect(new Set(answers.map(outcome))).toEqual(new Set(["422 limit"]));
  expect(answers[0].data.errors[0].message).toMatch(/stopped after 2 s/);
  const next = async () => outcome(await post("/api/run", BILL));
  await expect.poll(next, { timeout: 60_000 }).toBe("200");
});

test("the queue is bounded", async () => {
  const { post } = await serving(["water", "--timeout", "600"]);
  const answers = Array.from({ length: 90 }, () => post("/api/batch", ENDLESS));
  expect(outcome(await Promise.any(answers))).toBe("429 limit");
});
