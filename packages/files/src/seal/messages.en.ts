export const problems = {
  "usage.sign": [
    "--sign needs --seal",
    "Name the record to write: --seal record.json --sign private.pem.",
  ],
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
  "usage.ofBatch": ["this is the record of a file of rows", "Verify it with `verifyBatch`."],
  "usage.ofCase": [
    "this is the record of one case, which has no rows",
    "Verify it with `verify`, and no rows.",
  ],
  "usage.rulesNeedRows": ["other rules cannot be tried without the rows", "Add --rows FILE."],
} as const;

export const phrases = {
  row: "row %{from}",
  rows: "rows %{from} to %{to}",
  headings: "The headings are %{computed}, and were %{recorded}.",
  changed: "Something was changed in %{rows}.",
  moved: "The same rows stand in another order, within %{rows}.",
  added: "Added: %{rows}.",
  removed: "Removed: %{rows} of the sealed file.",
  count: "The file has %{computed} rows, and had %{recorded}. They first differ in %{rows}.",
  bytes:
    "The rows of data are the same, but the file is not: its notes, its other sheets or the way it was saved differ.",
  otherFile: "It is not the file that was sealed.",
  figures: "Some row's figures are not those that were sealed.",
  output: "The output, written again, does not have the recorded hash.",
  total: "%{path}: recorded %{recorded}, computed %{computed}",
  nothing: "nothing",
  "unchecked.rows": "that a file of rows is the one that was sealed",
  "unchecked.totals": "that the recorded counts and sums follow from the rows",
  "unchecked.output": "that the output follows from the rows",
  "unchecked.wording":
    "the output's own hash: written again it has another, as it may where a later version words messages or packs workbooks otherwise. Each row's figures were checked",
  groups: "The groups are not listed as they were computed.",
} as const;
