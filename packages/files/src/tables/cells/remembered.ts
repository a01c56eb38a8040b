import { detached } from "@vigencia/runtime";

/** Texts that one reader remembers, so that memory does not grow with the file. */
const MOST = 20_000;

/** The same reader, which reads each text once. It is for columns whose cells repeat. */
export function remembering<Read>(read: (text: string) => Read): (text: string) => Read {
  const known = new Map<string, Read>();
  return (text) => {
    const found = known.get(text);
    if (found !== undefined || known.has(text)) return found as Read;
    if (known.size >= MOST) known.clear();
    const kept = detached(text);
    return known.set(kept, read(kept)).get(kept) as Read;
  };
}
