// What records of every kind share: their hash, their signature, and their files.
import type { KeyObject } from "node:crypto";
import { readFileSync, statSync } from "node:fs";
import { compact, fail, type Graph, type Language, LIMITS } from "@vigencia/dsl";
import { canonicalJson, checkRecordSize, readRecord, refuseLargeRecord } from "@vigencia/runtime";
import { sha256 } from "../crypto.js";
import { decode } from "../disk/encoding.js";
import { failOnFile } from "../disk/errors.js";
import { refuseDevice } from "../disk/read.js";
import { checkBundled } from "./bundled.js";
import { problem } from "./messages.js";
import {
  checkSignature,
  readPrivateKey,
  readPublicKey,
  type SignatureCheck,
  signatureOf,
} from "./signature.js";

/** How a record is verified. */
export interface VerifySettings {
  /** An Ed25519 public key in PEM form, whose signature the record must bear. */
  readonly key?: string;
  /** Other rules to put the record's case to. */
  readonly rules?: Graph;
  /** The language of messages; English by default. */
  readonly language?: Language;
  /** What errors call the record and the key. */
  readonly file?: string;
  readonly keyFile?: string;
}

/** How a record's own text stands, before anything is computed. */
export interface SealCheck {
  readonly format: number;
  readonly rulebook: string;
  /** Present if the record was made from a draft. It verifies all the same, and its figures are not law. */
  readonly draft?: true;
  readonly hash: {
    readonly matches: boolean;
    readonly recorded: string;
    readonly computed: string;
  };
  readonly signature: SignatureCheck;
  /** Present if the record bears the name of a bundled rulebook, or extends one. It verifies also if files differ. */
  readonly bundled?: { readonly changed_files: readonly string[] };
  /** The bundled rulebooks that it extends, if `bundled` speaks of those. */
  readonly extends?: readonly string[];
}

export interface OpenedRecord {
  readonly record: ReturnType<typeof readRecord>;
  readonly check: SealCheck;
  /** Whether its hash and its signature both hold. */
  readonly isIntact: boolean;
}

/** The parts that are `dense` take one line each. */
export function sealedText(
  body: object,
  key: KeyObject | undefined,
  dense: readonly string[] = [],
): string {
  const content = canonicalJson(body);
  const signature = key && signatureOf(content, key);
  const parts = Object.entries(compact({ ...body, sha256: sha256(content), signature })).map(
    ([name, part]) => `"${name}": ${JSON.stringify(part, undefined, dense.includes(name) ? 0 : 2)}`,
  );
  const text = `{\n  ${parts.join(",\n").replaceAll("\n", "\n  ")}\n}\n`;
  checkRecordSize(text, "record");
  return text;
}

/** @throws VigenciaError if it is no record, a newer one or malformed, or if the key is bad. */
export function openRecord(
  text: string,
  { key, file = "record", keyFile = "key" }: VerifySettings,
): OpenedRecord {
  const demanded = key === undefined ? undefined : readPublicKey(key, keyFile);
  checkRecordSize(String(text), file);
  const record = readRecord(String(text), file);
  const { sha256: recorded, signature: signed, ...body } = record;
  const content = canonicalJson(body);
  const computed = sha256(content);
  const signature = checkSignature(content, signed, demanded, file);
  const { format, rulebook, rules } = record;
  const bundled = checkBundled(rulebook, rules);
  return {
    record,
    check: {
      format,
      rulebook,
      ...(record.draft && { draft: true }),
      hash: { matches: recorded === computed, recorded, computed },
      signature,
      bundled: bundled && { changed_files: bundled.changed_files },
      ...(bundled?.extended && { extends: bundled.extended }),
    },
    isIntact: recorded === computed && ["trusted", "valid", "none"].includes(signature.status),
  };
}

/** The text of a record or a key. The record of a long history passes the size allowed for a rule file. */
export function readSealFile(path: string): string {
  try {
    refuseDevice(path);
    if (statSync(path).size > LIMITS.record.bytes) refuseLargeRecord(path);
    return decode(readFileSync(path));
  } catch (error) {
    return failOnFile(error, "read", path);
  }
}

/** The key that is to sign a record, if one is named. */
export function signingKey(
  seal: string | undefined,
  pem: string | undefined,
  file = "key",
): KeyObject | undefined {
  if (pem === undefined) return undefined;
  return seal === undefined ? fail(problem("usage.sign", {})) : readPrivateKey(pem, file);
}
