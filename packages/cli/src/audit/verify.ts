import { fail } from "@vigencia/dsl";
import { protectInputs, readSealFile, sealRecord, writeWhole } from "@vigencia/files";
import { loadRulebook, verify as verifyRecord } from "@vigencia/library";
import type { Outcome } from "@vigencia/runtime";
import type { Command, Flag } from "../commands/command.js";
import type { Terminal } from "../terminal.js";
import { phrase, problem } from "./messages.js";
import { verificationText } from "./verification-text.js";

export interface SealFlags {
  readonly seal?: string;
  readonly sign?: string;
}

export const SEAL_FLAGS: readonly Flag[] = [
  { usage: "--seal <file>", help: phrase("flag.seal") },
  { usage: "--sign <private.pem>", help: phrase("flag.sign") },
];

/** `files` are those that the run has read. */
export function sealIfAsked(
  outcomes: readonly Outcome[],
  files: readonly string[],
  { seal, sign }: SealFlags,
  terminal: Terminal,
): void {
  if (seal === undefined) return sign === undefined ? undefined : fail(problem("usage.sign", {}));
  protectInputs(seal, sign === undefined ? files : [...files, sign]);
  const key = sign === undefined ? undefined : readSealFile(sign);
  writeWhole(seal, sealRecord(outcomes, terminal.language, key, sign));
  if (!terminal.json)
    terminal.tell(phrase(key ? "sealedAndSigned" : "sealed", { path: seal })[terminal.language]);
}

export const verify: Command<{ readonly key?: string; readonly rules?: string }> = {
  usage: "verify <record>",
  summary: phrase("command.verify"),
  flags: [
    { usage: "--key <public.pem>", help: phrase("flag.key") },
    { usage: "--rules <rulebook>", help: phrase("flag.rules") },
  ],
  examples: [
    "verify record.json",
    "verify record.json --key public.pem",
    "verify record.json --rules co-gas",
  ],
  async run([file = ""], { key, rules }, terminal) {
    const verification = verifyRecord(readSealFile(file), {
      file,
      keyFile: key,
      key: key === undefined ? undefined : readSealFile(key),
      rules: rules === undefined ? undefined : await loadRulebook(rules),
      lang: terminal.language,
    });
    terminal.answer(
      () => verification,
      () => verificationText(verification, file, terminal.style),
    );
    const { same = true, findings = [] } = verification.rules ?? {};
    return verification.verified && same && findings.length === 0 ? 0 : 1;
  },
};
