import {
  child,
  entriesOf,
  itemsOf,
  type Mapping,
  type Name,
  positionOf,
  scalarAt,
  scalarsOf,
  toTree,
  type Tree,
  withChild,
} from "@vigencia/dsl";
import type { Asked, Attempt } from "@vigencia/runtime";
import { type ReactElement, useState } from "react";
import { CaseDate, Options } from "../parts/law/circumstances.js";
import { IconButton, Switch } from "../parts/controls/fields.js";
import { messageOf } from "../parts/notices/saying.js";
import {
  calculation,
  changeCalculation,
  singleRun,
  withEntry,
  without,
} from "../state/calculation.js";
import { useGraph } from "../state/rules.js";
import { useStore } from "../state/store.js";
import { currentVoice } from "../state/voice.js";
import { DataDialog } from "./data-dialog.js";
import { fileOf, InputField, placeOfInput } from "./input.js";
import { t } from "./messages.js";
import { NamePicker } from "./name-picker.js";
import { titleIn } from "./wanted.js";

/** The case's name and note were about the figures that it had. */
const change = (tree: Mapping): void => changeCalculation(() => without(tree, ["name", "note"]));

function asHistory(tree: Mapping): Mapping {
  const month = scalarAt(tree, "on")?.text.slice(0, 7) ?? "";
  const [from, to] = [
    toTree(month && `${month.slice(0, 4)}-01`, "case.from"),
    toTree(month, "case.to"),
  ];
  return withChild(withChild(without(tree, ["on"]), "from", from), "to", to);
}

export function Dates(): ReactElement {
  const [graph, { tree }] = [useGraph(), useStore(calculation)];
  const history = child(tree, "from") !== undefined;
  return (
    <>
      <Switch
        label={t("span")}
        value={history ? "history" : "single"}
        choices={[
          ["single", t("single")],
          ["history", t("history")],
        ]}
        onChange={(span) =>
          span !== (history ? "history" : "single") &&
          change(history ? singleRun(tree) : asHistory(tree))
        }
      />
      <div className="columns narrow">
        {(history ? (["from", "to", "known"] as const) : (["on", "known"] as const)).map((name) => (
          <CaseDate key={name} name={name} tree={tree} onChange={change} />
        ))}
      </div>
      {graph.options.size > 0 && (
        <fieldset>
          <legend>{t("options")}</legend>
          <Options graph={graph} tree={tree} onChange={change} />
        </fieldset>
      )}
    </>
  );
}

function Lookups({ tree }: { tree: Mapping }): ReactElement {
  const [graph, lookups, [adding, setAdding]] = [
    useGraph(),
    itemsOf(child(tree, "lookups")),
    useState(false),
  ];
  const write = (items: readonly Tree[]): void =>
    change(withChild(tree, "lookups", items.length > 0 ? { kind: "list", items } : undefined));
  return (
    <fieldset>
      <legend>{t("lookups")}</legend>
      <ul className="plain">
        {lookups.map((lookup, index) => {
          const [rows, by] = [
            itemsOf(child(lookup, "rows")),
            scalarsOf(child(lookup, "by")).map(({ text }) => titleIn(graph, text)),
          ];
          return (
            <li key={index} className="row fill">
              <span>
                {fileOf(rows[0])}{" "}
                <span className="small soft">
                  {[t("rows", { count: rows.length }), ...by].join(" · ")}
                </span>
              </span>
              <IconButton
                label={t("remove", { name: fileOf(rows[0]) })}
                onClick={() => write(lookups.toSpliced(index, 1))}
              >
                ×
              </IconButton>
            </li>
          );
        })}
      </ul>
      <button type="button" className="quiet" onClick={() => setAdding(true)}>
        + {t("addLookup")}
      </button>
      {adding && (
        <DataDialog
          onRead={(lookup) => write([...lookups, lookup])}
          onClose={() => setAdding(false)}
        />
      )}
    </fieldset>
  );
}

type Group = "needed" | "optional" | "unused";

/** The inputs that the run asked for, and those that the case gives. */
export function Inputs({
  attempt,
  asked,
}: {
  attempt: Attempt;
  asked: readonly Asked[];
}): ReactElement {
  const [graph, { tree }] = [useGraph(), useStore(calculation)];
  // A field stays in its group once it is touched, or it would move from under the cursor.
  const [touched, setTouched] = useState<ReadonlyMap<string, Group>>(new Map());
  const [given, askedFor] = [
    child(tree, "inputs"),
    new Map(asked.map((each) => [each.name.name, each])),
  ];
  const shown = [...graph.names.values()].filter(
    ({ name }) => askedFor.has(name) || touched.has(name) || child(given, name),
  );
  const groupOf = ({ name }: Name): Group =>
    touched.get(name) ??
    (child(given, name)
      ? askedFor.has(name) || asked.length === 0
        ? "needed"
        : "unused"
      : askedFor.get(name)!.optional
        ? "optional"
        : "needed");
  const fieldOf = (name: Name): ReactElement => (
    <InputField
      key={name.name}
      name={name}
      asked={askedFor.get(name.name)}
      value={child(given, name.name)}

      faults={attempt.problems
        .filter(({ at }) => at && positionOf(at).file === placeOfInput(name.name))
        .map((problem) => messageOf(problem, currentVoice()))}
      onChange={(value) => (
        setTouched(new Map(touched).set(name.name, groupOf(name))),
        change(withEntry(tree, "inputs", name.name, value))
      )}
    />
  );
  const fieldsIn = (group: Group): ReactElement[] =>
    shown.filter((name) => groupOf(name) === group).map(fieldOf);
  return (
    <>
      {fieldsIn("needed")}
      {entriesOf(given)
        .filter(({ key }) => !graph.names.has(key.text))
        .map(({ key }) => (
          <p key={key.text} className="row fill">
            <code>{key.text}</code>
            <IconButton
              label={t("remove", { name: key.text })}
              onClick={() => change(withEntry(tree, "inputs", key.text, undefined))}
            >
              ×
            </IconButton>
          </p>
        ))}
      {(["optional", "unused"] as const).map((group) => {
        const fields = fieldsIn(group);
        return (
          fields.length > 0 && (
            <details key={group}>
              <summary>{t(group, { count: fields.length })}</summary>
              <div className="stack tight">{fields}</div>
            </details>
          )
        );
      })}
      <NamePicker
        label={t("anotherInput")}
        names={[...graph.names.values()].filter((name) => !shown.includes(name))}
        onPick={(name) => setTouched(new Map(touched).set(name, "needed"))}
      />
      <Lookups tree={tree} />
    </>
  );
}
