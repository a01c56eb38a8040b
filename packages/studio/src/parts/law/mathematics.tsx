import { type ReactElement, useLayoutEffect, useRef } from "react";
import temml from "temml";

/** A typeset formula. `plain` stands in if it cannot be typeset, or would not fit. */
export function Mathematics({ tex, plain }: { tex: string; plain: string }): ReactElement {
  const element = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const box = element.current!;
    try {
      temml.render(tex, box, { throwOnError: true, wrap: "tex" });
    } catch {
      box.textContent = plain;
    }
    // Typeset labels do not wrap, and a condition that is cut off reads as another.
    if (box.scrollWidth > box.clientWidth) box.textContent = plain;
  }, [tex, plain]);
  return <div ref={element} className="mathematics" />;
}
