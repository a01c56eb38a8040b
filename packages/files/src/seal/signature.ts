import type * as Crypto from "node:crypto";
import { fail, type Problem } from "@vigencia/dsl";
import type { Seal } from "@vigencia/runtime";
import { crypto, sha256 } from "../crypto.js";
import { problem } from "./messages.js";

/** How a record's signature stands. */
export interface SignatureCheck {
  /**
   * `trusted`: made with the key that was demanded. `valid`: made with the key in the record, which
   * proves nothing of who holds it. `other-key`: valid, but not by the key demanded. `invalid`: not
   * of this content. `none`: there is none. `missing`: there is none, and a key was demanded.
   */
  readonly status: "trusted" | "valid" | "other-key" | "invalid" | "none" | "missing";
  /** The SHA-256 of the record's public key, in DER form. */
  readonly fingerprint?: string;
}

type Signature = NonNullable<Seal["signature"]>;

function readKey(read: () => Crypto.KeyObject, refusal: Problem): Crypto.KeyObject {
  let key: Crypto.KeyObject;
  try {
    key = read();
  } catch {
    return fail(refusal);
  }
  return key.asymmetricKeyType === "ed25519" ? key : fail(refusal);
}

const derOf = (key: Crypto.KeyObject): Buffer => key.export({ type: "spki", format: "der" });

export function readPrivateKey(pem: string, file: string): Crypto.KeyObject {
  return readKey(
    // With no passphrase at all, OpenSSL would ask for one at the terminal.
    () => crypto().createPrivateKey({ key: pem, passphrase: "" }),
    problem("bad-value.privateKey", {}, { file }),
  );
}

export function signatureOf(content: string, key: Crypto.KeyObject): Signature {
  return {
    algorithm: "Ed25519",
    public_key: derOf(crypto().createPublicKey(key)).toString("base64"),
    value: crypto().sign(null, Buffer.from(content), key).toString("base64"),
  };
}

export function readPublicKey(pem: string, file: string): Crypto.KeyObject {
  const refusal = problem("bad-value.publicKey", {}, { file });
  if (!String(pem).includes("BEGIN PUBLIC KEY")) fail(refusal);
  return readKey(() => crypto().createPublicKey(pem), refusal);
}

export function checkSignature(
  content: string,
  signature: Signature | undefined,
  demanded: Crypto.KeyObject | undefined,
  file: string,
): SignatureCheck {
  if (!signature) return { status: demanded ? "missing" : "none" };
  const key = readKey(
    () =>
      crypto().createPublicKey({
        key: Buffer.from(signature.public_key, "base64"),
        type: "spki",
        format: "der",
      }),
    problem("bad-value.embeddedKey", {}, { file }),
  );
  const fingerprint = sha256(derOf(key));
  if (!crypto().verify(null, Buffer.from(content), key, Buffer.from(signature.value, "base64")))
    return { status: "invalid", fingerprint };
  if (!demanded) return { status: "valid", fingerprint };
  return { status: demanded.equals(key) ? "trusted" : "other-key", fingerprint };
}
