import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { expect, onTestFinished, test } from "vitest";
import { clientOf, outcome, priced, RESOLUTION, WATER } from "../server/support.js";
import { scratch } from "../support/command.js";
import { ROOT } from "../support/environment.js";
import { launchServer } from "./support.js";

const SAVE = "/api/studio/save";
const newCase = (name) => ({ name: `cases/${name}.yaml`, text: "on: 2024-06\n" });
const twoServers = ({ path }, args) =>
  Promise.all([0, 1].map(() => launchServer([], path, {}, args)));
const read = ({ path }, name) => readFileSync(join(path, name), "utf8");
const journalOf = (folder, book) =>
  read(folder, `${book}/journal.jsonl`)
    .trimEnd()
    .split("\n")
    .map((line) => JSON.parse(line));

test("of two saves of one file, one stands and the other is a conflict", async () => {
  const folder = scratch(WATER);
  const servers = await twoServers(folder);
  for (let round = 0; round < 20; round++) {
    const base = read(folder, `water/${RESOLUTION}`);
    const texts = servers.map((_, at) => `${base}# ${round} ${at}\n`);
    const answers = await Promise.all(
      servers.map(({ post }, at) =>
        post(SAVE, { changes: [{ name: RESOLUTION, base, text: texts[at] }] }),
      ),
    );
    const outcomes = answers.map(outcome);
    expect(outcomes.toSorted()).toEqual(["200", "409 conflict"]);
    expect(read(folder, `water/${RESOLUTION}`)).toBe(texts[outcomes.indexOf("200")]);
  }
  expect(journalOf(folder, "water")).toHaveLength(20);
});

test("every save of either server is in the journal", async () => {
  const folder = scratch(WATER);
  const servers = await twoServers(folder);
  const answers = await Promise.all(
    Array.from({ length: 80 }, (_, at) => servers[at % 2].post(SAVE, { changes: [newCase(at)] })),
  );
  expect(new Set(answers.map(outcome))).toEqual(new Set(["200"]));
  expect(journalOf(folder, "water")).toHaveLength(80);
  expect(folder.json("check water").data.warnings).toEqual([]);
  expect(readdirSync(join(folder.path, "water")).filter((name) => name[0] === ".")).toEqual([]);
});

test("each new rulebook gets a folder of its own", async () => {
  const folder = scratch(WATER);
  const servers = await twoServers(folder);
  const body = { title: "Gas", units: [] };
  const answers = await Promise.all(servers.map(({ post }) => post("/api/studio/new", body)));
  expect(answers.map(({ data }) => data.name).sort()).toEqual(["gas", "gas-2"]);
});

test("first drafts share one extension, and each is decided once", async () => {
  const folder = scratch();
  const signIn = (name) => {
    const { token } = folder.json(`users add ${name} --role approver --file users.json`).data;
    return { authorization: `Bearer ${token}` };
  };
  const [ana, luis] = ["ana", "luis"].map(signIn);
  const servers = await twoServers(folder, ["co-gas", "--users", "users.json"]);
  const sent = await Promise.all(
    servers.map(({ post }, at) =>
      post("/api/studio/drafts", { changes: [newCase(at)], reason: "A case" }, ana),
    ),
  );
  for (const { data } of sent) {
    const answers = await Promise.all([
      clientOf(servers[0].url, ana).post(`/api/studio/drafts/${data.id}/withdraw`),
      clientOf(servers[1].url, luis).post(`/api/studio/drafts/${data.id}/return`, {
        comment: "No",
      }),
    ]);
    expect(answers.map(outcome).sort()).toEqual(["200", "409 conflict"]);
  }
  expect(journalOf(folder, "co-gas-local")).toHaveLength(4);
});

test("a save waits for a living holder, and goes on once that is killed", async () => {
  const folder = scratch(WATER);
  const { post } = await launchServer([], folder.path);
  const hold = `require("fs-native-extensions").tryLock(fs.openSync(process.argv[1], "w"));
    console.log("held");
    process.stdin.resume();`;
  const lock = join(folder.path, "water/.vigencia.lock");
  const holder = spawn(process.execPath, ["-e", hold, lock], { cwd: ROOT });
  onTestFinished(() => holder.kill("SIGKILL"));
  await once(holder.stdout, "data");
  expect(folder.json("check water").data.warnings).toEqual([]);
  const saved = post(SAVE, { changes: [priced("2")] }).then(outcome);
  expect(await Promise.race([saved, setTimeout(1000, "waiting")])).toBe("waiting");
  holder.kill("SIGKILL");
  expect(await saved).toBe("200");
});
