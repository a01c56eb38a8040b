import type { ErrorObject } from "ajv";
import { joinLabels } from "../diagnostics/language.js";
import { phrase, problem } from "../diagnostics/messages.js";
import type { Problem } from "../diagnostics/problem.js";
import { closest, didYouMean, misspelt, suggest } from "../diagnostics/suggest.js";
import { entriesOf, type Entry, itemsOf, scalar, toPlain, type Tree } from "./tree.js";
import { validateCase, validateResolution, validateRulebook } from "./validators.generated.js";

const VALIDATORS = {
  rulebook: validateRulebook,
  resolution: validateResolution,
  case: validateCase,
};

const FORMULA_KEYS = [
  "formula",
  "when",
  "then",
  "otherwise",
  "must",
  "applies",
  "default",
  "of",
  "value",
];

/** Checks a tree against the JSON Schema of its kind of file. */
export function checkShape(tree: Tree, kind: keyof typeof VALIDATORS): Problem[] {
  const validate = VALIDATORS[kind];
  return validate(toPlain(tree))
    ? []
    : (validate.errors ?? []).flatMap((error) => describe(error, tree) ?? []);
}

function follow(root: Tree, pointer: string): Entry {
  let found: Entry = { key: scalar("", root.at), value: root };
  for (const part of pointer.split("/").slice(1)) {
    const { key, value } = found;
    const item = itemsOf(value)[Number(part)];
    if (value.kind === "map")
      found = value.entries.get(part.replaceAll("~1", "/").replaceAll("~0", "~")) ?? found;
    else if (item) found = { key: scalar(key.text, item.at), value: item };
  }
  return found;
}

function keysAllowed({ parentSchema }: ErrorObject): string[] {
  return Object.keys((parentSchema as { properties: object }).properties);
}

function describe(error: ErrorObject, root: Tree): Problem | undefined {
  const { key, value } = follow(root, error.instancePath);
  const owner = key.text ? `\`${key.text}\`` : phrase("thisFile");
  const params = error.params as {
    additionalProperty: string;
    missingProperty: string;
    allowedValues: unknown[];
    type: string | string[];
  };
  switch (error.keyword) {
    case "additionalProperties": {
      const allowed = keysAllowed(error);
      const name = params.additionalProperty;
      const at = value.kind === "map" ? value.entries.get(name)?.key.at : undefined;
      // Some keys are abbreviations, which are far from the whole word: `max` for `maximum`.
      const meant =
        closest(name, allowed) ?? allowed.find((each) => each.length > 2 && name.startsWith(each));
      return problem(
        "unknown-key.key",
        {
          key: name,
          suggestion: meant ? didYouMean(name, meant) : "",
          allowed: allowed.join(", "),
        },
        at,
      );
    }
    case "required": {
      const written = entriesOf(value).map((entry) => entry.key.text);
      if (misspelt(written, keysAllowed(error)).includes(params.missingProperty)) return undefined;
      return problem("missing-key.key", { owner, key: params.missingProperty }, key.at);
    }
    case "enum": {
      const allowed = params.allowedValues.filter((each) => typeof each === "string");
      const text = value.kind === "scalar" ? value.text : "…";
      return problem(
        "bad-value.choice",
        { owner, text, suggestion: suggest(text, allowed), allowed: allowed.join(", ") },
        value.at,
      );
    }
    case "type": {
      // `rules:` with nothing under it is an empty section.
      if (
        value.kind === "scalar" &&
        value.text === "" &&
        ["inputs", "rules", "options", "examples"].includes(key.text)
      )
        return undefined;
      if (value.kind === "list" && FORMULA_KEYS.includes(key.text))
        return problem("syntax.listFormula", { key: key.text }, value.at);
      const shapes = { object: "aMapping", array: "aList", string: "aScalar" } as const;
      const wanted = [params.type]
        .flat()
        .flatMap((type) => (type in shapes ? [phrase(shapes[type as keyof typeof shapes])] : []));
      const mistake =
        error.instancePath.split("/").length === 3 && error.instancePath.startsWith("/rules/")
          ? "type-mismatch.rule"
          : "type-mismatch.shape";
      return problem(mistake, { owner, wanted: joinLabels(wanted, " / ") }, value.at);
    }
    default:
      return undefined;
  }
}
