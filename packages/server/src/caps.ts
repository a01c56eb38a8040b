export const MEGABYTE = 2 ** 20;

/** Bounds on what requests may cost. Past one, the answer is the error `limit`. `docs/http-api.md` lists them. */
export const CAPS = {
  body: 4 * MEGABYTE,
  /** The studio sends a position with each value, and whole rule files. */
  studioBody: 32 * MEGABYTE,
  /** Characters in an answer. */
  answer: 64 * MEGABYTE,
  rows: 10_000,
  /** Requests that wait for a thread. */
  queue: 64,
  threadMegabytes: 1024,
  /** Files in a draft. */
  changes: 200,
  /** One person's drafts that await a decision. */
  waiting: 50,
  upload: 512 * MEGABYTE,
  uploads: 16,
  /** Uploaded files that are computed at once, on threads that no request needs. */
  batches: 2,
  batchSeconds: 3600,
  /** Seconds for a request's bytes to arrive. */
  arrivalSeconds: 600,
} as const;
