import { formatDay, formatPeriod, groupsOf, type Label } from "@vigencia/dsl";
import {
  acrossPeriods,
  assumptionsOf,
  formatEffective,
  hasOwnPeriod,
  type Trace,
  type Working,
} from "@vigencia/runtime";
import { type Block, flag, type Line, type Page } from "../document/blocks.js";
import { historyChart } from "../document/chart.js";
import { SHORTENED } from "../format/figures.js";
import { formatCitation, formatDocument } from "../format/sources.js";
import { type Reader, Voice } from "../format/voice.js";
import { phrase } from "../messages.js";
import { formatAnswer, headingOf, labelOfQuestion } from "../text/results.js";
import { givenSections, spelledOut } from "./given.js";
import { factsBlock, remarksSections, resolutionsSection, section, termsOf } from "./preamble.js";
import { type Anchors, StepWriter } from "./steps.js";

/** A value of the case, or a default that reads nothing, is one thing on however many days it is read. */
const isStated = ({ kind, uses }: Working): boolean =>
  kind === "input" || kind === "given" || (kind === "default" && uses.length === 0);

function anchorsOf(steps: readonly Working[]): Anchors {
  const firsts = new Map<unknown, number>();
  const anchors = steps.map((working) => {
    const identity = isStated(working) ? (working.step.given ?? working.formula) : working;
    return `s${firsts.get(identity) ?? firsts.set(identity, working.id).get(identity)}`;
  });
  return ({ id }) => anchors[id]!;
}

function resultBlocks(
  { outcome, answers, steps }: Trace,
  anchorOf: Anchors,
  voice: Voice,
): Block[] {
  const results = outcome.answers.map((answer, index): Block => {
    const { expression } = answers[index]!;
    const step =
      expression.kind === "figure" && expression.step !== undefined
        ? steps[expression.step]
        : undefined;
    const { question } = answer;
    const label = voice.names ? labelOfQuestion(question, voice) : "";
    return {
      kind: "result",
      label: label ? `${label} (${question.text})` : voice.question(question),
      figure: `${formatAnswer(answer, voice)} ${voice.unit(question.type)}`.trimEnd(),
      to: step && anchorOf(step),
    };
  });
  const formulas = outcome.answers.flatMap(({ question }, index): Block[] => {
    const { expression } = answers[index]!;
    return expression.kind === "figure"
      ? []
      : [
          {
            kind: "paragraph",
            line: [`${voice.question(question)} = ${voice.formula(expression)}`],
          },
        ];
  });
  return [...results, ...formulas];
}

function historyTable({ outcomes, steps }: Trace, anchorOf: Anchors, voice: Voice): Block {
  const { language } = voice;
  const workings = new Map(steps.map((working) => [working.step, working]));
  const { answers } = outcomes[0]!;
  const rows = outcomes.map((outcome) => ({
    cells: [
      [formatEffective(outcome.on)],
      ...outcome.answers.map((answer): Line => {
        const [text, working] = [formatAnswer(answer, voice), workings.get(answer.root.uses[0]!)];
        return [working ? { kind: "link", text, to: anchorOf(working) } : text];
      }),
      [
        outcome.applied.map(formatDocument).join(", "),
        ...(outcome.findings.length > 0 ? [" ", flag(phrase("finding")[language])] : []),
      ],
    ],
  }));
  return {
    kind: "table",
    head: [
      phrase("doc.period")[language],
      ...answers.map(({ question }) => headingOf(question, voice)),
      phrase("doc.resolutions")[language],
    ],
    rows,
    figures: answers.map((_, index) => index + 1),
  };
}

function reconstructedSection(steps: readonly Working[], anchorOf: Anchors, voice: Voice): Block[] {
  const { language } = voice;
  const inferred = steps.filter(
    ({ formula, candidate, forCheck }) =>
      formula && !forCheck && candidate?.basis === "reconstructed",
  );
  const rows = groupsOf(inferred, ({ candidate }) => candidate!.definition).map((group) => {
    const working = group.at(-1)!;
    const { definition, document } = working.candidate!;
    const link = {
      kind: "link",
      text: voice.title(working.step.name),
      to: anchorOf(working),
    } as const;
    return {
      cells: [
        [link],
        [formatCitation(working.candidate!, language)],
        [(definition.note ?? document.note ?? working.label)?.[language] ?? ""],
      ],
    };
  });
  const head = (["name", "source", "note"] as const).map((key) => phrase(`doc.${key}`)[language]);
  return section(
    phrase("doc.reconstructed")[language],
    rows.length > 0
      ? [
          { kind: "paragraph", line: [phrase("doc.reconstructedMeans")[language]] },
          { kind: "table", head, rows },
        ]
      : [],
  );
}

