import { plainText } from "./delimited.js";
import type { Renderer } from "./output.js";
import { Sink } from "./sink.js";

/**
 * Renders the headings as one line, and each row of data as another: its cells, a tab, and its first
 * `count` added figures, each list as JSON. Sealed records rest on these bytes, so they hold no
 * message and never change.
 */
export function fingerprintRenderer(headings: readonly string[], count: number): Renderer {
  const sink = new Sink("utf-8");
  return {
    sink,
    position: 0,
    head: () => sink.text(`${JSON.stringify(headings)}\n`),
    copy: () => undefined,
    row({ cells }, added) {
      const figures = added
        .slice(0, count)
        .map((value) => (value === undefined ? null : plainText(value)));
      sink.text(`${JSON.stringify(cells)}\t${JSON.stringify(figures)}\n`);
    },
  };
}
