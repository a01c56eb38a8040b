import type * as Crypto from "node:crypto";
import { createRequire } from "node:module";

/** Loaded on first use, since every other command would pay for it at start. */
export const crypto = (): typeof Crypto =>
  createRequire(import.meta.url)("node:crypto") as typeof Crypto;

export const hasher = (): Crypto.Hash => crypto().createHash("sha256");

export function sha256(data: string | Uint8Array): string {
  return hasher().update(data).digest("hex");
}
