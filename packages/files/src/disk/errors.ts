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

/** Windows refuses in any of three ways to rename over a file that another program has open. */
export function isHeldOpen(error: unknown): boolean {
  const { code, syscall } = error as NodeJS.ErrnoException;
  return code === "EBUSY" || (syscall === "rename" && (code === "EPERM" || code === "EACCES"));
}

/** Turns the system's refusal into a diagnostic. Any other error is passed on. */
export function failOnFile(
  error: unknown,
  action: "read" | "write",
  path: string,
  at?: Place,
): never {
  const { code, syscall } = error as NodeJS.ErrnoException;
  if (!code || !(syscall || code === "ERR_INVALID_ARG_VALUE")) throw error;
  if (action === "write" && isHeldOpen(error)) fail(problem("file.heldOpen", { path }, at));
  return fail(
    problem(
      `file.${action}`,
      { path, reason: code in REASONS ? phrase(REASONS[code as keyof typeof REASONS]) : code },
      at,
    ),
  );
}
