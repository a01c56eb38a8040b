import { Decimal, PLAIN } from "@vigencia/dsl";
import { formatValue } from "@vigencia/report";
import type { ExampleImpact, Figures, Impact } from "@vigencia/server";
import type { ReactElement, ReactNode } from "react";
import { sayWritten } from "../../calculate/value.js";
import { titleIn } from "../../calculate/wanted.js";
import { Chip, Worded } from "../../parts/notices/notices.js";
import { Table } from "../../parts/controls/table.js";
import { messageOf } from "../../parts/notices/saying.js";
import { language } from "../../state/language.js";
import { useGraph } from "../../state/rules.js";
import { currentVoice, voiceOf } from "../../state/voice.js";
import { t } from "../messages.js";
import { ExampleButtons } from "./list.js";
import { nameOf, useSavedExamples } from "./saved.js";

/** An error's words list the resolutions that exist, so only its kind is compared. */
const gistOf = (figures: Figures | undefined): string =>
  JSON.stringify(
    figures && ("errors" in figures ? figures.errors.map(({ code }) => code) : figures.results),
  );
const isChanged = ({ before, after, changedOn = [] }: ExampleImpact): boolean =>
  changedOn.length > 0 || gistOf(before) !== gistOf(after);
const fails = ({ passed, extended }: ExampleImpact): boolean => passed === false && !extended;
export const isBroken = (example: ExampleImpact): boolean =>
  fails(example) && example.passedBefore !== false;

function Verdict({ passed, extended }: Pick<ExampleImpact, "passed" | "extended">): ReactNode {
  if (passed === undefined) return null;
  if (passed) return <Chip tone="good">{t("passes")}</Chip>;
  return extended ? (
    <Chip tone="caution">{t("differs")}</Chip>
  ) : (
    <Chip tone="fault">{t("fails")}</Chip>
  );
}

function Shown({ figures, other }: { figures?: Figures; other?: Figures }): ReactNode {
  const graph = useGraph();
  const voice = voiceOf(graph);
  if (!figures) return "—";
  if ("errors" in figures)
    return (
      <span className="soft">
        <Worded text={figures.errors[0] ? messageOf(figures.errors[0], voice) : ""} />
      </span>
    );
  return Object.entries(figures.results).map(([name, { value, unit }]) => {
    const numeric =
      typeof value === "string" &&
      /^-?\d+(\.\d+)?$/.test(value) &&
      graph.names.get(name)?.type.kind !== "text";
    const text = numeric
      ? formatValue(new Decimal(value), { ...PLAIN, percent: unit === "%" }, language.get())
      : typeof value === "boolean"
        ? formatValue(value, PLAIN, language.get())
        : typeof value === "string"
          ? sayWritten(value, graph.names.get(name)?.type)
          : JSON.stringify(value);
    const Figure =
      other &&
      "results" in other &&
      JSON.stringify(other.results[name]?.value) !== JSON.stringify(value)
        ? "mark"
        : "span";
    return (
      <p key={name} className="row fill">
        <span className="soft">{titleIn(graph, name)}</span>{" "}
        <Figure className={numeric ? "figure" : undefined}>
          {text} {unit && unit !== "%" && voice.unit({ ...PLAIN, unit })}
        </Figure>
      </p>
    );
  });
}

function ExampleTable({
  label,
  examples,
}: {
  label: string;
  examples: readonly ExampleImpact[];
}): ReactElement {
  const saved = useSavedExamples();
  const buttonsFor = (file: string, name = ""): ReactNode => {
    const namesakes = saved.filter((each) => each.file === file && nameOf(each) === name);
    return (
      namesakes.length === 1 && namesakes.map((each) => <ExampleButtons key={file} of={each} />)
    );
  };
  return (
    <Table
      className="tall examples"
      label={label}
      head={[t("example"), t("before"), t("after"), t("test")]}
      rows={examples.map(({ name, at, on, before, after, changedOn = [], misses, ...verdict }) => [
        <>
          {name ?? at.file}
          <p className="small soft">{[on, at.file].filter(Boolean).join(" · ")}</p>
          {changedOn.length > 0 && (
            <p className="small">
              {t("monthsChanged", { count: changedOn.length, first: changedOn[0]!.slice(0, 7) })}
            </p>
          )}
          {misses.map((miss) => (
            <p key={miss} className={verdict.extended ? "small soft" : "small fault-text"}>
              <Worded text={currentVoice().say(miss)} />
            </p>
          ))}
          {buttonsFor(at.file, name)}
        </>,
        <Shown figures={before} />,
        <Shown figures={after} other={before} />,
        <Verdict {...verdict} />,
      ])}
    />
  );
}

/** Every example and shipped case, before and after. Those that fail or change come first. */
export function Examples({ impact: { examples } }: { impact: Impact }): ReactElement {
  const count = (test: (example: ExampleImpact) => boolean): number => examples.filter(test).length;
  const notable = examples.filter((example) => example.passed === false || isChanged(example));
  const rest = examples.filter((example) => !notable.includes(example));
  const failing = count(fails);
  const differing = count(({ passed }) => passed === false) - failing;
  return (
    <>
      <p className="row close" role="status">
        <Chip tone="good">{t("passing", { count: count(({ passed }) => passed === true) })}</Chip>{" "}
        <Chip tone={failing > 0 ? "fault" : undefined}>{t("failing", { count: failing })}</Chip>{" "}
        <Chip tone={count(isChanged) > 0 ? "caution" : undefined}>
          {t("changing", { count: count(isChanged) })}
        </Chip>{" "}
        {differing > 0 && <Chip tone="caution">{t("differing", { count: differing })}</Chip>}
      </p>
      {differing > 0 && <p className="hint">{t("differingHint")}</p>}
      {notable.length > 0 && <ExampleTable label={t("notable")} examples={notable} />}
      {rest.length > 0 && (
        <details>
          <summary>{t("unchanged", { count: rest.length })}</summary>
          <ExampleTable label={t("unchanged", { count: rest.length })} examples={rest} />
        </details>
      )}
    </>
  );
}
