// The file of `vigencia users`. A token is random and long, so a plain hash of it is safe to store.
import { readFileSync } from "node:fs";
import { fail } from "@vigencia/dsl";
import { crypto, sha256 } from "./crypto.js";
import { failOnFile } from "./disk/errors.js";
import { withLock } from "./disk/lock.js";
import { kindOfPath, plainText, refuseDevice } from "./disk/read.js";
import { writeWhole } from "./disk/write.js";
import { realDestination } from "./extension.js";
import { problem } from "./messages.js";

/** Each may do all that those before it may. */
export const ROLES = ["reader", "editor", "approver"] as const;
export type Role = (typeof ROLES)[number];

export interface User {
  readonly name: string;
  readonly role: Role;
}

interface StoredUser extends User {
  readonly sha256: string;
}

const NAME = /^[\p{L}\p{N}](?:[\p{L}\p{M}\p{N} .@_'+-]{0,78}[\p{L}\p{M}\p{N}.])?$/u;

/** Names that differ only in their capitals or accents could not be told apart in a journal. */
export function isSamePerson(first: string, second: string): boolean {
  const folded = (name: string): string =>
    name
      .normalize("NFKD")
      .replace(/[\u0300-\u0302]/g, "")
      .toLowerCase();
  return folded(first) === folded(second);
}

function isStoredUser({ name, role, sha256 }: StoredUser): boolean {
  return NAME.test(name.normalize()) && ROLES.includes(role) && /^[\da-f]{64}$/.test(sha256);
}

function textOf(path: string): string {
  try {
    refuseDevice(path);
    return plainText(readFileSync(path));
  } catch (error) {
    return failOnFile(error, "read", path);
  }
}

/** An empty file has no users. Any other that is not a file of users is refused, and so never written over. */
export function readUsers(path: string): StoredUser[] {
  const text = textOf(path);
  if (text.trim() === "") return [];
  try {
    const { format, users } = JSON.parse(text) as { format: number; users: StoredUser[] };
    if (format === 1 && users.every(isStoredUser)) return users;
  } catch {
    // It is refused below.
  }
  return fail(problem("file.users", { path }));
}

export function userWithToken(path: string, token: string): User | undefined {
  const offered = Buffer.from(sha256(token));
  const user = readUsers(path).find((each) =>
    crypto().timingSafeEqual(Buffer.from(each.sha256), offered),
  );
  return user && { name: user.name, role: user.role };
}

/** Two commands at once would each write what it read, and one could bring back a removed user. */
function change(path: string, next: () => StoredUser[]): Promise<void> {
  return withLock(`${realDestination(path)}.lock`, path, () =>
    writeWhole(path, `${JSON.stringify({ format: 1, users: next() }, undefined, 2)}\n`, 0o600),
  );
}

/** Gives the new token, which is kept nowhere. */
export async function addUser(path: string, { name, role }: User): Promise<string> {
  if (!NAME.test(name)) fail(problem("usage.userName", { name }));
  const token = `vig_${crypto().randomBytes(32).toString("base64url")}`;
  await change(path, () => {
    const users = kindOfPath(path) ? readUsers(path) : [];
    const namesake = users.find((each) => isSamePerson(each.name, name));
    if (namesake) fail(problem("duplicate-key.user", { name: namesake.name, path }));
    return [...users, { name: name.normalize(), role, sha256: sha256(token) }];
  });
  return token;
}

export async function removeUser(path: string, name: string): Promise<void> {
  await change(path, () => {
    const users = readUsers(path);
    const kept = users.filter((each) => !isSamePerson(each.name, name));
    const names = users.map((each) => each.name).join(", ") || "—";
    return kept.length < users.length
      ? kept
      : fail(problem("unknown-name.user", { name, path, names }));
  });
}
