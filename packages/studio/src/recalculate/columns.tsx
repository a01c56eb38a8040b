import type { Graph } from "@vigencia/dsl";
import type { Column } from "@vigencia/runtime";
import type { Columns } from "@vigencia/server";
import { type ReactElement, useMemo } from "react";
import { titleIn, wantedBy } from "../calculate/wanted.js";
import { Field } from "../parts/controls/fields.js";
import { Table } from "../parts/controls/table.js";
import { calculation } from "../state/calculation.js";
import { useStore } from "../state/store.js";
import { voiceOf } from "../state/voice.js";
import { areDeductions, type Candidate, guessUse } from "./likely.js";
import { BILLED, GIVES, nameIn, type Use } from "./matching.js";
import { t } from "./messages.js";
import { canBeBilled, type Plan } from "./plan.js";
import { choose, type Session } from "./session.js";
import type { LoadedSubject } from "./subject.js";

/** All that a column may be. Those in `first` and `inputs` are in every list. */
interface Candidates {
  readonly first: readonly Candidate[];
  readonly inputs: readonly Candidate[];
  readonly all: readonly Candidate[];
}

function titleOf({ role, name }: Column, graph: Graph): string {
  if (role === "input") return voiceOf(graph).heading(name);
  if (role === "option") return t("option", { name: voiceOf(graph).option(name) });
  return t(role === "period" ? (name as "period" | "period_start" | "period_end") : role);
}

function candidatesOf(
  { targets }: Columns,
  results: readonly string[],
  { graph, compares }: LoadedSubject,
): Candidates {
  const given = (target: Column): Candidate => ({
    use: GIVES + target.name,
    title: titleOf(target, graph),
  });
  const billed = (name: string): Candidate[] =>
    compares || !canBeBilled(name, results, graph)
      ? []
      : [{ use: BILLED + name, title: t("billed", { name: titleIn(graph, name) }) }];
  const named = targets.filter(({ role, name }) => role === "input" && !results.includes(name));
  const first = [
    ...results.flatMap(billed),
    ...targets.filter(({ role }) => role !== "input").map(given),
  ];
  const inputs = named.map(given).sort((a, b) => a.title.localeCompare(b.title));
  return {
    first,
    inputs,
    all: [...first, ...inputs, ...named.flatMap(({ name }) => billed(name))],
  };
}

const optionsOf = (candidates: readonly Candidate[]): ReactElement[] =>
  candidates.map(({ use, title }) => (
    <option key={use} value={use}>
      {title}
    </option>
  ));

interface Props {
  opened: Session;
  columns: Columns;
  plan: Plan;
  subject: LoadedSubject;
}

/** Each column of the file, with a list of what it may be. */
export function ColumnMatcher({ opened, columns, plan, subject }: Props): ReactElement {
  const { graph, compares } = subject;
  const { headings, sample, matched } = columns;
  const { uses, account } = plan.settings;
  const results = wantedBy(useStore(calculation).tree, graph);
  const { candidates, guesses } = useMemo(() => {
    const offered = candidatesOf(columns, results, subject);
    const cellsOf = (column: number): string[] => sample.flatMap((cells) => cells[column] || []);
    return {
      candidates: offered,
      guesses: headings.map((heading, column) => ({
        ...guessUse(heading, cellsOf(column), offered, graph),
        cells: cellsOf(column),
      })),
    };
  }, [columns, results.join(), compares, voiceOf(graph)]);
  const candidateOf = (use: Use): Candidate =>
    candidates.all.find((each) => each.use === use) ?? { use, title: t("gone") };
  const pick = (heading: string, use: Use): void =>
    choose({ uses: [...new Map(opened.choices.uses).set(heading, use)] });
  /** A column that its heading names is held to its rule. One that the user names is not. */
  const replacesRule = (use: Use, column: number): boolean =>
    use.startsWith(GIVES) &&
    canBeBilled(nameIn(use), [], graph) &&
    !matched.some(({ name, at }) => name === nameIn(use) && at.includes(column));
  const remarkOn = (use: Use, column: number, cells: readonly string[]): string | undefined => {
    if (use.startsWith(BILLED) && areDeductions(cells)) return t("deductions");
    return replacesRule(use, column) ? t("replacesRule") : undefined;
  };

  const rows = guesses.flatMap(({ likely, suggested, cells }, column) => {
    const heading = headings[column] ?? "";
    const use = uses[column] ?? "";
    if (heading === "") return [];
    const listed = [...candidates.first, ...candidates.inputs];
    const others = listed.filter((each) => !likely.includes(each.use));
    const isListed = use === "" || likely.includes(use) || others.some((each) => each.use === use);
    const isOpen = use === "" && heading !== account && suggested && !uses.includes(suggested);
    const hint = isOpen ? (
      <button type="button" className="quiet" onClick={() => pick(heading, suggested)}>
        {t("suggestion", { text: heading, meaning: candidateOf(suggested).title })}
      </button>
    ) : (
      remarkOn(use, column, cells)
    );
    const faults = [
      ...(plan.clashes.includes(column) ? [t("clash")] : []),
      ...(plan.strays.includes(column) ? [t("stray")] : []),
    ];
    return [
      [
        <b>{heading}</b>,
        <span className="soft">{cells.slice(0, 3).join(" · ")}</span>,
        <Field bare label={t("useOf", { heading })} faults={faults} hint={hint}>
          {(control) => (
            <select {...control} value={use} onChange={({ target }) => pick(heading, target.value)}>
              <option value="">{t(heading === account ? "account" : "copyOnly")}</option>
              {!isListed && optionsOf([candidateOf(use)])}
              {likely.length > 0 && (
                <optgroup label={t("likely")}>{optionsOf(likely.map(candidateOf))}</optgroup>
              )}
              <optgroup label={t("allUses")}>{optionsOf(others)}</optgroup>
            </select>
          )}
        </Field>,
      ],
    ];
  });
  return (
    <Table
      className="matching"
      label={t("match")}
      head={[t("column"), t("firstRows"), t("use")]}
      rows={rows}
    />
  );
}
