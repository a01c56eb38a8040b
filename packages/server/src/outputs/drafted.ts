import { isCase } from "../book/draft.js";
import type { Draft } from "../studio/protocol.js";

/** The rule files that a request changes. A case moves no figure. */
export function changedRules({ changes }: Draft): string[] {
  return changes.filter((change) => !isCase(change)).map(({ name }) => name);
}

/** Whether what is made for a request must say that it is a draft. The page has no say in it. */
export const isDraft = (body: Draft): boolean => changedRules(body).length > 0;
