import { sealRecord, type Verification, verifyRecord } from "@vigencia/files";
import { bindCase, runCase } from "@vigencia/runtime";
import type { Case, HistoryOptions, LanguageOptions } from "./case.js";
import { innardsOf, type Rulebook } from "./rulebook.js";
import { speaking } from "./speaking.js";

/** How a run is sealed. */
export interface SealOptions extends HistoryOptions {
  /** An Ed25519 private key in PEM form, to sign the record with. */
  readonly sign?: string;
}

/** How a record is verified. */
export interface VerifyOptions extends LanguageOptions {
  /** An Ed25519 public key in PEM form, whose signature the record must bear. */
  readonly key?: string;
  /** Today's rules, to see whether they give the same figures. */
  readonly rules?: Rulebook;
  /** What errors call the record and the key, such as their paths. */
  readonly file?: string;
  readonly keyFile?: string;
}

/** Runs a case, and gives the text of its sealed record. */
export function seal(book: Rulebook, question?: Case, options: SealOptions = {}): string {
  const { graph, language: usual, treeOf } = innardsOf(book);
  return speaking(options.lang ?? usual, (language) =>
    sealRecord(
      runCase(bindCase(graph, treeOf(question), options.every), options),
      language,
      options.sign,
    ),
  );
}

/**
 * Recomputes a record from its text alone. An edited record is an answer, not an error: see `verified`.
 * @throws {@link VigenciaError} if the text is no record.
 */
export function verify(
  record: string,
  { key, rules, lang = "en", file, keyFile }: VerifyOptions = {},
): Verification {
  return speaking(lang, (language) =>
    verifyRecord(record, { key, rules: rules && innardsOf(rules).graph, language, file, keyFile }),
  );
}
