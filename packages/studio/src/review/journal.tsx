import type { ReactElement } from "react";

/** The journal's entries for the files that define a name. */
export function JournalOf(_: { name: string }): ReactElement | null {
  return null;
}
