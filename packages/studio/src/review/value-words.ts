// A value of a rule file or a case, and the place where it stands, in the reader's words.
import {
  BASES,
  child,
  describePeriod,
  entriesOf,
  itemsOf,
  labelAt,
  parsePeriod,
  PLAIN,
  RULEBOOK_FILE,
  scalarAt,
  scalarsOf,
  toPlain,
  type Tree,
} from "@vigencia/dsl";
import { formatBasis } from "@vigencia/report";
import { sayWritten } from "../calculate/value.js";
import { en as editWords } from "../edit/messages.en.js";
import { t as editor } from "../edit/messages.js";
import { showKey, showValue, type Wording } from "../edit/table/cells.js";
import { keyOf } from "../edit/table/keys.js";
import { say } from "../state/language.js";
import { draftVoice } from "../state/voice.js";
import type { Step } from "./carry/merge.js";
import { withPercentSign } from "./examples/expected.js";
import { en } from "./messages.en.js";
import { t } from "./messages.js";

type Path = readonly Step[];

const FORMULAS = new Set(
  "formula when then otherwise value applies must default min max within up_to below of by".split(
    " ",
  ),
);
const LABELS = new Set(["label", "title", "name", "note", "cite", "message", "text"]);
/** The keys under which the keys are names of the rulebook. */
const OF_NAMES = new Set(["inputs", "rules", "expect", "across"]);
/** The keys that the next step speaks for. */
const SILENT = new Set("inputs rules values cases bands table rows then value".split(" "));

/** The editor's own word for a key or a choice, so that it is called here as it is in its form. */
function editorWord(...keys: string[]): string | undefined {
  const key = keys.find((each) => Object.hasOwn(editWords, each));
  return key && editor(key as "formula");
}

function wordFor(key: string): string {
  const own = `key.${key}`;
  if (Object.hasOwn(en, own)) return t(own as "key.valid");
  return editorWord(key, `body.${key}`) ?? key;
}

const keyAt = (path: Path, back: number): Step["key"] | undefined => path.at(-back)?.key;

function wordingAt(path: Path): Wording {
  const voice = draftVoice();
  return { voice, locals: voice.graph.names.get(String(path[1]?.key))?.params ?? [] };
}

/** The formulas that pick a table's row, and the cells that head its columns of values. */
function layoutOf(table: Tree | undefined): {
  by: string[];
  across?: string;
  heads: readonly Tree[];
} {
  const [across] = entriesOf(child(table, "across"));
  const by = scalarsOf(child(table, "by")).map(({ text }) => text);
  return { by, across: across?.key.text, heads: itemsOf(across?.value) };
}

function sayKeyCell(formula: string, cell: Tree | undefined, wording: Wording): string {
  const { voice } = wording;
  const title = voice.graph.names.has(formula) ? voice.title(formula) : showValue(formula, wording);
  return `${title}: ${cell ? showKey(toPlain(cell), keyOf(formula, wording), wording) : ""}`;
}

/** A step into a list: a case by its condition, a band by its limit, a row or a column by its keys. */
function sayItem(path: Path): string {
  const wording = wordingAt(path);
  const item = path.at(-1)?.tree;
  if (keyAt(path, 3) === "table" && keyAt(path, 2) === "rows") {
    const { by } = layoutOf(path.at(-3)?.tree);
    return by.map((formula, at) => sayKeyCell(formula, itemsOf(item)[at], wording)).join(", ");
  }
  if (keyAt(path, 4) === "table" && keyAt(path, 3) === "rows") {
    const { by, across, heads } = layoutOf(path.at(-4)?.tree);
    const column = Number(keyAt(path, 1));
    if (column < by.length) return showValue(by[column] ?? "", wording);
    return across === undefined ? "" : sayKeyCell(across, heads[column - by.length], wording);
  }
  for (const key of ["when", "up_to", "below", "must"]) {
    const formula = scalarAt(item, key)?.text;
    if (formula !== undefined) return `${wordFor(key)} ${showValue(formula, wording)}`;
  }
  if (keyAt(path, 3) === "bands") return t("lastBand");
  return say(labelAt(item, "name"));
}

