import type { ReactElement, ReactNode } from "react";
import { type Cells, cellsOf, withoutBlanks } from "./clipboard.js";
import { usePasting } from "./doubts.js";

/** Fields that take a block of cells, pasted in any of them. One cell goes to its own field. */
export function PasteArea({
  hint,
  onCells,
  children,
}: {
  hint: string;
  /** Returns why it refuses them, if it does. */
  onCells: (cells: Cells) => string | undefined;
  children: ReactNode;
}): ReactElement {
  const { paste, said } = usePasting(onCells);
  return (
    <div
      className="stack tight"
      onPasteCapture={(event) => {
        const cells = withoutBlanks(cellsOf(event.clipboardData.getData("text/plain")));
        if (cells.flat().length < 2) return;
        event.preventDefault();
        event.stopPropagation();
        paste(cells);
      }}
    >
      {children}
      {said}
      <p className="hint">{hint}</p>
    </div>
  );
}
