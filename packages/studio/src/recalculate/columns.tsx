import type { Column } from "@vigencia/runtime";
import type { Columns } from "@vigencia/server";
import type { ReactElement } from "react";
import { titleIn, wantedBy } from "../calculate/wanted.js";
import { type Choices, Select } from "../parts/controls/fields.js";
import { useTask } from "../parts/browser/hooks.js";
import { Diagnostics, placeInFile } from "../parts/notices/notices.js";
import { Table } from "../parts/controls/table.js";
import { calculation } from "../state/calculation.js";
import { useStore } from "../state/store.js";
import { voiceOf } from "../state/voice.js";
import { BILLED, clashesIn, GIVES, unbilled } from "./matching.js";
import { t } from "./messages.js";
import { configure, runJob, type Session, toleranceOf } from "./session.js";
import { BatchSettings } from "./settings.js";
import { useSubject } from "./subject.js";

export function ColumnMatcher({
  session,
  columns,
}: {
  session: Session;
  columns: Columns;
}): ReactElement {
  const { tolerance, account, option, job } = session;
  const { compares, changes, graph: loaded } = useSubject();
  const graph = loaded!;
  const { tree } = useStore(calculation);
  const starting = useTask();
  const uses = compares ? session.uses.map(unbilled) : session.uses;
  const { headings, sample, targets, errors } = columns;
  const results = wantedBy(tree, graph);
  const audited = compares ? [] : results;
  const isAudit = uses.some((use) => use.startsWith(BILLED));
  const canCompare = option ? !uses.includes(GIVES + option) : changes.length > 0;
  const titleOf = ({ role, name }: Column): string =>
    role === "input"
      ? voiceOf(graph).heading(name)
      : role === "option"
        ? t("option", { name: voiceOf(graph).option(name) })
        : t(role === "period" ? (name as "period" | "period_start" | "period_end") : role);
  const choicesOf = (test: (target: Column) => boolean): [string, string][] =>
    targets.filter(test).map((target) => [GIVES + target.name, titleOf(target)]);
  const choices: Choices = [
    ["", t("copyOnly")],
    ...audited.map((name) => [BILLED + name, t("billed", { name: titleIn(graph, name) })] as const),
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
              onChange={(use) => configure({ uses: session.uses.with(column, use) })}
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
      <BatchSettings session={session} headings={headings} isAudit={isAudit} />
      <Diagnostics of={starting.errors} more={placeInFile} />
      <div>
        <button
          type="button"
          className="primary"
          disabled={
            clashes.length > 0 ||
            uses.some(isStray) ||
            (compares && !canCompare) ||
            job?.state === "running"
          }
          onClick={() => starting.run(() => runJob(toleranceOf(tolerance)))}
        >
          {t(compares ? "runCost" : "run")}
        </button>
      </div>
    </>
  );
}
