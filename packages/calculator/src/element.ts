export type Content = Node | string | false | undefined;

/** The page is built by this alone, and it never parses markup, so all text stays text. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Readonly<Record<string, string | undefined>> = {},
  ...contents: readonly (Content | readonly Content[])[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes))
    if (value !== undefined) made.setAttribute(name, value);
  for (const content of contents.flat()) if (content) made.append(content);
  return made;
}
