import { isatty } from "node:tty";
import type { Stage } from "@vigencia/files";
import type { Terminal } from "../terminal.js";
import { phrase } from "./messages.js";

const WIDTH = 28;
const MILLISECONDS_BETWEEN = 100;

/** A line that is redrawn on standard error, if that is a terminal. */
export function progressBar({
  language,
  toConsole,
}: Terminal):
  { show: (rows: number, done: number, stage: Stage) => void; clear: () => void } | undefined {
  if (!isatty(2) || process.env.TERM === "dumb") return undefined;
  let shown = -Infinity;
  const draw = (text: string): void => toConsole(2, `\r${text}\x1b[K`);
  return {
    show(rows, done, stage) {
      if (performance.now() - shown < MILLISECONDS_BETWEEN) return;
      shown = performance.now();
      const bar = "█".repeat(Math.round(done * WIDTH)).padEnd(WIDTH, "░");
      const percent = String(Math.floor(done * 100)).padStart(3);
      const count =
        rows > 0 ? `, ${phrase("rows", { count: rows.toLocaleString(language) })[language]}` : "";
      draw(`${bar} ${percent}%  ${phrase(`stage.${stage}`)[language]}${count}`);
    },
    clear: () => draw(""),
  };
}
