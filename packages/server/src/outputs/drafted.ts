import type { Draft } from "../studio/protocol.js";

/** The rule files that a request changes. A case moves no figure. */
export function changedRules({ changes }: Draft): string[] {
  return changes.map(({ name }) => name).filter((name) => !name.startsWith("cases/"));
}

/** Whether what is made for a request must say that it is a draft. The page has no say in it. */
export const isDraft = (body: Draft): boolean => changedRules(body).length > 0;
