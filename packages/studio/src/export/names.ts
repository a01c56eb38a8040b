import { t } from "./messages.js";

/** A file's name, which says so too if it is made from a draft. */
export const marked = (name: string, draft: boolean): string =>
  draft ? `${t("draft")}-${name}` : name;
