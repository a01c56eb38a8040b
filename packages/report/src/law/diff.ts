import { describePeriod, formatDay } from "@vigencia/dsl";
import type { LawChange, LawDiff } from "@vigencia/runtime";
import { type Block, type Line, type Page, paragraph, strong } from "../document/blocks.js";
import { type Reader, Voice } from "../format/voice.js";
import { phrase as shared } from "../messages.js";
import type { Style } from "../text/style.js";
import { dayInWords } from "./dates.js";
import { phrase } from "./messages.js";
import { tableBlocks } from "./table-contrast.js";
import { type Contrast, contrastsOf, differs, paired } from "./terms.js";
import {
  factsBlock,
  marksOf,
  nameLine,
  reconstructedBlocks,
  section,
  unabridged,
  viewTexts,
  warningBlock,
} from "./wording.js";

const KINDS = ["changed", "added", "ended"] as const;
const MOST_NAMED = 6;

/** Says what the page and the terminal both say of a comparison. */
class DiffWording {
  readonly voices: readonly [Voice, Voice];

  constructor(
    private readonly diff: LawDiff,
    private readonly reader: Reader,
  ) {
    const voiceOf = (side: "before" | "after"): Voice =>
      unabridged(new Voice(diff[side].facts.graph, reader));
    this.voices = [voiceOf("before"), voiceOf("after")];
  }

  voiceOf(name: string): Voice {
    return this.voices.findLast(({ graph }) => graph.names.has(name))!;
  }

  titles(names: readonly string[]): string {
    return names.map((name) => this.voiceOf(name).title(name)).join("; ");
  }

  /** Which two laws they are. */
  sides(): Contrast[] {
    const [before, after] = [this.diff.before, this.diff.after].map(({ facts, day }, side) => [
      [shared("doc.effective")[this.reader.language], formatDay(day)],
      ...viewTexts(facts, this.voices[side]!),
    ]);
    return before!.map(([term, text], at) => ({
      term: term!,
      before: text,
      after: after![at]![1],
    }));
  }

  counts(): string {
    const { changes } = this.diff;
    const count = (kind: string): number => changes.filter((each) => each.kind === kind).length;
    const counts = { changed: count("changed"), added: count("added"), ended: count("ended") };
    return (changes.length > 0 ? phrase("counts", counts) : phrase("noChange"))[
      this.reader.language
    ];
  }

  /** Until when a change is one, and what it affects. */
  reach(change: LawChange): [term: string, text: string][] {
    const { language } = this.reader;
    const terms: [string, string][] = [
      [
        phrase("lastDay")[language],
        change.until === undefined ? "" : dayInWords(change.until, language),
      ],
      [phrase("affects")[language], this.affected(change)],
    ];
    return terms.filter(([, text]) => text);
  }

  /** The rulebook's results come first. */
  private affected({ affects }: LawChange): string {
    const results = this.voices
      .flatMap(({ graph }) => graph.get)
      .filter((name) => affects.includes(name));
    const all = [...new Set([...results, ...affects])];
    const count = all.length - MOST_NAMED;
    return count > 1
      ? phrase("andMore", { names: this.titles(all.slice(0, MOST_NAMED)), count })[
          this.reader.language
        ]
      : this.titles(all);
  }

  dated(): string[] {
    const { dated } = this.diff;
    return dated.length > 0
      ? [phrase("dated", { names: this.titles(dated) })[this.reader.language]]
      : [];
  }

  /** The names that differ on other days, by those days. */
  otherDays(): [periods: string, names: string][] {
    const groups = new Map<string, string[]>();
    for (const { name, periods } of this.diff.otherDays) {
      const when = periods.map((period) => describePeriod(period)[this.reader.language]).join("; ");
      groups.set(when, [...(groups.get(when) ?? []), name]);
    }
    return [...groups].map(([when, names]) => [when, this.titles(names)]);
  }
}

function sideBySide(contrasts: readonly Contrast[], { language }: Reader): Block {
  const isTwoSided = contrasts.some(({ before, after }) => before && after);
  const cell = (text: string | undefined, isMarked: boolean): Line => [
    text && isMarked ? strong(text) : (text ?? "—"),
  ];
  return {
    kind: "table",
    head: ["", shared("before")[language], shared("after")[language]],
    rows: contrasts.map((each) => {
      const marked = isTwoSided && differs(each);
      return { marked, cells: [[each.term], cell(each.before, marked), cell(each.after, marked)] };
    }),
    shares: isTwoSided ? [22, 39, 39] : contrasts[0]?.before ? [22, 67, 11] : [22, 11, 67],
  };
}

