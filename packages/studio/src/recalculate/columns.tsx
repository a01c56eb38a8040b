import { PLAIN } from "@vigencia/dsl";
import type { Column } from "@vigencia/runtime";
import type { Columns } from "@vigencia/server";
import type { ReactElement } from "react";
import { titleIn, wantedBy } from "../calculate/wanted.js";
import { type Choices, Input, Select } from "../parts/controls/fields.js";
import { useTask } from "../parts/browser/hooks.js";
import { LocaleSelect } from "../parts/controls/locale.js";
import { Diagnostics, placeInFile } from "../parts/notices/notices.js";
import { writtenNumber } from "../parts/controls/numbers.js";
import { Table } from "../parts/controls/table.js";
import { calculation } from "../state/calculation.js";
import { language } from "../state/language.js";
import { useGraph } from "../state/rules.js";
import { useStore } from "../state/store.js";
import { voiceOf } from "../state/voice.js";
import { BILLED, clashesIn, GIVES } from "./matching.js";
import { t } from "./messages.js";
import { configure, runJob, type Session } from "./session.js";

export function ColumnMatcher({
  session: { uses, locale, tolerance, by, account, exclude, job },
  columns,
}: {
  session: Session;
  columns: Columns;
}): ReactElement {
  const [graph, { tree }, starting] = [useGraph(), useStore(calculation), useTask()];
  const { headings, sample, targets, errors } = columns;
  const results = wantedBy(tree, graph);
  const titleOf = ({ role, name }: Column): string =>
    role === "input"
      ? voiceOf(graph).heading(name)
      : role === "option"
        ? t("option", { name: voiceOf(graph).option(name) })
        : t(role === "period" ? (name as "period" | "period_start" | "period_end") : role);
  const named = [...new Set(headings)]
    .filter(Boolean)
    .map((heading) => [heading, heading] as const);
  const choicesOf = (test: (target: Column) => boolean): [string, string][] =>
    targets.filter(test).map((target) => [GIVES + target.name, titleOf(target)]);
  const choices: Choices = [
    ["", t("copyOnly")],
    ...results.map((name) => [BILLED + name, t("billed", { name: titleIn(graph, name) })] as const),
    ...choicesOf(({ role }) => role !== "input"),
    ...choicesOf(({ role, name }) => role === "input" && !results.includes(name)).sort((a, b) =>
      a[1].localeCompare(b[1]),
    ),
  ];
  const clashes = clashesIn(uses, columns);
  const isStray = (use: string): boolean => !choices.some(([each]) => each === use);
  const rows = headings.flatMap((heading, column) =>
    heading === ""
      ? []
      : [
          [
            <b>{heading}</b>,
            <span className="soft">
              {sample
                .slice(0, 3)
                .map((cells) => cells[column])
                .filter(Boolean)
                .join(" · ")}
            </span>,
            <Select
              bare
              label={t("useOf", { heading })}
              choices={heading === account ? choices.with(0, ["", t("account")]) : choices}
              value={uses[column]!}
              faults={
                clashes.includes(column) ? [t("clash")] : isStray(uses[column]!) ? [t("stray")] : []
              }
              onChange={(use) => configure({ uses: uses.with(column, use) })}
            />,
          ],
        ],
  );
  return (
    <>
      <Diagnostics typed tone="caution" of={errors} more={placeInFile} />
      <Table
        className="matching"
        label={t("match")}
        head={[t("column"), t("firstRows"), t("use")]}
        rows={rows}
      />
      <div className="columns">
        <Select
          label={t("account")}
          value={account}
          onChange={(chosen) => configure({ account: chosen })}
          choices={[["", t("noAccount")], ...named]}
        />
        {uses.some((use) => use.startsWith(`${GIVES}period`)) && (
          <Select
            label={t("exclude")}
            value={exclude}
            onChange={(chosen) => configure({ exclude: chosen })}
            choices={[
              ["", t("exclude.none")],
              ["from", t("exclude.from")],
              ["to", t("exclude.to")],
            ]}
          />
        )}
        <LocaleSelect value={locale} onChange={(chosen) => configure({ locale: chosen })} />
        {uses.some((use) => use.startsWith(BILLED)) && (
          <>
            <Input
              label={t("tolerance")}
              placeholder="0"
              inputMode="decimal"
              value={tolerance}
              onChange={(text) => configure({ tolerance: text })}
            />
            <Select
              label={t("by")}
              value={by}
              onChange={(chosen) => configure({ by: chosen })}
              choices={[["", "—"], ...named]}
            />
          </>
        )}
      </div>
      <Diagnostics of={starting.errors} more={placeInFile} />
      <div>
        <button
          type="button"
          className="primary"
          disabled={clashes.length > 0 || uses.some(isStray) || job?.state === "running"}
          onClick={() =>
            starting.run(() => runJob(writtenNumber(tolerance, PLAIN, language.get())))
          }
        >
          {t("run")}
        </button>
      </div>
    </>
  );
}
