import type { Block, Inline, Line, Page, Table } from "./blocks.js";
import { shownBlocks } from "./draft.js";

/** An underscore inside a word, and a colon or a point that cannot start a link, mean nothing to Markdown. */
function escape(text: string): string {
  return text
    .replace(/\p{Cc}+/gu, " ")
    .replace(/[\\`*[\]|~$#!]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])|:(?=\/\/)|(?<=www)\./gu, "\\$&")
    .replace(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`);
}

function inline(part: Inline): string {
  if (typeof part === "string") return escape(part);
  const text = escape(part.text.trim());
  if (part.kind === "link") return `[${text}](#${part.to})`;
  if (part.kind === "web") return `[${text}](${part.url})`;
  if (part.kind === "code") return /[`|<\p{Cc}]/u.test(part.text) ? text : `\`${part.text}\``;
  return part.kind === "muted" || part.kind === "symbol" || text === ""
    ? escape(part.text)
    : `**${text}**`;
}

const line = (parts: Line): string =>
  parts
    .map(inline)
    .join("")
    .trim()
    .replace(/^[-+=](?=[\s=-])/, "\\$&")
    .replace(/^(\d+)([.)]\s)/, "$1\\$2");
const anchor = (id: string | undefined): string => (id ? `<a id="${id}"></a>` : "");

function table({ head, rows, figures = [] }: Table): string {
  const headings = head ?? rows[0]?.cells.map(() => "") ?? [];
  const row = (cells: readonly string[]): string => `| ${cells.join(" | ")} |`;
  return [
    row(headings.map(escape)),
    row(headings.map((_, column) => (figures.includes(column) ? "---:" : "---"))),
    ...rows.map(({ id, cells }) =>
      row(cells.map((cell, column) => (column === 0 ? anchor(id) : "") + line(cell))),
    ),
  ].join("\n");
}

function render(block: Block): string {
  switch (block.kind) {
    case "heading":
      return `${"#".repeat(block.level)} ${anchor(block.id)}${line(block.line)}`;
    case "paragraph":
      return (block.tone === "finding" || block.tone === "warning" ? "> " : "") + line(block.line);
    case "signatures":
      return block.signers
        .map((lines) => [["_".repeat(30)], ...lines].map(line).join("  \n"))
        .join("\n\n");
    case "result":
      return `${escape(block.label)}: **${line([block.to ? { kind: "link", text: block.figure, to: block.to } : block.figure])}**`;
    case "facts":
      return block.facts
        .map(([term, text]) => `- ${term ? `${escape(term)}: ` : ""}${line(text)}`)
        .join("\n");
    case "math":
      return `\`\`\`math\n${block.tex}\n\`\`\``;
    case "drawing":
      return block.fallback ? table(block.fallback) : "";
    case "card":
      return [anchor(block.id), ...block.blocks.map(render)].filter(Boolean).join("\n\n");
    case "table":
      return table(block);
  }
}

export function renderMarkdown(page: Page): string {
  return `${shownBlocks(page).map(render).filter(Boolean).join("\n\n")}\n`;
}
