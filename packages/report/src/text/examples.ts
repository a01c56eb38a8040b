import { formatPosition, type Place, positionOf } from "@vigencia/dsl";
import { type Part, passed, type Tally, type Verdict } from "@vigencia/runtime";
import { phrase } from "../messages.js";
import { problemsText } from "./diagnostics.js";
import type { Style } from "./style.js";

const MOST_LISTED = 25;

const where = (at: Place | undefined): string =>
  at ? formatPosition({ ...positionOf(at), column: undefined }) : "";

export function verdictText(verdict: Verdict, style: Style): string {
  const { language, green, red, dim } = style;
  const title = verdict.name?.[language] ?? where(verdict.at);
  if (passed(verdict)) return `${green("✓")} ${title}`;
  const faults = [
    ...verdict.misses.map(({ message, at }) => `${message[language]}  ${dim(where(at))}`),
    problemsText(verdict.errors, "error", style),
  ];
  return (
    `${red("✗")} ${title}  ${dim(verdict.name ? where(verdict.at) : "")}`.trimEnd() +
    `\n${faults.filter(Boolean).join("\n")}`.replace(/\n(?=.)/g, "\n    ")
  );
}

export function coverageText(tally: Record<Part, Tally>, style: Style): string {
  const { language, dim } = style;
  const parts = (["rules", "branches", "checks"] as const).map((part) => ({
    part,
    ...tally[part],
  }));
  const counts = parts.map(
    ({ part, total, missed }) =>
      phrase(`covered.${part}`, { count: total - missed.length, total })[language],
  );
  const missed = parts.flatMap(({ part, missed: items }) =>
    items.map(
      ({ name, text, at }) =>
        `  ${phrase(`missed.${part}`, { name, text: text ?? "" })[language]}  ${dim(where(at))}`,
    ),
  );
  const more =
    missed.length > MOST_LISTED
      ? [`  ${phrase("moreProblems", { count: missed.length - MOST_LISTED })[language]}`]
      : [];
  return [
    phrase("exercised", { counts: counts.join(", ") })[language],
    ...missed.slice(0, MOST_LISTED),
    ...more,
  ].join("\n");
}
