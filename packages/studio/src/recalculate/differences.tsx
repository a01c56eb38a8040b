import type { Graph } from "@vigencia/dsl";
import type { AnySummary } from "@vigencia/runtime";
import type { ReactElement, ReactNode } from "react";
import { titleIn } from "../calculate/wanted.js";
import { withUnit } from "../parts/controls/numbers.js";
import { Table } from "../parts/controls/table.js";
import { figure } from "./figure.js";
import { useGroups } from "./groups.js";
import { t } from "./messages.js";

interface Props {
  summary: AnySummary;
  graph: Graph;
}

/** For each amount that was audited: what it is, and what was billed above it and below it. */
function cellsOf({ differences = {} }: Pick<AnySummary, "differences">, graph: Graph): string[][] {
  return Object.entries(differences).map(([result, { overcharged, undercharged, net, unit }]) => [
    withUnit(titleIn(graph, result), unit),
    ...[overcharged, undercharged, net].map(figure),
  ]);
}

const headOfSums = (): string[] => [t("result"), t("overcharged"), t("undercharged"), t("net")];

/** An audit's differences over all its rows. Rates do not add, so an audit of one has none. */
export function Differences({ summary, graph }: Props): ReactNode {
  const rows = cellsOf(summary, graph).map((cells) => [t("allRows"), ...cells]);
  return (
    rows.length > 0 && (
      <Table
        label={t("sums")}
        head={[t("rows"), ...headOfSums()]}
        rows={rows}
        isFigure={(column) => column > 1}
      />
    )
  );
}

/** The same by group. A group whose rows failed has no difference either, so each says how many did. */
export function DifferencesByGroup({ summary, graph }: Props): ReactElement {
  const { groups, heading, titleOf, controls } = useGroups(summary, graph);
  const hasSums = cellsOf(summary, graph).length > 0;
  const rows = groups.flatMap((group) => {
    const counts = [group.rows, group.differing ?? 0, group.failed].map(figure);
    const sums = hasSums ? cellsOf(group, graph) : [[]];
    return sums.map((cells) => [titleOf(group), ...cells, ...counts]);
  });
  const title = t("totalsBy", { heading });
  return (
    <>
      <h3>{title}</h3>
      <Table
        key={rows[0]?.[0]}
        className="tall"
        label={title}
        head={[heading, ...(hasSums ? headOfSums() : []), t("rows"), t("differing"), t("failed")]}
        rows={rows}
        isFigure={(column) => column > Number(hasSums)}
      />
      {controls}
    </>
  );
}
