import { type Document, isCollection, visit } from "yaml";

/** What a web page or a word processor gives in place of a space, and YAML takes for a letter. */
const ODD = "[\\u00a0\\u2000-\\u200a\\u202f\\u205f\\u3000]";
const ANYWHERE = new RegExp(ODD);
const AFTER_SIGN = new RegExp(`^(?:-|[^\\s:]+:)(?=${ODD})`);

function beginsLine(text: string, offset: number): boolean {
  let at = offset;
  while (text[at - 1] === " " || text[at - 1] === "-") at--;
  return at === 0 || text[at - 1] === "\n";
}

/**
 * The offset of the first odd space that stands where YAML needs a plain one: after a key's colon
 * or an item's dash, or as indentation, where it would move its key to an outer level unseen.
 */
export function findOddSpace(document: Document, text: string): number | undefined {
  if (!ANYWHERE.test(text)) return undefined;
  let found: number | undefined;
  visit(document, {
    Scalar(role, { type, range }, ancestors) {
      if (type !== "PLAIN" || !range) return undefined;
      const [start, end] = range;
      const [written, first] = [text.slice(start, end), beginsLine(text, start)];
      const inBraces = ancestors.some((each) => isCollection(each) && each.flow);
      const sign = role === "key" || first ? AFTER_SIGN.exec(written) : null;
      if (sign) found = start + sign[0].length;
      else if (role === "key" && first && !inBraces && ANYWHERE.test(written[0] ?? ""))
        found = start;
      return found === undefined ? undefined : visit.BREAK;
    },
  });
  return found;
}
