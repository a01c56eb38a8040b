import { type Day, Edition, formatDay, type Graph, toTree } from "@vigencia/dsl";
import { diffPage, type Page } from "@vigencia/report";
import { diffOfLaw, type LawDiff, lawViewOf } from "@vigencia/runtime";
import { type ReactElement, type ReactNode, useMemo } from "react";
import { tried } from "../parts/browser/hooks.js";
import { today } from "../parts/browser/today.js";
import { Facts, Table } from "../parts/controls/table.js";
import { Diagnostics } from "../parts/notices/notices.js";
import type { DraftFile } from "../state/draft.js";
import { currentReader } from "../state/voice.js";
import { changedIn } from "./changed.js";
import { t } from "./messages.js";

type Block = Page["blocks"][number];
type Line = Extract<Block, { kind: "paragraph" }>["line"];

interface Props {
  before: Graph;
  after: Graph;
  files: readonly DraftFile[];
}

/** Earlier than any law, so that a comparison on it lists all the periods that differ. */
const LONG_AGO = "1900-01-01";
const MOST_DAYS = 12;

/** The two laws on each day from which they differ. A repeal changes no definition, and is found all the same. */
function diffsOf({ before, after, files }: Props): { diffs: LawDiff[]; more: number } {
  const diffOn = (on: string): LawDiff =>
    diffOfLaw(lawViewOf(before, toTree({ on })), lawViewOf(after, toTree({ on })));
  const { changes, otherDays } = diffOn(LONG_AGO);
  const names = files.map(({ name }) => name);
  const starts: Day[] = [
    ...otherDays.flatMap(({ periods }) => periods.map(({ from }) => from)),
    ...changedIn(new Edition(before.documents), new Edition(after.documents), names).map(
      ({ day }) => day,
    ),
  ];
  const days = new Set(starts.filter(Number.isFinite).map((day) => formatDay(day)));
  if (changes.length > 0) days.add(today());
  return { diffs: [...days].sort().slice(0, MOST_DAYS).map(diffOn), more: days.size - MOST_DAYS };
}

function textOf(line: Line): ReactNode {
  return line.map((part, index) => {
    if (typeof part === "string") return part;
    if (part.kind === "symbol" && !currentReader().names) return null;
    return part.kind === "strong" ? (
      <b key={index}>{part.text}</b>
    ) : (
      <span key={index} className="soft">
        {part.text}
      </span>
    );
  });
}

/** A comparison's card has a heading, tables and facts. */
function Part({ block }: { block: Block }): ReactNode {
  if (block.kind === "heading") return <h4>{textOf(block.line)}</h4>;
  if (block.kind === "facts")
    return <Facts of={block.facts.map(([term, line]) => [term, textOf(line)])} />;
  return (
    block.kind === "table" && (
      <Table
        className="contrast"
        label={t("inWords")}
        head={block.head ?? []}
        rows={block.rows.map(({ cells }) => cells.map(textOf))}
      />
    )
  );
}

/** Each rule that a draft adds, changes or ends, before and after. */
export function InWords(props: Props): ReactElement {
  const { value, errors } = useMemo(() => tried(() => diffsOf(props)), [props.before, props.after]);
  const seen = new Set<string>();
  const isNew = (card: Block): boolean => seen.size < seen.add(JSON.stringify(card)).size;
  const days = (value?.diffs ?? []).flatMap((diff) => {
    const cards = diffPage(diff, currentReader()).blocks.flatMap((block) =>
      block.kind === "card" && isNew(block) ? [block.blocks] : [],
    );
    return cards.length > 0 ? [{ day: formatDay(diff.after.day), cards }] : [];
  });
  return (
    <>
      <h2>{t("inWords")}</h2>
      <Diagnostics of={errors} />
      {value && days.length === 0 && <p className="card soft">{t("sameLaw")}</p>}
      {days.map(({ day, cards }) => (
        <section key={day} className="card stack tight">
          <h3>{t("lawOn", { day })}</h3>
          {cards.flat().map((block, index) => (
            <Part key={index} block={block} />
          ))}
        </section>
      ))}
      {value && value.more > 0 && (
        <p className="caution-text">{t("moreDays", { count: value.more })}</p>
      )}
    </>
  );
}
