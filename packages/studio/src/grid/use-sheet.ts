import { type KeyboardEvent, type ReactNode, type RefObject, useEffect, useState } from "react";
import { type Cells, cellsOf, clipboardText } from "./clipboard.js";
import { usePasting } from "./doubts.js";
import { type Block, blockOf, mapBlock, moved, type Spot, within } from "./selection.js";

/** What a sheet shows, and how it is changed. */
export interface Content {
  readonly last: Spot;
  readonly textAt: (spot: Spot) => string;
  readonly isFixed: (spot: Spot) => boolean;
  /** Writes cells from a corner, growing to fit them. Returns why it refuses them, if it does. */
  readonly write: (corner: Spot, cells: Cells) => string | undefined;
}

interface Typing {
  readonly text: string;
  /** Opened on the cell's own text, within which the arrows then move. */
  readonly amending: boolean;
}

interface SheetState {
  readonly active: Spot;
  readonly block: Block;
  readonly typing?: Typing;
  readonly said: ReactNode;
  readonly select: (spot: Spot, extend?: boolean) => void;
  readonly type: (text: string) => void;
  readonly open: () => void;
  readonly commit: () => void;
  readonly onKeyDown: (event: KeyboardEvent) => void;
}

/** A sheet's selection, keys and clipboard. `grid` is the element that has the focus while no cell is typed in. */
export function useSheet(content: Content, grid: RefObject<HTMLElement | null>): SheetState {
  const { last, textAt, isFixed, write } = content;
  const [ends, setEnds] = useState<readonly [Spot, Spot?]>([{ row: 1, column: 0 }]);
  const [typing, setTyping] = useState<Typing>();
  const [leaving, setLeaving] = useState(false);
  const active = within(ends[0], last);
  const anchor = within(ends[1] ?? active, last);
  const block = blockOf(active, anchor);
  const corner = { row: block.top, column: block.left };
  const { paste, enter, said } = usePasting((cells) =>
    write(corner, cells.flat().length > 1 ? cells : mapBlock(block, () => cells[0]![0]!)),
  );
  const select = (spot: Spot, extend = false): void => setEnds([spot, extend ? anchor : undefined]);
  const clear = (): void => enter([[""]]);
  const begin = (text: string, amending: boolean): void => {
    select(active);
    if (!isFixed(active)) setTyping({ text, amending });
  };
  const open = (): void => begin(textAt(active), true);
  const commit = (): void => {
    if (typing && typing.text !== textAt(active)) enter([[typing.text.normalize("NFC").trim()]]);
    setTyping(undefined);
  };

  // A browser aims these at the text selection, which need not be in the focused element.
  useEffect(() => {
    const listener = (event: ClipboardEvent): void => {
      if (document.activeElement !== grid.current) return;
      event.preventDefault();
      if (event.type === "paste") {
        const text = event.clipboardData!.getData("text/plain");
        return text ? paste(cellsOf(text)) : undefined;
      }
      event.clipboardData!.setData("text/plain", clipboardText(mapBlock(block, textAt)));
      if (event.type === "cut") clear();
    };
    const types = ["copy", "cut", "paste"] as const;
    for (const type of types) document.addEventListener(type, listener);
    return () => types.forEach((type) => document.removeEventListener(type, listener));
  });

  const onKeyDown = (event: KeyboardEvent): void => {
    const { key } = event;
    const isJump = key === "Tab" || key === "Enter";
    const isCommand = (event.ctrlKey && !event.altKey) || event.metaKey;
    const next = key === "Tab" && leaving ? undefined : moved(active, event, last);
    setLeaving(!typing && (key === "Escape" || (leaving && key === "Shift")));
    if (typing) {
      if (key === "Escape") setTyping(undefined);
      else if (isJump || (key.startsWith("Arrow") && !typing.amending)) {
        commit();
        select(next ?? active);
      } else return;
    } else if (next) select(next, event.shiftKey && !isJump);
    else if (key === "F2") open();
    else if (key === "Delete" || key === "Backspace") clear();
    else if (isCommand && key === "a") setEnds([{ row: 0, column: 0 }, last]);
    else if (key === "Dead") return begin("", false);
    else if (key.length === 1 && !isCommand) begin(key, false);
    else return;
    event.preventDefault();
  };
  const type = (text: string): void => setTyping({ ...typing!, text });
  return { active, block, typing, said, select, type, open, commit, onKeyDown };
}
