import {
  type Block,
  escapeMarkup as escape,
  type Inline,
  type Line,
  type Page,
  partsOfSymbol,
  type Table,
} from "./blocks.js";
import { draftNotice, shownBlocks } from "./draft.js";
import { STYLESHEET } from "./stylesheet.js";

/** Turns TeX into MathML, or gives undefined if it cannot. */
export type Typesetter = (tex: string) => string | undefined;

/** Temml is loaded only when something is to be typeset. */
export async function loadTypesetter(): Promise<Typesetter> {
  const { default: temml } = await import("temml");
  return (tex) => {
    try {
      return temml.renderToString(tex, { throwOnError: true, wrap: "tex" });
    } catch {
      return undefined;
    }
  };
}

/** A browser would break a line at a date's hyphens. */
const withDatesWhole = (html: string): string =>
  html.replace(/\b\d{4}-\d\d-\d\d\b/g, '<span class="day">$&</span>');

function inline(part: Inline): string {
  if (typeof part === "string") return withDatesWhole(escape(part));
  if (part.kind === "link") return `<a href="#${escape(part.to)}">${escape(part.text)}</a>`;
  if (part.kind === "web")
    return `<a href="${escape(part.url)}" rel="noreferrer">${escape(part.text)}</a>`;
  if (part.kind === "symbol") {
    const [base, lower] = partsOfSymbol(part.text);
    return `<var>${escape(base)}${lower && `<sub>${escape(lower)}</sub>`}</var>`;
  }
  return part.kind === "code" || part.kind === "strong"
    ? `<${part.kind}>${escape(part.text)}</${part.kind}>`
    : `<span class="${part.kind}">${escape(part.text)}</span>`;
}

const line = (parts: Line): string => parts.map(inline).join("");
const idOf = (id: string | undefined): string => (id ? ` id="${escape(id)}"` : "");

function classes(...all: (string | false | undefined)[]): string {
  const names = all.filter(Boolean).join(" ");
  return names && ` class="${names}"`;
}

function table({ head, rows, figures = [], ledger, shares }: Table): string {
  const isShort = ([only, more]: Line): boolean =>
    !more && (typeof only === "string" ? only : (only?.text ?? "")).length <= 16;
  const classOf = (column: number, cell?: Line): string =>
    figures.includes(column) ? ' class="figure"' : cell && isShort(cell) ? ' class="short"' : "";
  const headings = head
    ? `<thead><tr>${head.map((text, column) => (text ? `<th scope="col"${classOf(column)}>${escape(text)}</th>` : "<td></td>")).join("")}</tr></thead>`
    : "";
  const body = rows.map(
    ({ id, marked, cells }) =>
      `<tr${idOf(id)}${marked ? ' class="held"' : ""}>${cells.map((cell, column) => `<td${classOf(column, cell)}>${line(cell)}</td>`).join("")}</tr>`,
  );
  const columns = shares
    ? `<colgroup>${shares.map((share) => `<col style="width:${share}%">`).join("")}</colgroup>`
    : "";
  return `<div class="wide"><table${ledger ? ' class="ledger"' : ""}>${columns}${headings}<tbody>\n${body.join("\n")}\n</tbody></table></div>`;
}

function render(block: Block, typeset: Typesetter): string {
  switch (block.kind) {
    case "heading":
      return `<h${block.level}${idOf(block.id)}${classes(block.centred && "centred", block.startsPage && "new-page")}>${line(block.line)}</h${block.level}>`;
    case "paragraph":
      return `<p${classes(block.tone, block.leads && "leads")}>${line(block.line)}</p>`;
    case "signatures":
      return `<div class="signatures">${block.signers.map((lines) => `<p>${lines.map(line).join("<br>")}</p>`).join("")}</div>`;
    case "result":
      return `<a class="result"${block.to ? ` href="#${escape(block.to)}"` : ""}>${escape(block.label)}<b>${escape(block.figure)}</b></a>`;
    case "facts":
      return `<dl>${block.facts.map(([term, text]) => `<dt>${escape(term)}</dt><dd>${line(text)}</dd>`).join("")}</dl>`;
    case "math":
      return `<div class="math">${typeset(block.tex) ?? `<code>${escape(block.plain)}</code>`}</div>`;
    case "drawing":
      return block.svg;
    case "card":
      return `<section${idOf(block.id)}>\n${block.blocks.map((inner) => render(inner, typeset)).join("\n")}\n</section>`;
    case "table":
      return table(block);
  }
}

/** One file that loads nothing else and runs no script. */
export function renderHtml(page: Page, typeset: Typesetter = () => undefined): string {
  const title = [draftNotice(page), page.title].filter(Boolean).join(" ");
  const content = shownBlocks(page)
    .map((block) => render(block, typeset))
    .join("\n");
  return `<!doctype html>
<html lang="${page.language}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${escape(title)}</title>
<style>${STYLESHEET}</style>
</head>
<body>
<main>
${page.formal ? `<article class="formal">\n${content}\n</article>` : content}
</main>
</body>
</html>
`;
}
