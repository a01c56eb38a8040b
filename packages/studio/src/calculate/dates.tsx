import {
  child,
  daysIn,
  entriesOf,
  formatDay,
  itemsOf,
  type Mapping,
  parsePeriod,
  parseSinglePeriod,
  periodAt,
  scalarAt,
  toTree,
  withChild,
} from "@vigencia/dsl";
import type { ReactElement } from "react";
import { DateInput, Select, Switch } from "../parts/controls/fields.js";
import { CaseDate, Options } from "../parts/law/circumstances.js";
import { t as common } from "../parts/messages.js";
import { Notice } from "../parts/notices/notices.js";
import {
  calculation,
  changeCalculation,
  singleRun,
  withEntry,
  without,
} from "../state/calculation.js";
import { useGraph } from "../state/rules.js";
import { useStore } from "../state/store.js";
import { t } from "./messages.js";

/** The case's name and note were about the figures that it had. */
export const change = (tree: Mapping): void =>
  changeCalculation(() => without(tree, ["name", "note"]));

type Span = "single" | "period" | "history";

const put = (tree: Mapping, key: string, text: string): Mapping =>
  withChild(tree, key, toTree(text, `case.${key}`));

function endsOf(tree: Mapping): [first: string, last: string] {
  const [first = "", last = first] = (scalarAt(tree, "period")?.text ?? "").split("..");
  return [first.trim(), last.trim()];
}

/** The same case for another kind of span, as near as can be to the dates that it had. */
function spanning(tree: Mapping, span: Span): Mapping {
  const on = scalarAt(singleRun(tree), "on")?.text ?? endsOf(tree)[1];
  const rest = without(tree, [
    "on",
    "from",
    "to",
    "period",
    ...(child(tree, "bills") ? [] : ["exclude"]),
  ]);
  const last = parseSinglePeriod(on)?.to;
  if (last === undefined)
    return {
      single: rest,
      period: put(rest, "period", ".."),
      history: put(put(rest, "from", ""), "to", ""),
    }[span];
  const month = periodAt(last, "month");
  switch (span) {
    case "single":
      return put(rest, "on", on);
    case "period":
      return put(rest, "period", `${formatDay(month.from)}..${formatDay(last)}`);
    case "history":
      return put(
        put(rest, "from", `${formatDay(last, "year")}-01`),
        "to",
        formatDay(last, "month"),
      );
  }
}

/** An account's last bill as a case of its own, whose date and amounts the form can change. */
function lastBillOf(tree: Mapping): Mapping {
  const last = itemsOf(child(tree, "bills")).at(-1);
  const rest = without(tree, ["bills", "on", "from", "to"]);
  const dated = ["period", "on"].reduce(
    (each, key) => withChild(each, key, child(last, key)),
    rest,
  );
  return entriesOf(child(last, "inputs")).reduce(
    (each, { key, value }) => withEntry(each, "inputs", key.text, value),
    dated,
  );
}

/** A bill's first and last day, and which of them count. */
function BillPeriod({ tree }: { tree: Mapping }): ReactElement {
  const [first, last] = endsOf(tree);
  const period = first && last ? parsePeriod(scalarAt(tree, "period")!.text) : undefined;
  const exclude = scalarAt(tree, "exclude")?.text ?? "";
  const faultsOf = (text: string): string[] => (parseSinglePeriod(text) ? [] : [common("badDay")]);
  const isBackwards = !period && [first, last].every(parseSinglePeriod);
  // Two dots inside a field would be read as the end of the period.
  const write = (...ends: string[]): void =>
    change(put(tree, "period", ends.map((end) => end.replace(/\.+/g, "/")).join("..")));
  return (
    <>
      <div className="columns narrow">
        <DateInput
          label={t("periodFirst")}
          value={first}
          faults={faultsOf(first)}
          onChange={(text) => write(text, last)}
        />
        <DateInput
          label={t("periodLast")}
          value={last}
          faults={isBackwards ? [t("backwards")] : faultsOf(last)}
          onChange={(text) => write(first, text)}
        />
      </div>
      <Select
        label={t("exclude")}
        hint={period && t("days", { count: daysIn(period) - (exclude && !period.grain ? 1 : 0) })}
        value={exclude}
        choices={[
          ["", t("exclude.none")],
          ["from", t("exclude.from")],
          ["to", t("exclude.to")],
        ]}
        onChange={(end) => change(end ? put(tree, "exclude", end) : without(tree, ["exclude"]))}
      />
    </>
  );
}

/** When the calculation is for. */
export function Dates(): ReactElement {
  const { tree } = useStore(calculation);
  const span: Span = child(tree, "from") ? "history" : child(tree, "period") ? "period" : "single";
  // Each bill of an account has its own period.
  const spans: Span[] = child(tree, "bills")
    ? ["single", "history"]
    : ["single", "period", "history"];
  const date = (name: "on" | "from" | "to"): ReactElement => (
    <CaseDate name={name} tree={tree} onChange={change} />
  );
  return (
    <>
      {child(tree, "bills") && (
        <Notice tone="info">
          <p>{t("account", { count: itemsOf(child(tree, "bills")).length })}</p>
          <button type="button" className="quiet" onClick={() => change(lastBillOf(tree))}>
            {t("oneBill")}
          </button>
        </Notice>
      )}
      <Switch
        label={t("span")}
        value={span}
        choices={spans.map((each) => [each, t(each)])}
        onChange={(next) => next !== span && change(spanning(tree, next))}
      />
      {span === "period" && <BillPeriod tree={tree} />}
      {(span === "single" || child(tree, "on")) && date("on")}
      {span === "history" && (
        <div className="columns narrow">
          {date("from")}
          {date("to")}
        </div>
      )}
    </>
  );
}

/** Which law it sees: the options that were chosen, and what had been published. */
export function Terms(): ReactElement {
  const graph = useGraph();
  const { tree } = useStore(calculation);
  return (
    <>
      {graph.options.size > 0 && (
        <fieldset>
          <legend>{t("options")}</legend>
          <Options graph={graph} tree={tree} onChange={change} />
        </fieldset>
      )}
      <CaseDate name="known" tree={tree} onChange={change} />
    </>
  );
}
