import { type ReactElement, useState } from "react";
import { Select } from "../parts/controls/fields.js";
import { titleOf } from "../parts/law/law.js";
import { choicesAsWritten } from "../state/vocabulary.js";
import type { Path } from "../yaml/change.js";
import { AllowedAt } from "./allowed.js";
import { Body } from "./bodies.js";
import { LabelAt, ListAt, RowsAt, SelectAt, TextAt, TickAt, ValidAt } from "./bound.js";
import { BasisAt, Conditions } from "./conditions.js";
import { ConfirmButton } from "../parts/controls/confirm.js";
import { useEditor } from "./editor.js";
import { FormulaAt } from "./formula.js";
import { t } from "./messages.js";
import { NamedAt } from "./named.js";
import { UnitField } from "./unit.js";

function UnitAt({ path, inferred }: { path: Path; inferred?: boolean }): ReactElement {
  const editor = useEditor();
  const own = [...path, "unit"];
  return (
    <UnitField
      label={t("unit")}
      placeholder={t(inferred ? "inferred" : "noUnit")}
      faults={editor.messagesUnder(own)}
      unit={editor.text(own)}
      onChange={(unit) => editor.set(own, unit)}
      onLeave={() => editor.dropIfEmpty(own)}
    />
  );
}

const NUMERIC = ["number", "integer"];
const FOR_TYPES = {
  unit: NUMERIC,
  min: NUMERIC,
  max: NUMERIC,
  one_of: [...NUMERIC, "text"],
  columns: ["table"],
};

/** What an input, a table's column or a parameter accepts. */
function Accepts({
  path,
  role,
}: {
  path: Path;
  role: "input" | "column" | "parameter";
}): ReactElement {
  const editor = useEditor();
  const type = editor.text([...path, "type"]) || "number";
  // What the new type has no field for would stay in the file as a fault that the form cannot mend.
  const retype = (next: string): void => {
    editor.set([...path, "type"], next || undefined);
    for (const [key, fitting] of Object.entries(FOR_TYPES))
      if (!fitting.includes(next || "number")) editor.set([...path, key], undefined);
  };
  const types = (["integer", "boolean", "text", "date", "table"] as const).filter(
    (each) => each !== "table" || role === "input",
  );
  const choices = choicesAsWritten(editor.at(path)).map(
    ({ text, label }) => [text, titleOf({ name: text, label })] as const,
  );
  const numeric = NUMERIC.includes(type);
  return (
    <>
      <Select
        value={editor.text([...path, "type"]).replace("number", "")}
        faults={editor.messagesUnder([...path, "type"])}
        onChange={retype}
        label={t("type")}
        choices={[
          ["", t("type.number")],
          ...types.map((each) => [each, t(`type.${each}`)] as const),
        ]}
      />
      {numeric && <UnitAt path={path} />}
      {numeric && role !== "parameter" && (
        <>
          {(["min", "max"] as const).map((key) => (
            <FormulaAt optional key={key} path={[...path, key]} label={t(key)} />
          ))}
        </>
      )}
      {(numeric || type === "text") && <AllowedAt path={path} numeric={numeric} />}
      {role !== "parameter" && (
        <>
          <ListAt path={[...path, "aliases"]} label={t("aliases")} />
          {type === "text" && choices.length > 0 ? (
            <SelectAt
              path={[...path, "default"]}
              label={t("default")}
              choices={[["", "—"], ...choices]}
            />
          ) : type === "text" ? (
            <TextAt path={[...path, "default"]} label={t("default")} />
          ) : (
            <FormulaAt
              optional
              path={[...path, "default"]}
              label={t("default")}
              hint={t("defaultHint")}
            />
          )}
          <TickAt path={[...path, "optional"]} label={t("optional")} />
        </>
      )}
    </>
  );
}

