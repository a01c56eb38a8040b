import {
  child,
  entriesOf,
  itemsOf,
  type Mapping,
  type Name,
  positionOf,
  scalarsOf,
  type Tree,
  withChild,
} from "@vigencia/dsl";
import type { Asked, Attempt } from "@vigencia/runtime";
import { type ReactElement, useState } from "react";
import { IconButton } from "../parts/controls/fields.js";
import { messageOf } from "../parts/notices/saying.js";
import { calculation, withEntry } from "../state/calculation.js";
import { useGraph } from "../state/rules.js";
import { useStore } from "../state/store.js";
import { currentVoice } from "../state/voice.js";
import { DataDialog } from "./data-dialog.js";
import { change } from "./dates.js";
import { fileOf, InputField, placeOfInput } from "./input.js";
import { t } from "./messages.js";
import { NamePicker } from "./name-picker.js";
import { titleIn } from "./wanted.js";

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

type Group = "needed" | "origins" | "optional" | "unused";

/** The inputs that the run asked for, and those that the case gives. */
export function Inputs({
  attempt,
  asked,
  short,
}: {
  attempt: Attempt;
  asked: readonly Asked[];
  /** A shorter way to the result, if there is one. What only the long way needs is folded away. */
  short: readonly Asked[];
}): ReactElement {
  const [graph, { tree, suggested }] = [useGraph(), useStore(calculation)];
  // A field stays in its group once it is touched, or it would move from under the cursor.
  const [touched, setTouched] = useState<ReadonlyMap<string, Group>>(new Map());
  const [given, askedFor] = [
    child(tree, "inputs"),
    new Map([...asked, ...short].map((each) => [each.name.name, each])),
  ];
  const shown = [...graph.names.values()].filter(
    ({ name }) => askedFor.has(name) || touched.has(name) || child(given, name),
  );
  const groupOf = ({ name }: Name): Group =>
    touched.get(name) ??
    (child(given, name)
      ? askedFor.has(name) || asked.length === 0 || suggested?.names.includes(name)
        ? "needed"
        : "unused"
      : askedFor.get(name)!.optional
        ? "optional"
        : short.length === 0 || short.some((each) => each.name.name === name)
          ? "needed"
          : "origins");
  const fieldOf = (name: Name): ReactElement => (
    <InputField
      key={name.name}
      name={name}
      asked={askedFor.get(name.name)}
      value={child(given, name.name)}
      lent={suggested?.names.includes(name.name)}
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
      {(["origins", "optional", "unused"] as const).map((group) => {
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
