import { defaultKeymap } from "@codemirror/commands";
import { type Diagnostic as Mark, setDiagnostics } from "@codemirror/lint";
import { Annotation, type Extension } from "@codemirror/state";
import { EditorView, keymap } from "@codemirror/view";
import { type ReactElement, useEffect, useLayoutEffect, useRef } from "react";
import type { ControlProps } from "../parts/controls/fields.js";

interface Props {
  text: string;
  marks: readonly Mark[];
  /** Read once, when the field appears. */
  extensions: () => Extension;
  control: ControlProps;
  className?: string;
  onChange: (text: string) => void;
}

const fromOutside = Annotation.define<boolean>();

/** A CodeMirror field. */
export function Code({
  text,
  marks,
  extensions,
  control,
  className = "",
  onChange,
}: Props): ReactElement {
  const [box, view, changed] = [
    useRef<HTMLDivElement>(null),
    useRef<EditorView>(undefined),
    useRef(onChange),
  ];
  changed.current = onChange;
  useLayoutEffect(() => {
    const attributes = { ...control, "aria-invalid": "false", tabindex: "0" };
    view.current = new EditorView({
      parent: box.current!,
      doc: text,
      extensions: [
        extensions(),
        keymap.of(defaultKeymap),
        EditorView.lineWrapping,
        EditorView.contentAttributes.of(attributes),
        EditorView.updateListener.of(({ docChanged, transactions, state }) => {
          if (docChanged && !transactions.some((each) => each.annotation(fromOutside)))
            changed.current(state.doc.toString());
        }),
      ],
    });
    return () => view.current!.destroy();
  }, []);
  useLayoutEffect(() => {
    const { doc } = view.current!.state;
    if (doc.toString() !== text)
      view.current!.dispatch({
        changes: { from: 0, to: doc.length, insert: text },
        annotations: fromOutside.of(true),
      });
  }, [text]);
  useEffect(() => {
    const { state } = view.current!;
    const within = (offset: number): number => Math.min(offset, state.doc.length);
    view.current!.dispatch(
      setDiagnostics(
        state,
        marks.map((mark) => ({ ...mark, from: within(mark.from), to: within(mark.to) })),
      ),
    );
    view.current!.contentDOM.setAttribute("aria-invalid", String(control["aria-invalid"]));
  }, [JSON.stringify(marks), control["aria-invalid"]]);
  return (
    <div ref={box} className={`code ${className} ${control["aria-invalid"] ? "invalid" : ""}`} />
  );
}
