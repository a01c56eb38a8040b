import { autocompletion } from "@codemirror/autocomplete";
import type { Diagnostic as Mark } from "@codemirror/lint";
import { EditorState, type Extension } from "@codemirror/state";
import {
  compileQuestion,
  describeType,
  entriesOf,
  type Graph,
  isBareNumber,
  type Problem,
  scalar,
  type Type,
  UNKNOWN,
} from "@vigencia/dsl";
import { texOf } from "@vigencia/report";
import type { ReactElement, ReactNode } from "react";
import { Field } from "../parts/controls/fields.js";
import { Mathematics } from "../parts/law/mathematics.js";
import { Advice, Chip } from "../parts/notices/notices.js";
import { useTyped } from "../parts/controls/typed.js";
import { language, say } from "../state/language.js";
import { rules } from "../state/rules.js";
import { useStore } from "../state/store.js";
import { type Bound, tidy } from "./bound.js";
import { Code } from "./code.js";
import { completeName } from "./completion.js";
import { useEditor } from "./editor.js";
import { t } from "./messages.js";
import { ThousandsCaution } from "./thousands.js";

const oneLine = (text: string): string => tidy(text).replaceAll("\n", " ");

const extensions = (): Extension => [
  autocompletion({ override: [completeName], icons: false }),
  EditorState.transactionFilter.of((change) =>
    change.newDoc.lines === 1
      ? change
      : change.isUserEvent("input.paste")
        ? {
            changes: {
              from: 0,
              to: change.startState.doc.length,
              insert: oneLine(change.newDoc.toString()),
            },
          }
        : [],
  ),
];

/** The formula typeset, and its unit. A bare number takes the unit that its rule states. */
function preview(
  text: string,
  graph: Graph,
  locals: ReadonlyMap<string, Type>,
  stated: string,
): ReactNode {
  const problems: Problem[] = [];
  const { expression, type } = compileQuestion(scalar(text), graph, problems, locals);
  if (text === "" || problems.some(({ code }) => code === "syntax" || code === "limit"))
    return null;
  const unit =
    stated && isBareNumber(expression)
      ? stated
      : type.kind === "unknown"
        ? ""
        : say(describeType(type));
  return (
    <div className="row fill preview">
      <Mathematics tex={texOf(expression, graph, language.get())} plain={text} />
      {unit && <Chip tone="info">{unit}</Chip>}
    </div>
  );
}

/** A formula, with completion, its faults underlined, its unit, and itself typeset. An `optional` one leaves the file when empty. */
export function FormulaAt({
  path,
  optional,
  hint,
  ...labelled
}: Bound & { optional?: boolean }): ReactElement {
  const [editor, { latest }] = [useEditor(), useStore(rules)];
  const stored = editor.text(path);
  const [typed, store] = useTyped(oneLine(stored), oneLine);
  // A fault of what was there before the last keystrokes would underline the wrong place.
  const faults =
    stored === ""
      ? []
      : editor.faultsUnder(path).filter(({ text }) => text === undefined || text === stored);
  const shift = typed.length - typed.trimStart().length;
  const marks = faults.flatMap(({ problem, marks }) =>
    marks.map(({ from, to, label }): Mark => ({
      from: from + shift,
      to: to + shift,
      severity: "error",
      message: say(label ?? problem.message),
    })),
  );
  const definition = path.slice(0, 2);
  const known = latest?.names.get(String(path[1]))?.params ?? [];
  const locals = new Map(
    entriesOf(editor.at([...definition, "params"])).map(({ key }) => [
      key.text,
      known.find(({ name }) => name === key.text)?.type ?? UNKNOWN,
    ]),
  );
  const isValue =
    !["when", "must", "applies", "of", "up_to", "below"].includes(String(path.at(-1))) &&
    path.at(-1) !== "value";
  const about = (
    <>
      {faults.map(({ problem }, index) => (
        <Advice key={index} help={say(problem.help)} />
      ))}
      <ThousandsCaution text={stored} />
      {latest &&
        faults.length === 0 &&
        preview(stored, latest, locals, isValue ? editor.text([...definition, "unit"]) : "")}
      {stored === "" && (optional ? hint : <p className="caution-text">{t("formulaWanted")}</p>)}
    </>
  );
  return (
    <Field
      {...labelled}
      hint={about}
      onLeave={() => optional && editor.dropIfEmpty(path)}
      faults={faults.map(({ problem }) => say(problem.message))}
    >
      {(control) => (
        <Code
          text={typed}
          marks={marks}
          extensions={extensions}
          control={control}
          onChange={(text) => editor.set(path, store(text))}
        />
      )}
    </Field>
  );
}
