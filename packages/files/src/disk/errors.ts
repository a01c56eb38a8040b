import { fail, type Place } from "@vigencia/dsl";
import { phrase, problem } from "../messages.js";

const REASONS = {
  ENOENT: "noSuchFile",
  ENOTDIR: "noSuchFile",
  EISDIR: "isFolder",
  EEXIST: "inTheWay",
  EACCES: "denied",
  EPERM: "denied",
  EROFS: "denied",
  EBUSY: "busy",
  ENOSPC: "diskFull",
  EDQUOT: "diskFull",
  EFBIG: "diskFull",
} as const;

/** Turns the system's refusal into a diagnostic. Any other error is passed on. */
export function failOnFile(
  error: unknown,
  action: "read" | "write",
  path: string,
  at?: Place,
): never {
  const { code, syscall } = error as NodeJS.ErrnoException;
  if (!code || !(syscall || code === "ERR_INVALID_ARG_VALUE")) throw error;
  return fail(
    problem(
      `file.${action}`,
      { path, reason: code in REASONS ? phrase(REASONS[code as keyof typeof REASONS]) : code },
      at,
    ),
  );
}
