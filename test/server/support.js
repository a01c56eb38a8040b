import { readFileSync } from "node:fs";
import { request } from "node:http";
import { join } from "node:path";
import { onTestFinished } from "vitest";
import { scratch } from "../support/command.js";
import { ROOT } from "../support/environment.js";
import { startServer } from "../support/server.js";

export const RESOLUTION = "res-001-2024.yaml";

/** The starter's water tariff: 5.00 a month in 2024 and 5.50 since, 0.80 for each of 15 m3, and 1.20 beyond. */
export const WATER = Object.fromEntries(
  ["rulebook.yaml", RESOLUTION, "cases/bill.yaml"].map((name) => [
    `water/${name}`,
    readFileSync(join(ROOT, "starter", name), "utf8"),
  ]),
);

/** The tariff with its second band at another price, as a change in a draft. */
export function priced(price) {
  const base = WATER[`water/${RESOLUTION}`];
  return { name: RESOLUTION, base, text: base.replace("1.20 USD", `${price} USD`) };
}

/** Plain data as the studio sends a case. */
export function packed(data) {
  if (typeof data !== "object") return { text: String(data) };
  return Array.isArray(data)
    ? { items: data.map(packed) }
    : { entries: Object.entries(data).map(([key, value]) => [key, packed(value)]) };
}

/** Not `fetch`, which tidies an address and will not set `Host`. A text or bytes go as they are. */
export function clientOf(url, always = {}) {
  const { hostname, port } = new URL(url);
  const send = (method, path, body, headers = {}) =>
    new Promise((resolve, reject) => {
      const raw = typeof body === "string" || body instanceof Uint8Array;
      const typed = body === undefined ? {} : { "content-type": "application/json" };
      const options = { hostname, port, method, path, agent: false };
      request({ ...options, headers: { ...typed, ...always, ...headers } }, async (answer) => {
        const bytes = Buffer.concat(await answer.toArray());
        const text = bytes.toString();
        const data =
          text && /json/.test(answer.headers["content-type"]) ? JSON.parse(text) : undefined;
        resolve({ status: answer.statusCode, headers: answer.headers, bytes, text, data });
      })
        .on("error", reject)
        .end(raw ? body : JSON.stringify(body));
    });
  return {
    send,
    get: (path, headers) => send("GET", path, undefined, headers),
    post: (path, body, headers) => send("POST", path, body, headers),
    delete: (path) => send("DELETE", path),
  };
}

/** A server in a scratch folder that holds `files`, until the test ends. */
export async function serving(args = ["water"], files = WATER, env = {}) {
  const folder = scratch(files);
  const server = await startServer(args, { cwd: folder.path, env });
  onTestFinished(() => server.stop());
  const read = (name) => readFileSync(join(folder.path, name), "utf8");
  return { ...folder, ...server, ...clientOf(server.url), read };
}

/** An answer's status and error codes, such as `400 syntax`. */
export function outcome({ status, data }) {
  return [status, ...new Set(data?.errors?.map(({ code }) => code))].join(" ");
}
