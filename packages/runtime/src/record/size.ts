import { countMatches, fail, LIMITS } from "@vigencia/dsl";
import { problem } from "./messages.js";

/** Each value in JSON, but for the outermost, comes after one of these. */
const MARKS = /[,[{]/g;

export function refuseLargeRecord(file: string): never {
  return fail(problem("limit.record", LIMITS.record, { file }));
}

/** Holds a record's text to the limits before it is parsed. Sealing does the same, so that what is sealed can be verified. */
export function checkRecordSize(text: string, file: string): void {
  const { bytes, values } = LIMITS.record;
  if (text.length > bytes || countMatches(text, MARKS, values) > values) refuseLargeRecord(file);
}