function sayStep(path: Path): string {
  const voice = draftVoice();
  const key = String(keyAt(path, 1));
  const parent = path.at(-2);
  if (parent?.tree?.kind === "list") return sayItem(path);
  if (OF_NAMES.has(String(parent?.key)))
    return voice.graph.names.has(key)
      ? voice.title(key)
      : say(labelAt(path.at(-1)?.tree, "label")) || showValue(key, wordingAt(path));
  if (parent?.key === "options") return voice.option(key);
  if (["one_of", "columns", "params"].includes(String(parent?.key)))
    return say(labelAt(path.at(-1)?.tree, "label")) || key;
  const period = parsePeriod(key);
  if (period) return say(describePeriod(period));
  return SILENT.has(key) ? "" : wordFor(key);
}

/** A resolution by its number, or a file by its name. */
export const saySource = (id: string): string => (id.endsWith(RULEBOOK_FILE) ? t("settings") : id);

/** Where a value stands: "Highest subsidy · When Stratum = 1". */
export function sayPlace(path: Path): string {
  const steps = path.map((_, depth) => sayStep(path.slice(0, depth + 1)));
  return steps.filter(Boolean).join(" · ") || wordFor(String(keyAt(path, 1) ?? ""));
}

function sayScalar(text: string, path: Path): string {
  const wording = wordingAt(path);
  const { voice } = wording;
  const keys = path.map(({ key }) => key);
  const key = String(keys.findLast((each) => typeof each === "string" && !/^["[]/.test(each)));
  if (keyAt(path, 4) === "table" && keyAt(path, 3) === "rows") {
    const formula = layoutOf(path.at(-4)?.tree).by[Number(keyAt(path, 1))];
    return formula ? showKey(text, keyOf(formula, wording), wording) : showValue(text, wording);
  }
  const isOfCase = keys.includes("expect") || keys.includes("inputs", 1);
  const given = keys.map((each) => voice.graph.names.get(String(each))).findLast(Boolean);
  if (given && (isOfCase || (keys[0] === "inputs" && keys.length === 2)))
    return sayWritten(withPercentSign(text, given.type), given.type);
  if (FORMULAS.has(key) || keyAt(path, 2) === "values") return showValue(text, wording);
  if (key === "get") return voice.graph.names.has(text) ? voice.title(text) : text;
  if (key === "unit") return voice.unit({ ...PLAIN, unit: text }) || text;
  if (key === "option") return text === "none" ? editor("everyone") : voice.option(text);
  const basis = key === "basis" && BASES.find((each) => each === text);
  if (basis) return formatBasis(basis, voice.language);
  if (text === "true" || text === "false") return editor(text === "true" ? "yes" : "no");
  const isChoice = key === "apply" || key === "status";
  return editorWord(`${key}.${text}`, ...(isChoice ? [text] : [])) ?? text;
}

/** A value, with a line for each of its parts. */
export function sayValue(tree: Tree, path: Path): string[] {
  if (tree.kind === "scalar") return [sayScalar(tree.text, path)];
  const label = LABELS.has(String(keyAt(path, 1))) && child(tree, draftVoice().language);
  if (label) return sayValue(label, path);
  const here = [...path.slice(0, -1), { key: keyAt(path, 1) ?? "", tree }];
  const isRow = keyAt(path, 3) === "table" && keyAt(path, 2) === "rows";
  const named = isRow ? layoutOf(path.at(-3)?.tree).by.length : 0;
  // What names an item is already in its heading.
  const isHeading = (key: string): boolean =>
    path.at(-2)?.tree?.kind === "list" && ["when", "up_to", "below", "must", "name"].includes(key);
  const steps: Required<Step>[] =
    tree.kind === "list"
      ? tree.items.map((item, key) => ({ key, tree: item })).slice(named)
      : entriesOf(tree).flatMap(({ key, value }) =>
          isHeading(key.text) ? [] : [{ key: key.text, tree: value }],
        );
  const lines = steps.flatMap((step) => {
    const inner = [...here, step];
    const heading = sayStep(inner);
    const said = sayValue(step.tree, inner).join("; ");
    return heading ? [`${heading}: ${said}`] : sayValue(step.tree, inner);
  });
  return lines.length > 0 ? lines : [editor("yes")];
}
