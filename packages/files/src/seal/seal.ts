import type { KeyObject } from "node:crypto";
import { compact, fail, type Language } from "@vigencia/dsl";
import {
  BATCH_KIND,
  type Outcome,
  recordOf,
  type RecordReview,
  reviewRecord,
  type RunData,
} from "@vigencia/runtime";
import { type OpenedRecord, type SealCheck, sealedText, type VerifySettings } from "./envelope.js";
import { problem } from "./messages.js";

/** What `verify --json` prints of the record of a case. */
export interface Verification extends RecordReview, SealCheck {
  /** Whether the hash, the replay and the signature all hold. `rules` has no part in it. */
  readonly verified: boolean;
  /** The results as the record states them, whether or not it verifies. */
  readonly runs: readonly Pick<RunData, "on" | "results">[];
  /** The number of steps in its trace. */
  readonly steps: number;
}

/** The text of the record of a run or a history. The same run always gives the same text. */
export function sealRecord(
  outcomes: readonly Outcome[],
  language: Language,
  key?: KeyObject,
  draft?: boolean,
): string {
  return sealedText(recordOf(outcomes, language, draft), key);
}

/** Computes a record again from its own rules and inputs. */
export function verifyRecord(
  { record, check, isIntact }: OpenedRecord,
  { rules, language = "en", file = "record" }: VerifySettings,
): Verification {
  if (record.kind === BATCH_KIND) fail(problem("usage.ofBatch", {}, { file }));
  const review = reviewRecord(record, rules, file, language);
  return compact({
    verified: isIntact && review.replay.same,
    ...check,
    runs: record.runs.map(({ on, results }) => ({ on, results })),
    steps: record.trace.length,
    ...review,
  });
}
