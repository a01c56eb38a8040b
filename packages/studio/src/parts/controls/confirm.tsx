import { type ReactElement, useState } from "react";
import { Dialog } from "./dialog.js";

/** A button for what cannot be undone. */
export function ConfirmButton({
  label,
  question,
  onConfirm,
}: {
  label: string;
  question: string;
  onConfirm: () => void;
}): ReactElement {
  const [asking, setAsking] = useState(false);
  return (
    <>
      <button type="button" onClick={() => setAsking(true)}>
        {label}
      </button>
      {asking && (
        <Dialog
          title={label}
          action={label}
          onSubmit={() => (setAsking(false), onConfirm())}
          onClose={() => setAsking(false)}
        >
          <p>{question}</p>
        </Dialog>
      )}
    </>
  );
}
