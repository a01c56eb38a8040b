export const problems = {
  "bad-value.privateKey": [
    "this is not an Ed25519 private key in PEM form, without a passphrase",
    "Make one with `openssl genpkey -algorithm ed25519 -out private.pem`.",
  ],
  "bad-value.publicKey": [
    "this is not an Ed25519 public key in PEM form",
    "Its owner gets it with `openssl pkey -in private.pem -pubout -out public.pem`.",
  ],
  "bad-value.embeddedKey": [
    "the record is malformed: `signature.public_key` must be an Ed25519 public key",
    "Get an intact copy, or seal the case again.",
  ],
} as const;
