import { entriesOf, itemsOf, toPlain } from "@vigencia/dsl";
import { type ReactElement, useState } from "react";
import type { Cells } from "../grid/clipboard.js";
import { datedValuesOf } from "../grid/dated.js";
import { t as grid } from "../grid/messages.js";
import { PasteArea } from "../grid/paste-area.js";
import { Dialog } from "../parts/controls/dialog.js";
import { IconButton, Select, Switch } from "../parts/controls/fields.js";
import { nextPeriod } from "../parts/controls/next-period.js";
import { PeriodFields } from "../parts/controls/periods.js";
import { today } from "../parts/browser/today.js";
import { draftVoice } from "../state/voice.js";
import type { Path } from "../yaml/change.js";
import { RowsAt, SelectAt } from "./bound.js";
import { type Editor, useEditor } from "./editor.js";
import { FormulaAt, localsAt } from "./formula.js";
import { t } from "./messages.js";
import { readValue } from "./table/cells.js";
import { TableForm } from "./table/form.js";

function Values({ path }: { path: Path }): ReactElement {
  const [editor, [removals, setRemovals]] = [useEditor(), useState(0)];
  const keys = entriesOf(editor.at(path)).map(({ key }) => key.text);
  const paste = (cells: Cells): string | undefined => {
    const pasted = datedValuesOf(cells);
    if (typeof pasted === "string") return pasted;
    const voice = draftVoice();
    const wording = { voice, locals: localsAt(path, editor, voice) };
    const blank = keys.filter((key) => !pasted.has(key) && editor.text([...path, key]) === "");
    for (const [period, value] of pasted) editor.set([...path, period], readValue(value, wording));
    for (const key of blank) editor.set([...path, key], undefined);
    setRemovals(removals + 1);
    return undefined;
  };
  return (
    <PasteArea hint={grid("datedHint")} onCells={paste}>
      <div className="stack tight" key={removals}>
        <p className="hint">{t("valuesHint")}</p>
        {keys.map((key, index) => (
          <div
            key={index}
            className="inset line dated"
            role="group"
            aria-label={`${t("period")} ${index + 1}`}
          >
            <PeriodFields
              bare={false}
              period={key}
              taken={keys}
              onChange={(period) => editor.change([...path, key], { kind: "rename", key: period })}
            />
            <FormulaAt path={[...path, key]} label={t("value")} />
            <IconButton
              label={t("remove", { name: key })}
              onClick={() => (setRemovals(removals + 1), editor.set([...path, key], undefined))}
            >
              ×
            </IconButton>
          </div>
        ))}
        <div>
          <button
            type="button"
            className="quiet"
            onClick={() => editor.set([...path, nextPeriod(keys, today().slice(0, 4))], "")}
          >
            + {t("addPeriod")}
          </button>
        </div>
      </div>
    </PasteArea>
  );
}

function Cases({ path }: { path: Path }): ReactElement {
  const editor = useEditor();
  const isLast = (row: Path): boolean => editor.at([...row, "otherwise"]) !== undefined;
  const { length } = itemsOf(editor.at(path));
  return (
    <>
      <p className="hint">{t("casesHint")}</p>
      <RowsAt
        path={path}
        noun={t("case")}
        add={t("addCase")}
        blank={{ when: "", then: "" }}
        isLast={isLast}
      >
        {(row) =>
          isLast(row) ? (
            <FormulaAt path={[...row, "otherwise"]} label={t("otherwise")} />
          ) : (
            <>
              <FormulaAt path={[...row, "when"]} label={t("when")} />
              <FormulaAt path={[...row, "then"]} label={t("then")} />
            </>
          )
        }
      </RowsAt>
      {!isLast([...path, length - 1]) && (
        <div>
          <button
            type="button"
            className="quiet"
            onClick={() => editor.set([...path, length], { otherwise: "" })}
          >
            + {t("otherwise")}
          </button>
        </div>
      )}
    </>
  );
}

