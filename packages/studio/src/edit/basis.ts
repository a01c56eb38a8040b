// Whose word a drafted definition is: its author's, or an inference that she has only carried over.
import {
  type Basis,
  child,
  Edition,
  parseDay,
  readYaml,
  scalar,
  scalarAt,
  toPlain,
  type Tree,
} from "@vigencia/dsl";
import { rules } from "../state/rules.js";
import type { Path } from "../yaml/change.js";
import { editYaml } from "../yaml/edit.js";
import { draftedResolutions } from "./drafted.js";
import { copyToAmend } from "./resolutions.js";

const BODY_KEYS = ["formula", "values", "cases", "bands", "table", "default", "repealed"];
const INFERRED: Basis = "reconstructed";

const bodyOf = (definition: Tree | undefined): string =>
  JSON.stringify(
    BODY_KEYS.map((key) => child(definition, key)).map((part) => part && toPlain(part)),
  );

/**
 * The text of a file after a change at `path`. In a new resolution, a copy of an inferred formula stays
 * inferred only while it is that copy: once changed it is its author's text.
 */
export function withOwnBasis(file: string, path: Path, before: string, after: string): string {
  const [part = "", name = "", key = ""] = path.map(String);
  if (!BODY_KEYS.includes(key)) return after;
  const drafted = draftedResolutions().find((each) => each.file === file);
  const day = parseDay(drafted?.from ?? "");
  if (day === undefined) return after;
  const inferred = new Edition(rules.get().latest?.documents ?? [])
    .candidatesOf(name)
    .filter(({ basis, document }) => basis === INFERRED && document.id !== drafted?.id)
    .map((candidate) => bodyOf(copyToAmend(candidate, day)));
  if (inferred.length === 0) return after;
  const definitionIn = (text: string): Tree | undefined =>
    child(child(readYaml({ name: file, text }, []), part), name);
  const wasCopy = inferred.includes(bodyOf(definitionIn(before)));
  const isCopy = inferred.includes(bodyOf(definitionIn(after)));
  const basis = scalarAt(definitionIn(after), "basis")?.text;
  if (wasCopy && !isCopy && basis === INFERRED)
    return editYaml(after, [part, name, "basis"], { kind: "remove" });
  if (isCopy && !wasCopy && basis === undefined)
    return editYaml(after, [part, name, "basis"], { kind: "set", value: scalar(INFERRED) });
  return after;
}
