// The answers live after the `#`, which a browser sends to no host.
import type { Field } from "./field.js";

export function linkOf(fields: readonly Field[]): string {
  const filled = fields.filter(({ text }) => text !== "");
  return `#${new URLSearchParams(filled.map(({ ask, text }) => [ask.name, text]))}`;
}

/** Fills the form from a link, and gives the parts of it that could not be used. */
export function followLink(hash: string, fields: readonly Field[]): string[] {
  const parts = new URLSearchParams(hash.slice(1));
  for (const field of fields) field.fill("");
  return [...parts].flatMap(([name, text]) => {
    const field = fields.find(({ ask }) => ask.name === name);
    const isWhole = parts.getAll(name).length === 1 && !text.includes("\uFFFD");
    return isWhole && field?.fill(text) ? [] : [`${field?.title ?? name} = ${text}`];
  });
}
