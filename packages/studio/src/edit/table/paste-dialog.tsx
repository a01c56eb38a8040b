import { type ReactElement, useMemo, useState } from "react";
import { type Cells, cellsOf, withoutBlanks } from "../../grid/clipboard.js";
import { Doubts } from "../../grid/doubts.js";
import { allInReadersNotation, isSettled, type Survey, surveyOf } from "../../grid/notation.js";
import { Dialog } from "../../parts/controls/dialog.js";
import { Field, Input, Select, Tick } from "../../parts/controls/fields.js";
import { Table } from "../../parts/controls/table.js";
import { goTo } from "../../state/route.js";
import { checkDraft } from "../../state/rules.js";
import { draftVoice } from "../../state/voice.js";
import { useEditor } from "../editor.js";
import { t } from "../messages.js";
import { UnitField } from "../unit.js";
import { possibleKeys } from "./keys.js";
import { guessLayout, type Layout, NEW_INPUT, SEPARATE, VALUES } from "./layout.js";
import { definitionsOf } from "./pasted.js";

const PREVIEWED = 3;

function Roles({
  cells,
  layout,
  onChange,
}: {
  cells: Cells;
  layout: Layout;
  onChange: (layout: Layout) => void;
}): ReactElement {
  const voice = draftVoice();
  const { headed, roles, across, labels } = layout;
  const names = possibleKeys(voice).map(({ name }) => [name, voice.title(name)] as const);
  const newLabel = (index: number): ReactElement => (
    <Input
      label={t("newInputLabel")}
      value={labels[index]!}
      onChange={(label) => onChange({ ...layout, labels: labels.with(index, label) })}
    />
  );
  const body = cells.slice(Number(headed));
  return (
    <>
      <Table
        label={t("pasted")}
        isFigure={() => false}
        head={roles.map(
          (_, column) => (headed && cells[0]![column]) || t("columnNumber", { number: column + 1 }),
        )}
        rows={[
          roles.map((role, column) => (
            <div className="stack tight role">
              <Select
                bare
                label={t("roleOf", { number: column + 1 })}
                value={role}
                onChange={(next) => onChange({ ...layout, roles: roles.with(column, next) })}
                choices={[[VALUES, t("role.values")], [NEW_INPUT, t("role.new")], ...names]}
              />
              {role === NEW_INPUT && newLabel(column)}
            </div>
          )),
          ...body.slice(0, PREVIEWED).map((row) => [...row]),
        ]}
      />
      <div className="row">
        <Tick
          label={t("headed")}
          checked={headed}
          onChange={(next) => onChange(guessLayout(cells, voice, next))}
        />
        <span className="soft small">{t("rowCount", { count: body.length })}</span>
      </div>
      {roles.filter((role) => role === VALUES).length > 1 && (
        <div className="columns">
          <Select
            label={t("headingsAre")}
            value={across}
            onChange={(next) => onChange({ ...layout, across: next })}
            choices={[[SEPARATE, t("role.separate")], [NEW_INPUT, t("role.new")], ...names]}
          />
          {across === NEW_INPUT && newLabel(roles.length)}
        </div>
      )}
    </>
  );
}

function PasteDialog({ onClose }: { onClose: () => void }): ReactElement {
  const editor = useEditor();
  const voice = draftVoice();
  const [asked, setAsked] = useState({ label: "", unit: "" });
  const [pasted, setPasted] = useState<{ raw: Cells; survey: Survey; layout: Layout }>();
  const cells = useMemo(
    () => pasted && allInReadersNotation(pasted.raw, pasted.survey, voice.language),
    [pasted?.raw, pasted?.survey, voice],
  );
  const made = pasted && definitionsOf(cells!, pasted.layout, asked, voice);
  const take = (text: string): void => {
    const raw = withoutBlanks(cellsOf(text));
    if (raw.length > 0) setPasted({ raw, survey: surveyOf(raw), layout: guessLayout(raw, voice) });
  };
  const add = (): void => {
    if (!Array.isArray(made)) return;
    for (const { part, name, definition } of made) editor.set([part, name], definition);
    checkDraft();
    onClose();
    goTo("edit", editor.file, "rules", made.find(({ part }) => part === "rules")!.name);
  };
  return (
    <Dialog
      wide
      title={t("pasteTable")}
      action={t("add")}
      ready={Array.isArray(made) && isSettled(pasted!.survey)}
      onSubmit={add}
      onClose={onClose}
    >
      <Field label={t("pasteHere")} hint={!pasted && t("pasteHint")} bare={pasted !== undefined}>
        {(control) => (
          <textarea
            {...control}
            className="paste-box"
            rows={pasted ? 1 : 4}
            value=""
            placeholder={pasted ? t("pasteAgain") : "Ctrl+V"}
            onChange={({ target }) => take(target.value)}
          />
        )}
      </Field>
      {pasted && (
        <>
          <Roles
            cells={cells!}
            layout={pasted.layout}
            onChange={(layout) => setPasted({ ...pasted, layout })}
          />
          <div className="columns">
            <Input
              label={t("ruleLabel")}
              value={asked.label}
              onChange={(label) => setAsked({ ...asked, label })}
            />
            <UnitField
              label={t("amountsUnit")}
              placeholder={t("noUnit")}
              unit={asked.unit}
              onChange={(unit) => setAsked({ ...asked, unit })}
            />
            <Doubts
              survey={pasted.survey}
              onChange={(survey) => setPasted({ ...pasted, survey })}
            />
          </div>
          <p role="status" className={Array.isArray(made) ? "soft" : "caution-text"}>
            {Array.isArray(made)
              ? t("willAdd", {
                  labels: made.map(({ definition }) => `«${definition.label}»`).join(", "),
                })
              : made}
          </p>
        </>
      )}
    </Dialog>
  );
}

/** Makes a rule of a table that is copied from a spreadsheet, or one of each of its columns. */
export function PasteTableButton(): ReactElement {
  const [open, setOpen] = useState(false);
  return (
    <div>
      <button type="button" className="quiet" onClick={() => (checkDraft(), setOpen(true))}>
        + {t("pasteTable")}
      </button>
      {open && <PasteDialog onClose={() => setOpen(false)} />}
    </div>
  );
}