function Band({ row }: { row: Path }): ReactElement {
  const editor = useEditor();
  const limit = ["up_to", "below"].find((key) => editor.at([...row, key])) ?? "";
  const choose = (key: string): void =>
    key && limit
      ? editor.change([...row, limit], { kind: "rename", key })
      : editor.set([...row, key || limit], key ? "" : undefined);
  return (
    <>
      <Select
        label={t("reaches")}
        value={limit}
        onChange={choose}
        choices={[
          ["up_to", t("up_to")],
          ["below", t("below")],
          ["", t("noLimit")],
        ]}
      />
      {limit ? <FormulaAt path={[...row, limit]} label={t("limit")} /> : <div />}
      <FormulaAt path={[...row, "value"]} label={t("value")} />
    </>
  );
}

function Bands({ path }: { path: Path }): ReactElement {
  const editor = useEditor();
  return (
    <>
      <div className="columns">
        <FormulaAt path={[...path, "of"]} label={t("of")} />
        <SelectAt
          path={[...path, "apply"]}
          label={t("apply")}
          choices={[
            ["whole", t("whole")],
            ["marginal", t("marginal")],
          ]}
        />
      </div>
      <RowsAt
        path={[...path, "rows"]}
        noun={t("band")}
        add={t("addBand")}
        blank={{ up_to: "", value: "" }}
        isLast={(row) => !editor.at([...row, "up_to"]) && !editor.at([...row, "below"])}
      >
        {(row) => <Band row={row} />}
      </RowsAt>
    </>
  );
}

const BODIES = {
  formula: ({ path }: { path: Path }): ReactElement => (
    <FormulaAt path={path} label={t("formula")} />
  ),
  values: Values,
  cases: Cases,
  bands: Bands,
  table: TableForm,
  repealed: (): ReactElement => <p>{t("repealedHint")}</p>,
};
type Kind = keyof typeof BODIES;
const KINDS = Object.keys(BODIES) as Kind[];

/** Gives a rule another kind of body. A formula carries over as its first or last value. */
function convert(editor: Editor, path: Path, from: Kind | undefined, to: Kind): void {
  const kept = editor.text([...path, "formula"]);
  const year = (editor.text(["valid", "from"]) || today()).slice(0, 4);
  const blanks = {
    formula: "",
    values: { [`${year}..`]: kept },
    cases: [{ when: "", then: "" }, { otherwise: kept }],
    bands: { of: "", apply: "whole", rows: [{ up_to: "", value: "" }, { value: kept }] },
    table: { by: [""], rows: [["", kept]] },
    repealed: true,
  };
  editor.set([...path, to], blanks[to]);
  if (from) editor.set([...path, from], undefined);
}

/** How a rule is computed. */
export function Body({ path }: { path: Path }): ReactElement {
  const [editor, [wanted, setWanted]] = [useEditor(), useState<Kind>()];
  const kind = KINDS.find((each) => editor.at([...path, each]));
  const Form = kind && BODIES[kind];
  const choose = (next: Kind): void => {
    const written =
      kind &&
      kind !== "repealed" &&
      /:"(?!whole")[^"]|^"[^"]/.test(JSON.stringify(toPlain(editor.at([...path, kind])!)));
    if (next === kind) return;
    if (written && (kind !== "formula" || next === "repealed")) setWanted(next);
    else convert(editor, path, kind, next);
  };
  return (
    <>
      <Switch
        label={t("body")}
        value={kind ?? ("" as Kind)}
        onChange={choose}
        choices={KINDS.map((each) => [each, t(`body.${each}`)])}
      />
      {Form && <Form path={[...path, kind]} />}
      {wanted && (
        <Dialog
          title={t("convertTitle")}
          action={t("convert")}
          onClose={() => setWanted(undefined)}
          onSubmit={() => (convert(editor, path, kind, wanted), setWanted(undefined))}
        >
          <p>{t("convertLead")}</p>
        </Dialog>
      )}
    </>
  );
}
