import { readFileSync, statSync } from "node:fs";
import { compact, type Graph, type Language, LIMITS, looseText } from "@vigencia/dsl";
import {
  canonicalJson,
  changedFiles,
  checkRecordSize,
  type Outcome,
  readRecord,
  type RecordBody,
  recordOf,
  type RecordReview,
  refuseLargeRecord,
  reviewRecord,
  type RunData,
} from "@vigencia/runtime";
import { decode } from "../disk/encoding.js";
import { failOnFile } from "../disk/errors.js";
import { refuseDevice } from "../disk/read.js";
import { bundledNames, bundledPath, readSources } from "../rulebook.js";
import {
  checkSignature,
  readPublicKey,
  sha256,
  type SignatureCheck,
  signatureOf,
} from "./signature.js";

export type { SignatureCheck } from "./signature.js";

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

/** What `verify --json` prints. */
export interface Verification extends RecordReview {
  /** Whether the hash, the replay and the signature all hold. `rules` has no part in it. */
  readonly verified: boolean;
  readonly format: number;
  readonly rulebook: string;
  /** The results as the record states them, whether or not it verifies. */
  readonly runs: readonly Pick<RunData, "on" | "results">[];
  /** The number of steps in its trace. */
  readonly steps: number;
  readonly hash: {
    readonly matches: boolean;
    readonly recorded: string;
    readonly computed: string;
  };
  readonly signature: SignatureCheck;
  /** Present if the record bears the name of a bundled rulebook. It verifies also if files differ. */
  readonly bundled?: { readonly changed_files: readonly string[] };
}

/**
 * The text of the record of a run or a history. The same run always gives the same text.
 * @throws VigenciaError if the key is not an Ed25519 private key.
 */
export function sealRecord(
  outcomes: readonly Outcome[],
  language: Language,
  privateKeyPem?: string,
  keyFile = "key",
): string {
  const body = recordOf(outcomes, language);
  const content = canonicalJson(body);
  const signature =
    privateKeyPem === undefined ? undefined : signatureOf(content, privateKeyPem, keyFile);
  const text = `${JSON.stringify({ ...body, sha256: sha256(content), signature }, undefined, 2)}\n`;
  checkRecordSize(text, "record");
  return text;
}

function againstBundled(record: RecordBody): Verification["bundled"] {
  const name = bundledNames().find((each) => each === looseText(record.rulebook));
  return name === undefined
    ? undefined
    : { changed_files: changedFiles(record, readSources(bundledPath(name))) };
}

/**
 * Checks a record's hash and signature, and computes it again from its own rules and inputs.
 * @throws VigenciaError if it is no record, a newer one or malformed, or if the key is bad.
 */
export function verifyRecord(
  text: string,
  { key, rules, language = "en", file = "record", keyFile = "key" }: VerifySettings = {},
): Verification {
  const demanded = key === undefined ? undefined : readPublicKey(key, keyFile);
  checkRecordSize(String(text), file);
  const { sha256: recorded, signature: signed, ...body } = readRecord(String(text), file);
  const content = canonicalJson(body);
  const computed = sha256(content);
  const signature = checkSignature(content, signed, demanded, file);
  const review = reviewRecord(body, rules, file, language);
  return compact({
    verified:
      recorded === computed &&
      review.replay.same &&
      ["trusted", "valid", "none"].includes(signature.status),
    format: body.format,
    rulebook: body.rulebook,
    runs: body.runs.map(({ on, results }) => ({ on, results })),
    steps: body.trace.length,
    hash: { matches: recorded === computed, recorded, computed },
    signature,
    ...review,
    bundled: againstBundled(body),
  });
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
