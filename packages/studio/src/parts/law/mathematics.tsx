import { type ReactElement, useLayoutEffect, useRef } from "react";
import temml from "temml";

/** A typeset formula. `plain` stands in if it cannot be typeset. */
export function Mathematics({ tex, plain }: { tex: string; plain: string }): ReactElement {
  const element = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const box = element.current!;
    try {
      temml.render(tex, box, { throwOnError: true, wrap: "tex" });
    } catch {
      box.textContent = plain;
    }
    // A formula too wide for its box scrolls, and a keyboard must be able to scroll it.
    if (box.scrollWidth > box.clientWidth) box.tabIndex = 0;
  }, [tex, plain]);
  return <div ref={element} className="mathematics" />;
}
