import { yaml } from "@codemirror/lang-yaml";
import { defaultHighlightStyle, syntaxHighlighting } from "@codemirror/language";
import type { Diagnostic as Mark } from "@codemirror/lint";
import { lineNumbers } from "@codemirror/view";
import { isSpan, type Problem } from "@vigencia/dsl";
import type { ReactElement } from "react";
import { Field } from "../parts/controls/fields.js";
import { writeDraft } from "../state/draft.js";
import { say } from "../state/language.js";
import { Code } from "./code.js";
import { t } from "./messages.js";

/** A file's own text. The editor sees plain line ends, and the file keeps those that it had. */
export function Source({
  file,
  text,
  problems,
}: {
  file: string;
  text: string;
  problems: readonly Problem[];
}): ReactElement {
  const plain = (part: string): string => part.replaceAll("\r\n", "\n");
  const offset = (at: number): number => plain(text.slice(0, at)).length;
  const marks = problems.flatMap(({ at, message }): Mark[] =>
    at && isSpan(at) && at.source.text === text
      ? [{ from: offset(at.start), to: offset(at.end), severity: "error", message: say(message) }]
      : [],
  );
  return (
    <Field label={t("sourceOf", { file })}>
      {(control) => (
        <Code
          text={plain(text)}
          marks={marks}
          control={control}
          extensions={() => [lineNumbers(), yaml(), syntaxHighlighting(defaultHighlightStyle)]}
          onChange={(typed) =>
            writeDraft(file, text.includes("\r\n") ? typed.replaceAll("\n", "\r\n") : typed)
          }
        />
      )}
    </Field>
  );
}
