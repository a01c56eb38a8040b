import { type Graph, looseText } from "@vigencia/dsl";
import { groupsByAmount, isListedByAmount, SummaryWording } from "@vigencia/report";
import type { AnySummary } from "@vigencia/runtime";
import { type ReactNode, useMemo, useState } from "react";
import { Input, Select } from "../parts/controls/fields.js";
import { language } from "../state/language.js";
import { showsNames } from "../state/voice.js";
import { figure } from "./figure.js";
import { t } from "./messages.js";

const PAGE = 50;

type Group = NonNullable<AnySummary["groups"]>[number];

interface Shown {
  /** One page of them. */
  readonly groups: readonly Group[];
  /** What they are groups of, and which one each is. */
  readonly heading: string;
  readonly titleOf: (group: Group) => string;
  /** Sort them, find one and turn the pages. */
  readonly controls: ReactNode;
}

/** A summary's groups, a page at a time. */
export function useGroups(summary: AnySummary, graph: Graph): Shown {
  const { groups: all = [], read } = summary;
  const [byAmount, setByAmount] = useState(() => isListedByAmount(summary));
  const [sought, setSought] = useState("");
  const [first, setFirst] = useState(0);
  const words = new SummaryWording(language.get(), showsNames.get() ? [] : [graph], read);
  const heading = Object.keys(all[0]?.by ?? {})
    .map((key) => words.name(key))
    .join(" · ");
  const titleOf = ({ by }: Group): string =>
    Object.entries(by)
      .map(([key, text]) => words.value(key, text))
      .join(" · ");
  const sorted = useMemo(() => (byAmount ? groupsByAmount(all) : all), [summary, byAmount]);
  const found = useMemo(() => {
    const text = looseText(sought);
    return text ? sorted.filter((group) => looseText(titleOf(group)).includes(text)) : sorted;
  }, [sorted, sought]);
  const groups = found.slice(first, first + PAGE);
  const range = {
    first: figure(first + 1),
    last: figure(first + groups.length),
    count: figure(found.length),
  };
  const pages = (
    <>
      <Input
        label={t("findGroup", { heading })}
        value={sought}
        onChange={(text) => {
          setSought(text);
          setFirst(0);
        }}
      />
      <div className="row pages">
        <button type="button" disabled={first === 0} onClick={() => setFirst(first - PAGE)}>
          {t("previous")}
        </button>
        <span role="status">{found.length > 0 ? t("range", range) : t("noneFound")}</span>
        <button
          type="button"
          disabled={first + PAGE >= found.length}
          onClick={() => setFirst(first + PAGE)}
        >
          {t("next")}
        </button>
      </div>
    </>
  );
  const controls = all.length > 1 && (
    <div className="row bottom">
      <Select
        label={t("sortBy")}
        value={byAmount ? "amount" : "key"}
        choices={[
          ["amount", t("byAmount")],
          ["key", heading],
        ]}
        onChange={(order) => {
          setByAmount(order === "amount");
          setFirst(0);
        }}
      />
      {all.length > PAGE && pages}
    </div>
  );
  return { groups, heading, titleOf, controls };
}
