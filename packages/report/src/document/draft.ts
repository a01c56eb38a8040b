import { phrase } from "../law/messages.js";
import { type Block, type Page, strong } from "./blocks.js";

/** What a file says on its face, if it is made from a draft. */
export function draftNotice({
  draft,
  language,
}: Pick<Page, "draft" | "language">): string | undefined {
  return draft ? phrase("draft")[language === "es" ? "es" : "en"] : undefined;
}

/** The blocks to show, which in a draft begin by saying so. */
export function shownBlocks(page: Page): readonly Block[] {
  const notice = draftNotice(page);
  return notice
    ? [{ kind: "paragraph", tone: "finding", line: [strong(notice)] }, ...page.blocks]
    : page.blocks;
}