/** The definitions that begin or end come first, and those that stay just as they were are left out. */
function contrastBlocks(change: LawChange, voices: readonly [Voice, Voice]): Block[] {
  const all = paired(change).map((pair) => ({ pair, contrasts: contrastsOf(pair, voices) }));
  const telling = all.filter(({ contrasts }) => contrasts.some(differs));
  return (telling.length > 0 ? telling : all)
    .sort((a, b) => a.pair.filter(Boolean).length - b.pair.filter(Boolean).length)
    .flatMap(({ pair, contrasts }) => {
      const rest = contrasts.filter(({ part }) => part !== "row");
      return [sideBySide(rest, voices[1]), ...tableBlocks(pair, voices)];
    });
}

/** What changed in the law, before and after, side by side. */
export function diffPage(diff: LawDiff, reader: Reader, heading = phrase("diff")): Page {
  const { language } = reader;
  const words = new DiffWording(diff, reader);
  const cardOf = (change: LawChange): Block => {
    const voice = words.voiceOf(change.name);
    const { basis, document } = (change.after[0] ?? change.before[0]!).candidate;
    return {
      kind: "card",
      blocks: [
        {
          kind: "heading",
          level: 3,
          line: [...nameLine(change.name, voice), ...marksOf(basis, document, voice)],
        },
        ...contrastBlocks(change, words.voices),
        ...factsBlock(words.reach(change).map(([term, text]) => [term, [text]])),
      ],
    };
  };
  const candidates = diff.changes
    .flatMap(({ before, after }) => [...before, ...after])
    .map(({ candidate }) => candidate);
  const ids = [
    ...new Set(candidates.flatMap(({ document }) => (document.proposal ? document.id : []))),
  ].join(", ");
  const rows = words.otherDays().map((cells) => ({ cells: cells.map((text) => [text]) }));
  const head = [shared("doc.period")[language], shared("doc.name")[language]];
  const sides = words.sides();
  const title = heading[language];
  return {
    title: `${words.voices[1].rulebook()}. ${title}`,
    language,
    blocks: [
      { kind: "heading", level: 1, line: [title] },
      ...(ids ? [warningBlock(phrase("proposalsWithin", { ids })[language])] : []),
      ...reconstructedBlocks(candidates, words.voices[1]),
      ...(sides.some(differs)
        ? [sideBySide(sides, reader)]
        : factsBlock(sides.map(({ term, after = "" }) => [term, [after]]))),
      ...[words.counts(), ...words.dated()].map((text) => paragraph(text)),
      ...KINDS.flatMap((kind) =>
        section(
          phrase(`all.${kind}`)[language],
          diff.changes.filter((each) => each.kind === kind).map(cardOf),
        ),
      ),
      ...section(
        phrase("otherDays")[language],
        rows.length > 0
          ? [
              paragraph(phrase("otherDaysMean")[language]),
              { kind: "table", head, rows, shares: [35, 65] },
            ]
          : [],
      ),
    ],
  };
}

/** A page for each of the days on which two laws begin to differ. */
export function diffPages(diffs: readonly LawDiff[], reader: Reader): Page[] {
  return diffs.map((diff) => {
    const day = dayInWords(diff.after.day, reader.language);
    return diffPage(diff, reader, diff.changes.length > 0 ? phrase("diffOn", { day }) : undefined);
  });
}

/** The same for a terminal: `-` is before, and `+` after. */
export function diffText(diff: LawDiff, style: Style): string {
  const { language, bold, dim, red, green } = style;
  const words = new DiffWording(diff, style);
  const linesOf = ({ term, before, after }: Contrast): string[] =>
    before === after
      ? [dim(`    ${term}: ${before}`)]
      : [
          ...(before ? [red(`  - ${term}: ${before}`)] : []),
          ...(after ? [green(`  + ${term}: ${after}`)] : []),
        ];
  const changes = KINDS.flatMap((kind) => diff.changes.filter((each) => each.kind === kind)).map(
    (change) => {
      return [
        `${bold(words.voiceOf(change.name).heading(change.name))}  [${phrase(change.kind)[language]}]`,
        ...paired(change)
          .flatMap((pair) => contrastsOf(pair, words.voices))
          .flatMap(linesOf),
        ...words.reach(change).map(([term, text]) => `    ${term}: ${text}`),
      ];
    },
  );
  const others = words.otherDays().map(([when, names]) => `  ${when}: ${names}`);
  return [
    [bold(phrase("diff")[language]), ...words.sides().flatMap(linesOf)],
    ...changes,
    [words.counts(), ...words.dated()],
    ...(others.length > 0
      ? [[bold(phrase("otherDays")[language]), phrase("otherDaysMean")[language], ...others]]
      : []),
  ]
    .map((lines) => lines.join("\n"))
    .join("\n\n");
}
