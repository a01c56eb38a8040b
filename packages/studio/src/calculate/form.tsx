import {
  child,
  entriesOf,
  fieldsOf,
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
import { isUsual } from "./cases.js";
import { DataDialog } from "./data-dialog.js";
import { change } from "./dates.js";
import { fileOf, InputField, placeOfInput, withoutInputs } from "./input.js";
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

type Group = "needed" | "printed" | "lines" | "origins" | "optional" | "unused";

function groupFor(asked: Asked | undefined, isGiven: boolean): Group {
  if (!asked) return "unused";
  const { role, optional } = asked;
  if (role === "price" || role === "alternative") return "printed";
  if (role === "line") return isGiven ? "printed" : "lines";
  if (optional && !isGiven) return "optional";
  return role === "own" ? "needed" : "origins";
}

/** The inputs that the run asked for, those that the case gives, and the figures that a bill prints. */
export function Inputs({
  attempt,
  asked,
}: {
  attempt: Attempt;
  asked: readonly Asked[];
}): ReactElement {
  const graph = useGraph();
  const { tree, suggested } = useStore(calculation);
  // A field stays in its group once it is touched, or it would move from under the cursor.
  const [touched, setTouched] = useState<ReadonlyMap<string, Group>>(new Map());
  const given = child(tree, "inputs");
  const askedFor = new Map(asked.map((each) => [each.name.name, each]));
  const shown = [...graph.names.values()].filter(
    ({ name }) => askedFor.has(name) || touched.has(name) || child(given, name),
  );
  const groupOf = (of: Name): Group => {
    const { name } = of;
    const value = child(given, name);
    const group = groupFor(askedFor.get(name), value !== undefined);
    // The customer's own data stays in sight: what only picks a price, and a class that has a default.
    const isClass =
      askedFor.get(name)?.role === "own" && fieldsOf(of).some((each) => each.oneOf && each.default);
    const isCustomers =
      isUsual(graph, of) && (isClass || (group === "origins" && value?.kind === "scalar"));
    const isNeeded = isCustomers || asked.length === 0 || suggested?.names.includes(name);
    return touched.get(name) ?? (isNeeded ? "needed" : group);
  };
  const isAlternative = ({ name }: Name): boolean => askedFor.get(name)?.role === "alternative";
  const namesIn = (group: Group): Name[] => shown.filter((name) => groupOf(name) === group);
  const origins = namesIn("origins").filter(({ name }) => child(given, name) ?? touched.has(name));
  const fieldOf = (name: Name): ReactElement => (
    <InputField
      key={name.name}
      name={name}
      asked={askedFor.get(name.name)}
      value={child(given, name.name)}
      isIdle={groupOf(name) === "printed" && !askedFor.has(name.name)}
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
  const printed = namesIn("printed").toSorted(
    (a, b) => Number(isAlternative(a)) - Number(isAlternative(b)),
  );
  const removeOrigins = (): void =>
    change(
      withoutInputs(
        tree,
        origins.map(({ name }) => name),
      ),
    );
  return (
    <>
      {namesIn("needed").map(fieldOf)}
      {printed.length > 0 && (
        <fieldset className="inset stack tight">
          <legend>{t("printed")}</legend>
          {printed.map(fieldOf)}
        </fieldset>
      )}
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
      {(["lines", "origins", "optional", "unused"] as const).map((group) => {
        const names = namesIn(group);
        const hasOrigins = group === "origins" && origins.length > 0;
        return (
          names.length > 0 && (
            <details key={group} open={hasOrigins}>
              <summary>{t(group, { count: names.length })}</summary>
              <div className="stack tight">
                {hasOrigins && (
                  <div>
                    <button type="button" className="quiet" onClick={removeOrigins}>
                      {t("removeOrigins")}
                    </button>
                  </div>
                )}
                {names.map(fieldOf)}
              </div>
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
