// A server with users: a reader, two editors and two approvers, all made up.
import { join } from "node:path";
import { addUser } from "@vigencia/files";
import { onTestFinished } from "vitest";
import { scratch } from "../support/command.js";
import { startServer } from "../support/server.js";
import { clientOf, WATER } from "./support.js";

const STAFF = {
  rita: "reader",
  elena: "editor",
  emilio: "editor",
  ana: "approver",
  andrés: "approver",
};

export const DRAFTS = "/api/studio/drafts";

/** Writes `users.json` in a folder, and gives each person's token. */
export async function hire({ path }) {
  const tokens = {};
  for (const [name, role] of Object.entries(STAFF))
    tokens[name] = await addUser(join(path, "users.json"), { name, role });
  return tokens;
}

/** Gives a client for each person. `restart` gives them for another server in the same folder. */
export async function office(rulebook = "water", files = WATER) {
  const folder = scratch(files);
  const tokens = await hire(folder);
  const start = async (launcher) => {
    const { url, stop } = await startServer([rulebook, "--users", "users.json"], {
      cwd: folder.path,
      launcher,
    });
    onTestFinished(() => stop());
    const clients = Object.entries(tokens).map(([name, token]) => [
      name,
      clientOf(url, { authorization: `Bearer ${token}` }),
    ]);
    return { url, stop, ...Object.fromEntries(clients) };
  };
  return { ...folder, tokens, restart: start, ...(await start()) };
}

export async function submit(person, changes, reason = "Costs rose") {
  return `${DRAFTS}/${(await person.post(DRAFTS, { changes, reason })).data.id}`;
}

export async function approve(person, draft) {
  return person.post(`${draft}/approve`, { shown: (await person.get(draft)).data.shown });
}