/** The computed steps from the results down: each name where a reader first meets it, and its periods latest first. */
function readingOrder({ steps, outcomes }: Trace): Working[][] {
  const workings = new Map(steps.map((working) => [working.step, working]));
  const read = new Set(steps.flatMap(({ uses }) => uses));
  const roots = outcomes
    .toReversed()
    .flatMap(({ answers }) =>
      answers.flatMap(({ root }) => root.uses.flatMap((step) => workings.get(step) ?? [])),
    );
  const pending = [
    ...roots.filter(({ id }) => !read.has(id)),
    ...roots,
    ...steps.toReversed(),
  ].reverse();
  const met = new Set<Working>();
  for (let working = pending.pop(); working; working = pending.pop()) {
    if (met.has(working)) continue;
    met.add(working);
    for (const id of [...working.uses, ...working.tested].reverse())
      if (steps[id]!.day >= working.day || !steps[id]!.name.recurrent) pending.push(steps[id]!);
  }
  const byName = groupsOf(
    [...met].filter((working) => !isStated(working)),
    ({ step }) => step.name,
  );
  return byName.flatMap((group) =>
    groupsOf(
      group.sort((a, b) => b.day - a.day),
      ({ candidate }) => candidate,
    ).flatMap((under) => groupsOf(under, ({ formula }) => formula)),
  );
}

/** The audit report of a run or a history: what came out, what it rests on, and then every step. */
export function auditPage(trace: Trace, reader: Reader, name?: Label): Page {
  const { language } = reader;
  const { outcomes, outcome, steps } = trace;
  const facts = outcome.session.factsAt({ day: outcome.on.to, bill: outcome.on.bill });
  const voice = new Voice(facts.graph, reader);
  const history = outcomes.length > 1;
  const anchorOf = anchorsOf(steps);
  const writer = new StepWriter(trace, anchorOf, voice);
  const given = givenSections(steps.filter(isStated), anchorOf, voice);
  const used = new Set(outcomes.flatMap(({ documents }) => documents));
  const dates = history
    ? [outcomes[0]!, outcome].map(({ on }) => formatPeriod(on)).join("..")
    : [
        formatDay(outcome.on.to),
        ...(hasOwnPeriod(outcome.on)
          ? [phrase("forPeriod", { period: formatEffective(outcome.on) })[language]]
          : []),
      ].join(", ");
  const title =
    name?.[language] ??
    `${outcome.answers.map(({ question }) => voice.question(question)).join(", ")}, ${dates}`;
  const charts = history
    ? outcome.answers.flatMap((_, index) => historyChart(outcomes, index, voice) ?? [])
    : [];
  const blocks: Block[] = [
    { kind: "paragraph", tone: "muted", line: [phrase("doc.auditReport")[language]] },
    { kind: "heading", level: 1, line: [title] },
    ...(history
      ? [
          {
            kind: "paragraph",
            tone: "muted",
            line: [phrase("doc.lastPeriod", { period: formatEffective(outcome.on) })[language]],
          } as const,
        ]
      : []),
    ...resultBlocks(trace, anchorOf, voice),
    factsBlock(termsOf(facts, dates, voice)),
    ...charts.map((svg): Block => ({ kind: "drawing", svg })),
    ...resolutionsSection(
      facts.graph.documents.filter((document) => used.has(document)),
      language,
    ),
    ...remarksSections(
      acrossPeriods(outcomes, "findings"),
      acrossPeriods(outcomes, "warnings").filter(({ code: kind }) => kind !== "reconstructed"),
      assumptionsOf(outcomes),
      voice,
    ),
    ...reconstructedSection(steps, anchorOf, voice),
    ...given.summary,
    ...section(
      phrase("doc.history")[language],
      history ? [historyTable(trace, anchorOf, voice)] : [],
    ),
    ...section(
      phrase("doc.steps")[language],
      readingOrder(trace).flatMap((group) =>
        writer.write(group, (working) => spelledOut(working, voice)),
      ),
    ),
    ...given.appendix,
    {
      kind: "paragraph",
      tone: "muted",
      line: [phrase("doc.shortened", { mark: SHORTENED })[language]],
    },
  ];
  return { title, language, blocks };
}
