export const DOCUMENT_STYLES = "documents.css";

/** `file:` is for the browsers in which a page on disk has no origin to be `'self'`. */
export const OWN_FILES = "'self' file:";

/**
 * Moves the styles of documents to one file, since a strict host allows none within a page. A renderer
 * escapes every quote and angle bracket of a text, so only its own markup can match here.
 */
export class SharedStyles {
  private readonly sheets = new Set<string>();
  private readonly numbers = new Map<string, number>();

  takeFrom(html: string): string {
    return (
      html
        .replace(`style-src 'unsafe-inline'`, `style-src ${OWN_FILES}; img-src data:`)
        .replace(/<style>([^<]*)<\/style>/, (_, sheet: string) => {
          this.sheets.add(sheet);
          return `<link rel="icon" href="data:,">\n<link rel="stylesheet" href="${DOCUMENT_STYLES}">`;
        })
        .replace(/ style="([^"]*)"/g, (_, style: string) => {
          if (!this.numbers.has(style)) this.numbers.set(style, this.numbers.size);
          return ` data-style="${this.numbers.get(style)}"`;
        })
        // On a phone these scroll sideways, which a keyboard must be able to do.
        .replace(/<div class="(?:wide|math)"(?=>)/g, '$& tabindex="0"')
    );
  }

  text(): string {
    const rules = [...this.numbers].map(
      ([style, number]) => `[data-style="${number}"] { ${style} }`,
    );
    return `${[...this.sheets, ...rules].join("\n")}\n`;
  }
}
