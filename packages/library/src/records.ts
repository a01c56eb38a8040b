import {
  type BatchVerification,
  openRecord,
  readPrivateKey,
  sealRecord,
  type Verification,
  verifyBatchRecord,
  verifyRecord,
} from "@vigencia/files";
import { bindCase, runCase } from "@vigencia/runtime";
import type { Case, HistoryOptions, LanguageOptions } from "./case.js";
import { innardsOf, type Rulebook } from "./rulebook.js";
import { speaking, translate } from "./speaking.js";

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
      options.sign === undefined ? undefined : readPrivateKey(options.sign, "key"),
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
    verifyRecord(openRecord(record, { key, file, keyFile }), {
      rules: rules && innardsOf(rules).graph,
      language,
      file,
    }),
  );
}

/** How the record of a file of rows is verified. */
export interface VerifyBatchOptions extends VerifyOptions {
  /** The path of the rows. Without it no figure is checked: see `complete`. */
  readonly rows?: string;
  readonly jobs?: number;
  readonly signal?: AbortSignal;
}

/**
 * Checks the record of a batch, an audit or a comparison, and with `rows` computes it all again.
 * @throws {@link VigenciaError} if the text is no such record, or the rows' file cannot be opened.
 */
export async function verifyBatch(
  record: string,
  options: VerifyBatchOptions = {},
): Promise<BatchVerification> {
  const { rows, rules, lang = "en" } = options;
  try {
    const settings = { ...options, rules: rules && innardsOf(rules).graph, language: lang };
    const opened = speaking(lang, () => openRecord(record, settings));
    return await verifyBatchRecord(
      opened,
      rows === undefined ? undefined : { name: rows, path: rows },
      settings,
    );
  } catch (error) {
    return translate(error, lang);
  }
}
