import {
  autocompletion,
  type CompletionContext,
  type CompletionResult,
} from "@codemirror/autocomplete";
import type { Diagnostic as Mark } from "@codemirror/lint";
import { EditorState, type Extension } from "@codemirror/state";
import { complete } from "@vigencia/analysis";
import {
  compileQuestion,
  describeType,
  entriesOf,
  type Field,
  isBareNumber,
  type Problem,
  scalar,
  unitIn,
} from "@vigencia/dsl";
import { texOf, Voice } from "@vigencia/report";
import { type ReactElement, type ReactNode, useRef } from "react";
import { Field as LabelledField } from "../parts/controls/fields.js";
import { Mathematics } from "../parts/law/mathematics.js";
import { Advice, Chip } from "../parts/notices/notices.js";
import { messageOf, sayerOf } from "../parts/notices/saying.js";
import { say } from "../state/language.js";
import { fieldAsWritten } from "../state/vocabulary.js";
import { currentReader, diagnosticOf, draftVoice } from "../state/voice.js";
import type { Path } from "../yaml/change.js";
import { type Bound } from "./bound.js";
import { Code } from "./code.js";
import { type Editor, useEditor } from "./editor.js";
import { t } from "./messages.js";
import { LoneNumber, NumberCaution } from "./words/number-caution.js";
import { useWriting } from "./words/use-writing.js";
import { oneLine, placeIn, readWriting } from "./words/writing.js";

type Offering = (context: CompletionContext) => CompletionResult | null;

const extensionsWith = (source: Offering): Extension => [
  autocompletion({ override: [source], icons: false }),
  EditorState.phrases.of({ Completions: t("completions") }),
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
function preview(text: string, voice: Voice, locals: readonly Field[], stated: string): ReactNode {
  const problems: Problem[] = [];
  const types = new Map(locals.map(({ name, type }) => [name, type]));
  const { expression, type } = compileQuestion(scalar(text), voice.graph, problems, types);
  if (text === "" || problems.some(({ code }) => code === "syntax" || code === "limit"))
    return null;
  const unit =
    stated && isBareNumber(expression)
      ? stated
      : type.kind === "unknown"
        ? ""
        : say(describeType(type));
  return (
    <div className="row close preview">
      <Mathematics
        tex={texOf(expression, voice, { locals })}
        plain={voice.formula(expression, { locals })}
      />
      {unit && <Chip tone="info">{voice.names ? unit : unitIn(unit, voice)}</Chip>}
    </div>
  );
}

/** The parameters of the rule that a path is in, with their types if it has loaded. */
export function localsAt(path: Path, editor: Editor, { graph }: Voice): Field[] {
  const known = graph.names.get(String(path[1]))?.params ?? [];
  return entriesOf(editor.at([...path.slice(0, 2), "params"]))
    .map(fieldAsWritten)
    .map((field) => ({
      ...field,
      type: known.find(({ name }) => name === field.name)?.type ?? field.type,
    }));
}

/** The keys whose formula need not have its rule's unit. */
const NOT_VALUES = ["when", "must", "applies", "of", "up_to", "below", "value"];

/**
 * A formula in the reader's words, with completion, its faults underlined, its unit, and itself
 * typeset. An `optional` one leaves the file when empty.
 */
export function FormulaAt({
  path,
  optional,
  hint,
  ...labelled
}: Bound & { optional?: boolean }): ReactElement {
  const editor = useEditor();
  const voice = draftVoice();
  const locals = localsAt(path, editor, voice);
  const stored = editor.text(path);
  const [writing, read] = useWriting(stored, voice, locals);
  const write = (text: string): void => editor.set(path, read(text));
  const fieldVoice = writing.inWords
    ? voice
    : new Voice(voice.graph, { ...currentReader(), names: true });
  const source = useRef<Offering>(() => null);
  source.current = ({ state, pos, explicit }) => {
    const found = complete({ text: state.doc.toString(), pos, explicit }, fieldVoice, locals);
    // Without `update`, the open list ignores a click or Enter for a moment after each key.
    return (
      found && { ...found, filter: false, update: (_list, _from, _to, now) => source.current(now) }
    );
  };
  // A fault of what was there before the last keystrokes would underline the wrong place.
  const faults =
    stored === ""
      ? []
      : editor.faultsUnder(path).filter(({ text }) => text === undefined || text === stored);
  const marks = faults.flatMap(({ problem, marks }) =>
    marks.map((mark): Mark => ({
      ...placeIn(writing, mark),
      severity: "error",
      message: sayerOf(problem, voice)(mark.label ?? problem.message),
    })),
  );
  const isNowKnown =
    stored.split("«").length >
    readWriting(writing.shown, writing.inWords, voice, locals).stored.split("«").length;
  const stated = NOT_VALUES.includes(String(path.at(-1)))
    ? ""
    : editor.text([...path.slice(0, 2), "unit"]);
  const about = (
    <>
      {isNowKnown ? (
        <button type="button" className="quiet" onClick={() => write(writing.shown)}>
          {t("readAgain")}
        </button>
      ) : (
        faults.map(({ problem }, index) => (
          <Advice key={index} help={diagnosticOf(problem).help} say={sayerOf(problem, voice)} />
        ))
      )}
      {!writing.inWords && !voice.names && <p className="caution-text">{t("shownAsStored")}</p>}
      <NumberCaution writing={writing} />
      <LoneNumber writing={writing} onWrite={write} />
      {faults.length === 0 && preview(stored, voice, locals, stated)}
      {stored === "" &&
        (optional ? (
          hint
        ) : (
          <p className="caution-text">{t(writing.inWords ? "wordsWanted" : "formulaWanted")}</p>
        ))}
    </>
  );
  return (
    <LabelledField
      {...labelled}
      hint={about}
      onLeave={() => optional && editor.dropIfEmpty(path)}
      faults={isNowKnown ? [t("nowKnown")] : faults.map(({ problem }) => messageOf(problem, voice))}
    >
      {(control) => (
        <Code
          key={`${voice.language} ${writing.inWords}`}
          className={writing.inWords ? "in-words" : undefined}
          text={writing.shown}
          marks={marks}
          extensions={() => extensionsWith((context) => source.current(context))}
          control={control}
          onChange={write}
        />
      )}
    </LabelledField>
  );
}
