import { scalarsOf } from "@vigencia/dsl";
import type { ReactElement } from "react";
import { Select } from "../parts/controls/fields.js";
import { say } from "../state/language.js";
import { rules } from "../state/rules.js";
import { useStore } from "../state/store.js";
import { DateAt, LabelAt, ListAt, RowsAt, SelectAt, TextAt, ValidAt } from "./bound.js";
import { BasisAt, Conditions } from "./conditions.js";
import { useEditor } from "./editor.js";
import { FormulaAt } from "./formula.js";
import { t } from "./messages.js";
import { NamedAt } from "./named.js";

const RELATIONS = ["amends", "replaces", "incorporates", "yields_to"] as const;

function Relations(): ReactElement | null {
  const [editor, { latest }] = [useEditor(), useStore(rules)];
  const idsOf = (kind: string): string[] => scalarsOf(editor.at([kind])).map(({ text }) => text);
  const titles = new Map(
    latest?.documents.filter(({ base }) => !base).map(({ id, title }) => [id, say(title)]),
  );
  const others = [...new Set([...titles.keys(), ...RELATIONS.flatMap(idsOf)])].filter(
    (id) => id !== editor.text(["id"]),
  );
  const relate = (id: string, wanted: string): void => {
    for (const kind of RELATIONS.filter((each) => each === wanted || idsOf(each).includes(id))) {
      const ids = [...idsOf(kind).filter((each) => each !== id), ...(kind === wanted ? [id] : [])];
      editor.set([kind], ids.length > 0 ? ids : undefined);
    }
  };
  return others.length === 0 ? null : (
    <section className="card stack tight">
      <h2>{t("relations")}</h2>
      <p className="hint">{t("relationsHint")}</p>
      <div className="columns">
        {others.map((id) => (
          <Select
            key={id}
            label={id}
            hint={titles.get(id)}
            value={RELATIONS.find((kind) => idsOf(kind).includes(id)) ?? ""}
            onChange={(kind) => relate(id, kind)}
            choices={[["", "—"], ...RELATIONS.map((kind) => [kind, t(kind)] as const)]}
          />
        ))}
      </div>
    </section>
  );
}

/** A resolution's identity, dates and relations. A correction keeps the identity of what it corrects. */
export function ResolutionForm({ correcting }: { correcting: boolean }): ReactElement {
  return (
    <>
      <section className="card stack tight">
        <h2>{t("heading")}</h2>
        <div className="columns">
          {!correcting && <TextAt path={["id"]} label={t("id")} />}
          <DateAt path={["published"]} label={t(correcting ? "correctedOn" : "published")} />
          <div className="whole">
            <LabelAt path={["title"]} label={t("title")} />
          </div>
          <ValidAt path={["valid"]} />
          <SelectAt
            path={["status"]}
            label={t("status")}
            choices={[
              ["", t("enacted")],
              ["proposal", t("proposal")],
            ]}
          />
          <BasisAt path={[]} />
          <Conditions path={[]} />
          <TextAt path={["url"]} label={t("url")} />
        </div>
      </section>
      <Relations />
    </>
  );
}

export function RulebookForm(): ReactElement {
  const editor = useEditor();
  const extended = editor.text(["extends"]);
  return (
    <>
      <section className="card stack tight">
        <h2>{t("settings")}</h2>
        {extended && <p className="hint">{t("extendsLead", { extended })}</p>}
        <LabelAt path={["title"]} label={t("title")} />
        <ListAt path={["units"]} label={t("units")} />
        <LabelAt path={["note"]} label={t("note")} />
      </section>
      <section className="card stack tight">
        <h2>{t("get")}</h2>
        {editor.at(["get"])?.kind === "scalar" ? (
          <FormulaAt optional path={["get"]} label={t("result")} />
        ) : (
          <RowsAt path={["get"]} noun={t("result")} add={t("addResult")} blank="">
            {(row) => <FormulaAt bare path={row} label={t("result")} />}
          </RowsAt>
        )}
      </section>
      <section className="card stack tight">
        <h2>{t("options")}</h2>
        <NamedAt path={["options"]} add={t("addOption")}>
          {(option) => <LabelAt path={[...option, "label"]} label={t("label")} />}
        </NamedAt>
      </section>
    </>
  );
}
