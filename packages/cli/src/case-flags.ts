import {
  child,
  entriesOf,
  type Entry,
  itemsOf,
  positionOf,
  fail,
  failIfAny,
  mapping,
  type Mapping,
  type Problem,
  readYaml,
  scalar,
  type Tree,
} from "@vigencia/dsl";
import {
  filesNamedBy,
  filesOf,
  findRulebook,
  type Folder,
  openRulebook,
  readCaseFile,
  rulebookOfCase,
  withFilesRead,
} from "@vigencia/files";
import type { Voice } from "@vigencia/report";
import { overlay } from "@vigencia/runtime";
import { problem } from "./messages.js";
import type { Terminal } from "./terminal.js";
import { refuseThousandsIn } from "./typed-figure.js";

/** The flags that are laid over a case. */
export interface CaseFlags {
  readonly rules?: string;
  readonly on?: string;
  readonly period?: string;
  readonly exclude?: string;
  readonly constant?: readonly string[];
  readonly assume?: readonly string[];
  readonly known?: string;
  readonly from?: string;
  readonly to?: string;
  readonly option?: readonly string[];
  readonly set?: readonly string[];
  readonly data?: readonly string[];
  readonly get?: readonly string[];
  readonly strict?: boolean;
}

/** Splits `NAME=VALUE`. An `=` within the name's quoted arguments is part of the name. */
export function splitAssignment(
  flag: string,
  text: string,
  fallback?: string,
): [name: string, value: string] {
  const [, name = text, value = fallback] = /^((?:"[^"]*"|[^="])+)=([^]*)$/.exec(text) ?? [];
  return value === undefined
    ? fail(problem("usage.assignment", { flag, text }))
    : [name.trim().normalize("NFC"), value.trim().normalize("NFC")];
}

function assignments(
  flag: string,
  texts: readonly string[] = [],
  read: (value: string, file: string) => Tree,
  fallback?: string,
): Entry[] {
  return texts.map((text) => {
    const [name, value] = splitAssignment(flag, text, fallback);
    return { key: scalar(name, { file: flag }), value: read(value, `${flag} ${name}`) };
  });
}

function readValue(text: string, file: string): Tree {
  if (!/^[[{]/.test(text)) return scalar(text, { file });
  const problems: Problem[] = [];
  const tree = readYaml({ name: file, text }, problems);
  failIfAny(problems);
  return tree!;
}

/** Splits at the commas that are outside brackets and quotes, so that `f(1, 2)` stays whole. */
function splitQuestions(text: string): string[] {
  const parts = [""];
  let depth = 0;
  for (const token of text.match(/"[^"]*"|[^]/g) ?? []) {
    depth += Number(token === "(" || token === "[") - Number(token === ")" || token === "]");
    if (token === "," && depth === 0) parts.push("");
    else parts[parts.length - 1] += token;
  }
  return parts.map((part) => part.trim().normalize("NFC")).filter(Boolean);
}

/** The flags as a case of their own. `prefix` is how they are spelt, as in `--vs-on`. */
export function caseOfFlags(flags: CaseFlags, prefix = "--"): Mapping {
  const entry = (key: string, value: Tree): Entry => ({ key: scalar(key), value });
  const dates = (["on", "period", "exclude", "known", "from", "to"] as const).flatMap((key) =>
    flags[key] === undefined ? [] : [entry(key, scalar(flags[key], { file: prefix + key }))],
  );
  const options = assignments(
    `${prefix}option`,
    flags.option,
    (value, file) => scalar(value, { file }),
    "true",
  );
  const inputs = [
    ...assignments(`${prefix}data`, flags.data, (path, file) =>
      mapping([entry("file", scalar(path, { file }))], { file }),
    ),
    ...assignments(`${prefix}set`, flags.set, readValue),
  ];
  const get = flags.get?.flatMap(splitQuestions).map((text) => scalar(text, { file: "--get" }));
  const lists = (["constant", "assume"] as const).flatMap((key) => {
    const items = flags[key]
      ?.flatMap(splitQuestions)
      .map((text) => scalar(text, { file: `--${key}` }));
    return items ? [entry(key, { kind: "list", items })] : [];
  });
  return mapping([
    ...dates,
    ...lists,
    entry("options", mapping(options)),
    entry("inputs", mapping(inputs)),
    ...(get ? [entry("get", { kind: "list", items: get })] : []),
  ]);
}

export interface OpenedCase {
  readonly folder: Folder;
  readonly voice: Voice;
  /** With its files read into it. */
  readonly tree: Mapping;
  /** As it was written, with its flags. */
  readonly written: Mapping;
  /** Its flags alone. */
  readonly flagged: Mapping;
  /** The paths of the case, its data and its rules, none of which may be written over. */
  readonly files: readonly string[];
}

/** Neither could win without the other being dropped in silence. */
function refuseBilled(flagged: Mapping, own: Mapping): void {
  const billed = itemsOf(child(own, "bills")).map((bill) => child(bill, "inputs"));
  for (const { key } of entriesOf(child(flagged, "inputs"))) {
    const given = billed.map((inputs) => child(inputs, key.text)).find(Boolean);
    const filling = { flag: positionOf(key.at!).file, name: key.text };
    if (given) fail(problem("usage.flagAndBill", filling, given.at));
  }
}

/** A case file, which may be left out, with the flags laid over it. */
export async function openCase(
  path: string | undefined,
  flags: CaseFlags,
  terminal: Terminal,
): Promise<OpenedCase> {
  if (flags.on !== undefined && (flags.from ?? flags.to) !== undefined)
    fail(problem("usage.onAndFrom", {}));
  const own = path === undefined ? mapping([]) : readCaseFile(path);
  const flagged = caseOfFlags(flags);
  refuseBilled(flagged, own);
  const written = overlay(own, flagged);
  const folder = openRulebook(
    flags.rules === undefined ? rulebookOfCase(written, path) : findRulebook(flags.rules),
  );
  const voice = terminal.speakOf(folder.graph);
  refuseThousandsIn(child(flagged, "inputs"), folder.graph, terminal.language);
  const files = [
    ...(path === undefined ? [] : [path]),
    ...[own, written].flatMap(filesNamedBy),
    ...filesOf(folder),
  ];
  return {
    folder,
    voice,
    written,
    flagged,
    files,
    tree: await withFilesRead(written, folder.graph),
  };
}
