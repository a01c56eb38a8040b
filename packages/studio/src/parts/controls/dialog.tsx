import { type ReactElement, type ReactNode, useEffect, useId, useRef } from "react";
import { t } from "../messages.js";

interface Props {
  title: string;
  /** What the main button says. A dialog that only shows something has none. */
  action?: string;
  ready?: boolean;
  wide?: boolean;
  onSubmit?: () => void;
  onClose: () => void;
  children: ReactNode;
}

export function Dialog({
  title,
  action,
  ready = true,
  wide,
  onSubmit,
  onClose,
  children,
}: Props): ReactElement {
  const [element, id] = [useRef<HTMLDialogElement>(null), useId()];
  useEffect(() => {
    const opener = document.activeElement as HTMLElement | null;
    element.current?.showModal();
    // A browser gives the focus back when a dialog is closed, but not when it is taken off the page.
    return () =>
      (opener?.isConnected ? opener : document.querySelector("main"))?.focus({
        preventScroll: true,
      });
  }, [element]);
  return (
    <dialog
      ref={element}
      className={wide ? "wide" : undefined}
      aria-labelledby={id}
      onClose={onClose}
    >
      <form
        className="stack"
        onSubmit={(event) => {
          event.preventDefault();
          if (ready) onSubmit?.();
        }}
      >
        <h2 id={id}>{title}</h2>
        {children}
        <div className="row end">
          <button type="button" onClick={() => element.current?.close()}>
            {t(action ? "cancel" : "close")}
          </button>
          {action && (
            <button className="primary" disabled={!ready}>
              {action}
            </button>
          )}
        </div>
      </form>
    </dialog>
  );
}
