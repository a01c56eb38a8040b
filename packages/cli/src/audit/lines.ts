// What the verifications of a case and of a batch both print.
import { type Diagnostic, formatPosition, inLanguage, joinLabels, type Label } from "@vigencia/dsl";
import type { SealCheck, Verification } from "@vigencia/files";
import type { Style } from "@vigencia/report";
import { phrase } from "./messages.js";

export type Line = Label | string;

const SHOWN = 10;

export const indent = (line: Line): Label => joinLabels(["  ", line], "");

export function firstFew(lines: readonly Line[]): Line[] {
  const more = lines.length - SHOWN;
  return [
    ...lines.slice(0, SHOWN),
    ...(more > 0 ? [phrase("rules.more", { count: more })] : []),
  ].map(indent);
}

export function errorLines(errors: readonly Diagnostic[]): Line[] {
  return firstFew(
    errors.map(
      ({ code, message, file, ...place }) =>
        `${file ? `${formatPosition({ file, ...place })}: ` : ""}${code}: ${message}`,
    ),
  );
}

export function section(title: Label, lines: readonly Line[]): Line[] {
  return lines.length === 0 ? [] : ["", title, ...lines];
}

export function remarkLines(remarks: readonly Diagnostic[]): Line[] {
  return remarks.map(({ code, message, cite }) =>
    indent(`${code}: ${message}${cite ? ` (${cite})` : ""}`),
  );
}

/** `replay` says what came of computing it again. */
export function checkLines({ hash, signature }: SealCheck, replay: readonly Line[]): Line[] {
  return [
    phrase(hash.matches ? "hash.same" : "hash.other", { hash: hash.computed }),
    ...replay,
    phrase(`signature.${signature.status}`, { fingerprint: signature.fingerprint ?? "" }),
  ].map(indent);
}

/** Goes just under the verdict, since a draft's record verifies like any other. */
export function draftLines({ draft }: SealCheck, style: Style): Line[] {
  return draft ? [style.yellow(phrase("draft")[style.language])] : [];
}

export function verdictLine(verified: boolean, path: string, style: Style): Line {
  return (verified ? style.green : style.red)(
    phrase(verified ? "verifies" : "doesNotVerify", { path })[style.language],
  );
}

/** The options, findings, warnings and assumptions, and whether the rules are the bundled ones. */
export function closingLines({
  rulebook,
  bundled,
  extends: bases,
  options = {},
  findings = [],
  warnings = [],
  assumptions = [],
}: SealCheck &
  Partial<Pick<Verification, "options" | "findings" | "warnings" | "assumptions">>): Line[] {
  const extended = bases?.join(", ");
  const changed = bundled?.changed_files ?? [];
  return [
    ...section(
      phrase("options"),
      Object.entries(options).map(([option, day]) =>
        indent(day === true ? option : phrase("chosenOn", { option, day })),
      ),
    ),
    ...section(phrase("findings"), remarkLines(findings)),
    ...section(phrase("warnings"), remarkLines(warnings)),
    ...section(
      phrase("assumptions"),
      assumptions.map(({ setting, message }) => indent(`${message} (${setting})`)),
    ),
    ...(changed.length > 0
      ? [
          "",
          phrase(extended ? "notBundledBase" : "notBundled", {
            rulebook: extended ?? rulebook,
            files: changed.join(", "),
          }),
        ]
      : []),
  ];
}

export const textOf = (lines: readonly Line[], { language }: Style): string =>
  lines.map((line) => inLanguage(line, language)).join("\n");
