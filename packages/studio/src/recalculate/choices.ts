// What the user has said of a file, and its keeping for the next file that has the same headings.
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

export const savedLayout = (owner: string, headings: readonly string[]): Layout | undefined =>
  savedLayouts(owner).find((each) => areSameHeadings(each.headings, headings));

const layoutsBut = (owner: string, headings: readonly string[]): Layout[] =>
  savedLayouts(owner).filter((each) => !areSameHeadings(each.headings, headings));

/** The option and the causes are those of one comparison, and say nothing of a file. */
export function saveLayout(owner: string, { headings, sheet, choices }: Layout): void {
  const ofFile = { ...choices, option: undefined, causes: undefined };
  if (!isAnyChosen(ofFile) && sheet === "") return;
  const layouts = [{ headings, sheet, choices: ofFile }, ...layoutsBut(owner, headings)];
  remember(`layouts.${owner}`, layouts.slice(0, MOST_LAYOUTS));
}

export function forgetLayout(owner: string, headings: readonly string[]): void {
  remember(`layouts.${owner}`, layoutsBut(owner, headings));
}
