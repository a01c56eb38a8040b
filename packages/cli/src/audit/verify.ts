import {
  findRulebook,
  openRecord,
  openRulebook,
  protectInputs,
  readSealFile,
  sealRecord,
  signingKey,
  verifyBatchRecord,
  verifyRecord,
  writeWhole,
} from "@vigencia/files";
import { BATCH_KIND, type Outcome } from "@vigencia/runtime";
import { progressBar } from "../batch/progress.js";
import type { Command, Flag } from "../commands/command.js";
import type { Terminal } from "../terminal.js";
import { batchVerificationText } from "./batch-verification-text.js";
import { phrase } from "./messages.js";
import { verificationText } from "./verification-text.js";

export interface SealFlags {
  readonly seal?: string;
  readonly sign?: string;
}

export const SEAL_FLAGS: readonly Flag[] = [
  { usage: "--seal <file>", help: phrase("flag.seal") },
  { usage: "--sign <private.pem>", help: phrase("flag.sign") },
];

/** With nothing to seal the key's file is left unread, so that the fault told is that of the flags. */
export function keyText({ seal, sign }: SealFlags): string | undefined {
  return sign === undefined || seal === undefined ? sign : readSealFile(sign);
}

export function tellOfSeal({ seal, sign }: SealFlags, terminal: Terminal): void {
  if (seal !== undefined && !terminal.json)
    terminal.tell(
      phrase(sign === undefined ? "sealed" : "sealedAndSigned", { path: seal })[terminal.language],
    );
}

/** `files` are those that the run has read. */
export function sealIfAsked(
  outcomes: readonly Outcome[],
  files: readonly string[],
  { seal, sign }: SealFlags,
  terminal: Terminal,
): void {
  const key = signingKey(seal, keyText({ seal, sign }), sign);
  if (seal === undefined) return;
  protectInputs(seal, sign === undefined ? files : [...files, sign]);
  writeWhole(seal, sealRecord(outcomes, terminal.language, key));
  tellOfSeal({ seal, sign }, terminal);
}

export const verify: Command<{
  readonly key?: string;
  readonly rules?: string;
  readonly rows?: string;
}> = {
  usage: "verify <record>",
  summary: phrase("command.verify"),
  flags: [
    { usage: "--rows <file>", help: phrase("flag.rows") },
    { usage: "--key <public.pem>", help: phrase("flag.key") },
    { usage: "--rules <rulebook>", help: phrase("flag.rules") },
  ],
  examples: [
    "run my-rules/cases/bill.yaml --seal record.json",
    "verify record.json",
    "verify record.json --rules my-rules",
    "batch rules/co-gas/cases/impact-2023/retailer.yaml rules/co-gas/cases/impact-2023/households.csv --sum total --seal batch.json",
    "verify batch.json --rows rules/co-gas/cases/impact-2023/households.csv",
  ],
  async run([file = ""], { key, rules, rows }, terminal) {
    const text = readSealFile(file);
    const settings = {
      file,
      keyFile: key,
      key: key === undefined ? undefined : readSealFile(key),
      rules: rules === undefined ? undefined : openRulebook(findRulebook(rules)).graph,
      language: terminal.language,
    };
    const opened = openRecord(text, settings);
    if (opened.record.kind === BATCH_KIND || rows !== undefined) {
      const source = rows === undefined ? undefined : { name: rows, path: rows };
      const bar = progressBar(terminal);
      const found = await verifyBatchRecord(opened, source, {
        ...settings,
        onProgress: bar?.show,
      }).finally(bar?.clear);
      terminal.answer(
        () => found,
        () => batchVerificationText(found, file, terminal.style),
      );
      return found.verified && found.rules?.same !== false ? 0 : 1;
    }
    const verification = verifyRecord(opened, settings);
    terminal.answer(
      () => verification,
      () => verificationText(verification, file, terminal.style),
    );
    const { same = true, findings = [] } = verification.rules ?? {};
    return verification.verified && same && findings.length === 0 ? 0 : 1;
  },
};
