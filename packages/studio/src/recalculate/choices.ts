// What the user has said of a file, and its keeping for the next file of its kind.
import { looseText } from "@vigencia/dsl";
import { recall, remember } from "../state/storage.js";
import type { Use } from "./matching.js";

/** What one of a file's own codes stands for. An empty `value` is no value. */
export interface Translation {
  readonly name: string;
  readonly cell: string;
  readonly value: string;
}

/** Whatever is absent is as the headings and the case say. */
export interface Choices {
  readonly uses?: readonly (readonly [heading: string, use: Use])[];
  readonly translations?: readonly Translation[];
  /** No column that is only copied was meant to give anything. */
  readonly ignoreRest?: boolean;
  readonly locale?: string;
  /** As a case writes a number. */
  readonly tolerance?: string;
  readonly by?: string;
  /** The heading of the column that ties rows into accounts, or empty. */
  readonly account?: string;
  /** The end of each period that is not one of its days, or empty. */
  readonly exclude?: string;
  /** In a comparison, the heading of the column that says how many each row stands for, or empty. */
  readonly weight?: string;
  /** The option that a comparison chooses in its second run, or empty. */
  readonly option?: string;
  readonly causes?: boolean;
  /** The result that is added up where nothing is compared, or empty. */
  readonly sum?: string;
}

/** The choices for one kind of file. */
export interface Layout {
  readonly headings: readonly string[];
  readonly sheet: string;
  readonly choices: Choices;
}

/** For each rulebook. Those used longest ago make way. */
const MOST_LAYOUTS = 30;

const LEAST_LIKENESS = 0.8;

/** Choices go by heading, so the columns may come in another order. */
export function areSameHeadings(first: readonly string[], second: readonly string[]): boolean {
  const keyOf = (headings: readonly string[]): string =>
    JSON.stringify(headings.filter(Boolean).toSorted());
  return keyOf(first) === keyOf(second);
}

export const isAnyChosen = (choices: Choices): boolean =>
  Object.values(choices).some((choice) => choice !== undefined);

/** `owner` stands for the rulebook and its user. */
export const savedLayouts = (owner: string): Layout[] => recall(`layouts.${owner}`) ?? [];

/** The share of two files' headings that both have. */
function likeness(first: readonly string[], second: readonly string[]): number {
  const ofFirst = new Set(first.filter(Boolean).map(looseText));
  const ofSecond = new Set(second.filter(Boolean).map(looseText));
  const shared = [...ofFirst].filter((heading) => ofSecond.has(heading));
  return (2 * shared.length) / (ofFirst.size + ofSecond.size);
}

/** An export gains or loses a column from one month to the next, and is the same kind of file. */
export const areAlike = (first: readonly string[], second: readonly string[]): boolean =>
  likeness(first, second) >= LEAST_LIKENESS;

/** The choices of the layout that is most like a file, under that file's own headings. The first wins a tie. */
export function choicesFor(headings: readonly string[], layouts: readonly Layout[]): Choices {
  const [closest] = layouts
    .filter((each) => areAlike(each.headings, headings))
    .sort((a, b) => likeness(b.headings, headings) - likeness(a.headings, headings));
  if (!closest) return {};
  const { choices } = closest;
  const added = headings.filter((heading) => heading && !closest.headings.includes(heading));
  const present = (heading: string): string | undefined =>
    headings.includes(heading)
      ? heading
      : added.find((each) => looseText(each) === looseText(heading));
  return {
    ...choices,
    uses: choices.uses?.map(([heading, use]) => [present(heading) ?? heading, use]),
    by: choices.by && present(choices.by),
    account: choices.account && present(choices.account),
    weight: choices.weight && present(choices.weight),
    // Nobody has yet said of a new column that it gives nothing.
    ignoreRest: added.length === 0 ? choices.ignoreRest : undefined,
  };
}

/** The option and the causes are those of one comparison, and say nothing of a file. */
export function saveLayout(owner: string, { headings, sheet, choices }: Layout): void {
  const ofFile = { ...choices, option: undefined, causes: undefined };
  if (!isAnyChosen(ofFile) && sheet === "") return;
  const others = savedLayouts(owner).filter((each) => !areSameHeadings(each.headings, headings));
  const layouts = [{ headings, sheet, choices: ofFile }, ...others];
  remember(`layouts.${owner}`, layouts.slice(0, MOST_LAYOUTS));
}

export function forgetLayout(owner: string, headings: readonly string[]): void {
  const others = savedLayouts(owner).filter((each) => !areAlike(each.headings, headings));
  remember(`layouts.${owner}`, others);
}
