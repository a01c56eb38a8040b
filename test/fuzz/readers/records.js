// A sealed record is changed and verified. Most get a new hash, as a forger would give them.
import { createHash, createPrivateKey } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import {
  openRecord,
  parseCase,
  sealRecord,
  verifyBatchRecord,
  verifyRecord,
} from "@vigencia/files";
import { BATCH_KIND, bindCase, canonicalJson, runCase } from "@vigencia/runtime";
import { batchVerificationText } from "../../../packages/cli/src/audit/batch-verification-text.js";
import { verificationText } from "../../../packages/cli/src/audit/verification-text.js";
import { attempt } from "../../language/runner.js";
import { ROOT } from "../../support/environment.js";
import { mutateData, stockOf } from "../mutate/data.js";
import { mutateText } from "../mutate/text.js";
import { bookNamed, BOOKS, GAS } from "../samples.js";
import { expectSound, STYLES, unlessRefused } from "../verdict.js";

const FIXTURES = join(ROOT, "test/fixtures/format-1");
const BATCHES = join(ROOT, "test/fixtures/batch-format-1");
const ROWS = { name: "rows.csv", path: join(BATCHES, "rows.csv") };
const PUBLIC_KEY = readFileSync(join(FIXTURES, "public.pem"), "utf8");
/** An Ed25519 key of all zeros, so that the samples are the same in every run. */
const PRIVATE_KEY = createPrivateKey({
  key: Buffer.from("302e020100300506032b657004220420".padEnd(96, "0"), "hex"),
  format: "der",
  type: "pkcs8",
});
const STRANGERS = [[], {}, "", null, true, 0, -1, 1.5, 1e99, [[]], [{}], [null]];

const SAMPLES = [
  {
    book: "test/fixtures/format-1/water",
    data: JSON.parse(readFileSync(join(FIXTURES, "record.json"), "utf8")),
  },
  ...["impact.json", "audit.json"].map((name) => ({
    book: "test/fixtures/format-1/water",
    data: JSON.parse(readFileSync(join(BATCHES, name), "utf8")),
  })),
  ...BOOKS.filter((book) => book !== GAS).flatMap(({ name, graph, cases }) =>
    cases.flatMap((source, index) => {
      const { value } = attempt(() => runCase(bindCase(graph, parseCase(source))));
      const text = value && sealRecord(value, "en", index === 0 ? PRIVATE_KEY : undefined);
      return text && text.length < 50_000 ? [{ book: name, data: JSON.parse(text) }] : [];
    }),
  ),
];
const stock = stockOf(SAMPLES.map(({ data }) => data));

function rehashed(record) {
  const body = canonicalJson({ ...record, sha256: undefined, signature: undefined });
  return { ...record, sha256: createHash("sha256").update(body).digest("hex") };
}

export function draw(random) {
  const { book, data } = random.pick(random.chance(0.3) ? SAMPLES.slice(0, 3) : SAMPLES);
  if (random.chance(0.1)) return { book, text: mutateText(JSON.stringify(data, null, 1), random) };
  const change = (part) => mutateData(part, random, stock, STRANGERS);
  // The trace is most of a record, but it is the case that is computed again.
  const changed = random.repeat(data, (record) =>
    random.chance(0.5) ? change(record) : { ...record, ...change({ case: record.case }) },
  );
  return { book, text: JSON.stringify(random.chance(0.8) ? rehashed(changed) : changed) };
}

export async function feed({ book, text }, random) {
  const style = random.pick(STYLES);
  const settings = {
    language: style.language,
    key: random.chance(0.2) ? PUBLIC_KEY : undefined,
    rules: random.chance(0.5) ? bookNamed(book).graph : undefined,
  };
  const opened = await unlessRefused(() => openRecord(text, settings));
  if (!opened) return false;
  const isBatch = opened.record.kind === BATCH_KIND;
  const verification = await unlessRefused(() =>
    isBatch
      ? verifyBatchRecord(opened, random.chance(0.9) ? ROWS : undefined, settings)
      : verifyRecord(opened, settings),
  );
  if (!verification) return false;
  const textOf = isBatch ? batchVerificationText : verificationText;
  expectSound(JSON.stringify(verification) + textOf(verification, "record", style));
  return true;
}
