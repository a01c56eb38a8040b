import {
  child,
  compileQuestion,
  entriesOf,
  fieldsOf,
  labelAt,
  mapping,
  type Mapping,
  parseSinglePeriod,
  printValue,
  scalar,
  scalarAt,
  toJson,
  toTree,
  type Tree,
  type Type,
  type Value,
  withChild,
} from "@vigencia/dsl";
import { type Outcome, overlay } from "@vigencia/runtime";
import { type ReactElement, useMemo, useState } from "react";
import { asQuestion, attempt } from "../../calculate/cases.js";
import { ValueField } from "../../calculate/value.js";
import { Dialog } from "../../parts/controls/dialog.js";
import { DateInput, Input } from "../../parts/controls/fields.js";
import { Diagnostics, Notice, worded } from "../../parts/notices/notices.js";
import { withEntry, without } from "../../state/calculation.js";
import { language, say } from "../../state/language.js";
import { useGraph } from "../../state/rules.js";
import { voiceOf } from "../../state/voice.js";
import { t } from "../messages.js";
import { namesFiles, withExpected, withPercentSign } from "./expected.js";
import { changeExample, nameOf, type SavedExample } from "./saved.js";

const DATES = ["on", "from", "to"] as const;

const writtenValue = (value: Value, type: Type): string =>
  typeof value === "string" ? value : printValue(value, type);

interface ExpectedProps {
  question: string;
  written: Tree;
  outcome?: Outcome;
  onChange: (value: Tree) => void;
}

function Expected({ question, written, outcome, onChange }: ExpectedProps): ReactElement {
  const graph = useGraph();
  const voice = voiceOf(graph);
  const asked = compileQuestion(scalar(question), graph, []);
  const { type } = asked;
  const text = (written.kind === "scalar" ? written : scalarAt(written, "value"))?.text;
  const value = outcome?.answers.find((each) => each.question.text === question)?.value;
  const figure = value !== undefined && voice.quantity(value, type);
  const isSingle = text !== undefined && type.kind !== "list" && type.kind !== "row";
  return (
    <div className="stack tight">
      {isSingle ? (
        <ValueField
          label={voice.question(asked)}
          type={type}
          text={withPercentSign(text, type)}
          hint={figure && t("rulesGive", { figure })}
          onChange={(typed) => onChange(scalar(typed))}
        />
      ) : (
        <p>{voice.question(asked)}</p>
      )}
      {figure && (
        <div>
          <button
            type="button"
            className="quiet"
            onClick={() =>
              onChange(isSingle ? scalar(writtenValue(value, type)) : toTree(toJson(value)))
            }
          >
            {t("takeFigure", { figure })}
          </button>
        </div>
      )}
    </div>
  );
}

/** A name in two languages keeps the other one. */
function withName(tree: Mapping, name: string): Mapping {
  const earlier = child(tree, "name");
  const value = scalar(name);
  const label = earlier?.kind === "map" ? withChild(earlier, language.get(), value) : value;
  return withChild(tree, "name", label);
}

/** An example's name, dates, single inputs and expected figures. */
export function ExampleForm({
  of,
  onClose,
}: {
  of: SavedExample;
  onClose: () => void;
}): ReactElement {
  const graph = useGraph();
  const voice = voiceOf(graph);
  const [tree, setTree] = useState(of.tree);
  const whole = useMemo(
    () => overlay(without(of.shared ?? mapping([]), ["expect", "get"]), tree),
    [tree],
  );
  // Only the server reads a case's data files, and the review then runs it.
  const run = useMemo(
    () => (namesFiles(whole) ? undefined : attempt(graph, asQuestion(whole))),
    [graph, whole],
  );
  const dates = DATES.flatMap((key) => {
    const text = scalarAt(whole, key)?.text;
    return text === undefined ? [] : [{ key, text }];
  });
  const inputs = entriesOf(child(whole, "inputs")).flatMap(({ key, value }) => {
    const name = graph.names.get(key.text);
    return name && value.kind === "scalar" ? [{ name, text: value.text }] : [];
  });
  const expected = entriesOf(child(tree, "expect"));
  const isBlank = (value: Tree | undefined): boolean =>
    value?.kind === "scalar" && !value.text.trim();
  const ready =
    dates.every(({ text }) => parseSinglePeriod(text)) &&
    inputs.every(({ text }) => text !== "") &&
    !expected.some(({ value }) => isBlank(value) || isBlank(child(value, "value"))) &&
    !isBlank(child(tree, "name"));
  return (
    <Dialog
      title={t("changeExample", { name: nameOf(of) || of.file })}
      action={t("intoDraft")}
      ready={ready}
      onSubmit={() => {
        onClose();
        changeExample(of, tree);
      }}
      onClose={onClose}
    >
      {of.resolution && <Notice tone="info">{t("inResolution", { id: of.resolution.id })}</Notice>}
      <Input
        label={t("key.name")}
        value={say(labelAt(whole, "name"))}
        onChange={(name) => setTree(withName(tree, name))}
      />
      <div className="columns">
        {dates.map(({ key, text }) => (
          <DateInput
            key={key}
            label={t(`date.${key}`)}
            value={text}
            onChange={(typed) => setTree(withChild(tree, key, scalar(typed)))}
          />
        ))}
        {inputs.map(({ name, text }) => (
          <ValueField
            key={name.name}
            label={voice.title(name.name)}
            type={name.type}
            field={fieldsOf(name)[0]}
            text={text}
            onChange={(typed) => setTree(withEntry(tree, "inputs", name.name, scalar(typed)))}
          />
        ))}
      </div>
      {expected.length > 0 && <h3>{t("exampleExpects")}</h3>}
      {expected.map(({ key, value }) => (
        <Expected
          key={key.text}
          question={key.text}
          written={value}
          outcome={run?.outcomes?.at(-1)}
          onChange={(next) => setTree(withExpected(tree, key.text, next))}
        />
      ))}
      {ready && !child(tree, "expect_error") && (
        <Diagnostics tone="caution" of={worded(run?.problems ?? [])} />
      )}
    </Dialog>
  );
}
