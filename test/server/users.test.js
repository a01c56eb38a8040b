import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { scratch } from "../support/command.js";
import { office } from "./office.js";
import { clientOf, outcome, WATER } from "./support.js";

const ROLES = ["reader", "editor", "approver", "nobody"];
const STUDIO = {
  reader: [
    "GET session",
    "GET routes",
    "GET workspace",
    "GET version",
    "GET cases/:index",
    "GET journal",
    "POST seal",
  ],
  editor: [
    "POST impact",
    "POST saved",
    "GET drafts",
    "POST drafts",
    "GET drafts/:id",
    "POST drafts/:id/withdraw",
  ],
  approver: ["POST drafts/:id/approve", "POST drafts/:id/return"],
  nobody: ["POST save", "POST new"],
};

/** A studio route that is not listed above has none, and fails the test. */
function leastRoleOf(method, url) {
  if (!url.startsWith("/api/studio/") || url.startsWith("/api/studio/uploads")) return "reader";
  const route = `${method.replace("HEAD", "GET")} ${url.slice("/api/studio/".length)}`;
  return ROLES.find((role) => STUDIO[role].includes(route));
}

test("every route that the server has admits each role or refuses it", async () => {
  const { url: address, rita, elena, ana } = await office();
  const routes = (await rita.get("/api/studio/routes")).data;
  const described = Object.keys((await rita.get("/api/openapi.json")).data.paths);
  expect(routes.map(({ url }) => url.replace(":name", "{name}"))).toEqual(
    expect.arrayContaining([...described, "/api/studio/save", "/api/studio/uploads/:id"]),
  );
  const strangers = [clientOf(address), clientOf(address, { authorization: "Bearer vig_wrong" })];
  for (const { method, url } of routes) {
    const least = leastRoleOf(method, url);
    expect(least, `${method} ${url}`).toBeDefined();
    const call = async ({ send }) =>
      (await send(method, url.replace(/:\w+/g, "0"), method === "POST" ? {} : undefined)).status;
    for (const stranger of strangers) expect(await call(stranger), url).toBe(401);
    for (const [rank, person] of [rita, elena, ana].entries())
      expect(
        rank < ROLES.indexOf(least) ? [403] : [200, 400, 404, 422],
        `${ROLES[rank]} ${method} ${url}`,
      ).toContain(await call(person));
  }
  expect((await strangers[0].get("/")).status).toBe(200);
});

test("a token is printed once, and works until its user is removed", async () => {
  const { url, json, path, write, ana } = await office();
  const { token } = json("users add luz --role reader --file users.json").data;
  const file = join(path, "users.json");
  expect(readFileSync(file, "utf8")).not.toContain(token);
  if (process.platform !== "win32") expect(statSync(file).mode & 0o777).toBe(0o600);
  const luz = clientOf(url, { authorization: `Bearer ${token}` });
  const bill = { on: "2024-06", inputs: { consumption: 10 } };
  // 5 + 10 × 0.80
  expect((await luz.post("/api/run", bill)).data.results.total.value).toBe("13");
  expect(json("users remove luz --file users.json").status).toBe(0);
  expect(outcome(await luz.post("/api/run", bill))).toBe("401 usage");
  expect(outcome(await ana.post("/api/run", bill))).toBe("200");
  write("users.json", "{");
  expect(outcome(await ana.post("/api/run", bill))).toBe("503 file");
});

test.each([
  ["users add ANA --role editor --file users.json", "duplicate-key"],
  ["users add luz --file users.json", "usage"],
  ["users add luz --role boss --file users.json", "usage"],
  ["users add <luz> --role editor --file users.json", "usage"],
  ["users add luz --role editor --file water/rulebook.yaml", "file"],
  ["users remove luz --file users.json", "unknown-name"],
  ["users list luz --file users.json", "usage"],
  ["serve water --port 0 --users absent.json", "file"],
  ["serve water --port 0 --users users.json --token secret", "usage"],
])("%s is refused, and changes nothing", (line, code) => {
  const { json, path } = scratch(WATER);
  json("users add ana --role approver --file users.json");
  const read = () =>
    ["users.json", "water/rulebook.yaml"].map((name) => readFileSync(join(path, name), "utf8"));
  const before = read();
  const { status, data } = json(line);
  expect([status, data.errors[0].code]).toEqual([2, code]);
  expect(read()).toEqual(before);
});

test("one person's uploads are not another's, and do not push them out", async () => {
  const { rita, ana } = await office();
  const upload = async ({ post }) =>
    (
      await post("/api/studio/uploads?name=rows.csv", "consumption\n10\n", {
        "content-type": "application/octet-stream",
      })
    ).data.id;
  const id = await upload(rita);
  const routes = (await ana.get("/api/studio/routes")).data.filter(({ url }) =>
    url.includes("uploads/:id"),
  );
  expect(routes.length).toBeGreaterThan(5);
  for (const { method, url } of routes.filter((each) => each.method !== "HEAD"))
    expect(outcome(await ana.send(method, url.replace(":id", id).replace(/:\w+/, "1"))), url).toBe(
      "404 unknown-name",
    );
  for (let count = 0; count < 17; count++) await upload(ana);
  const { data } = await rita.post(`/api/studio/uploads/${id}/columns`, {
    changes: [],
    case: { entries: [] },
  });
  expect(data.headings).toEqual(["consumption"]);
});