function Checks({ path }: { path: Path }): ReactElement {
  return (
    <RowsAt path={[...path, "checks"]} noun={t("check")} add={t("addCheck")} blank={{ must: "" }}>
      {(row) => (
        <>
          <div className="whole">
            <FormulaAt path={[...row, "must"]} label={t("must")} />
          </div>
          <LabelAt path={[...row, "cite"]} label={t("checkCite")} />
          <SelectAt
            path={[...row, "level"]}
            label={t("level")}
            choices={[
              ["", t("level.finding")],
              ["warning", t("level.warning")],
              ["doubt", t("level.doubt")],
            ]}
          />
          <div className="whole">
            <LabelAt path={[...row, "message"]} label={t("message")} />
          </div>
        </>
      )}
    </RowsAt>
  );
}

/** One input or rule of a file. */
export function DefinitionForm({
  part,
  name,
  onRemove,
}: {
  part: "inputs" | "rules";
  name: string;
  onRemove: () => void;
}): ReactElement {
  const [editor, path] = [useEditor(), [part, name]];
  const title = editor.titleOf(part, name);
  const [narrowed] = useState(() =>
    ["valid", "option", "applies", "params"].some((key) => editor.at([...path, key])),
  );
  const mayBeMisnamed =
    editor.at([...path, "new"]) !== undefined ||
    editor
      .faultsUnder(path)
      .some((fault) => fault.problem.code === "ambiguous" && fault.path.length === path.length);
  return (
    <>
      <section className="card stack tight">
        <div className="row">
          <h2 className="grow">{title}</h2>
          <ConfirmButton
            label={t("removeDefinition")}
            question={t("removeLead", { name: title })}
            onConfirm={onRemove}
          />
        </div>
        {mayBeMisnamed && <TickAt path={[...path, "new"]} label={t("isNewName")} />}
        {part === "rules" ? (
          <Body path={path} />
        ) : (
          <div className="columns">
            <Accepts path={path} role="input" />
          </div>
        )}
        {editor.text([...path, "type"]) === "table" && (
          <NamedAt path={[...path, "columns"]} add={t("addColumn")}>
            {(column) => (
              <>
                <LabelAt path={[...column, "label"]} label={t("label")} />
                <Accepts path={column} role="column" />
              </>
            )}
          </NamedAt>
        )}
      </section>
      <div className="card columns">
        <LabelAt path={[...path, "cite"]} label={t("cite")} hint={t("citeHint")} />
        {part === "rules" && <UnitAt path={path} inferred />}
        <LabelAt path={[...path, "label"]} label={t("label")} />
        <BasisAt path={path} />
      </div>
      <section className="card stack tight">
        <h2>{t("checks")}</h2>
        <p className="hint">{t("checksHint")}</p>
        <Checks path={path} />
      </section>
      <details className="card" open={narrowed || undefined}>
        <summary>{t("more")}</summary>
        <div className="columns">
          <ValidAt path={[...path, "valid"]} hint={t("asResolution")} />
          <Conditions path={path} />
          <TextAt path={[...path, "symbol"]} label={t("symbol")} hint={t("symbolHint")} />
          <TextAt path={[...path, "places"]} label={t("places")} hint={t("placesHint")} />
          <LabelAt path={[...path, "text"]} label={t("articleText")} />
          {part === "rules" && (
            <SelectAt
              path={[...path, "given"]}
              label={t("given")}
              choices={(["", "at_most", "at_least", "equal"] as const).map((each) => [
                each,
                t(`given.${each || "any"}`),
              ])}
            />
          )}
          {editor.at([...path, "given"]) && (
            <FormulaAt path={[...path, "within"]} label={t("within")} optional />
          )}
          <SelectAt
            path={[...path, "per"]}
            label={t("per")}
            choices={[
              ["", t("per.any")],
              ...(["day", "month", "year"] as const).map(
                (each) => [each, t(`per.${each}`)] as const,
              ),
            ]}
          />
          {part === "rules" && (
            <div className="whole">
              <NamedAt path={[...path, "params"]} add={t("addParameter")}>
                {(parameter) => <Accepts path={parameter} role="parameter" />}
              </NamedAt>
            </div>
          )}
        </div>
      </details>
    </>
  );
}
