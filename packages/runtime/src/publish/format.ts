import type { Language } from "@vigencia/dsl";
import type { RecordedCase } from "../record/format.js";

/** One thing that a visitor fills in. */
export interface Ask {
  readonly name: string;
  /** Whether it may be left blank, since the rulebook says what then holds. */
  readonly optional: boolean;
  /** The only answers, each as a case would write it. */
  readonly choices?: readonly string[];
}

/** All that a calculator computes from. Whatever is here is public. */
export interface Calculator {
  /** The text of each rule file, by name. */
  readonly rules: Readonly<Record<string, string>>;
  readonly case: RecordedCase;
  readonly asks: readonly Ask[];
  readonly strict: boolean;
}

/** What a site's first page hands to its script. */
export interface SiteData extends Calculator {
  readonly language: Language;
  /** The case's date or period, in words. */
  readonly period: string;
  /** The file of each resolution's page, by its id. */
  readonly pages: Readonly<Record<string, string>>;
}

/** The id of an article's heading in its resolution's page. */
export const anchorOf = (cite: string): string =>
  `art-${encodeURIComponent(cite.trim().toLowerCase().replace(/\s+/g, "_")).replaceAll("%", "-")}`;
