import { type Label, labelOf } from "../diagnostics/language.js";
import { phrase } from "../diagnostics/messages.js";
import type { Type } from "../values/type.js";

/** A type in words; a quantity is named by its unit. */
export function describeType(type: Type): Label {
  switch (type.kind) {
    case "number":
      return type.unit ? labelOf(() => type.unit) : phrase(type.percent ? "aPercentage" : "plain");
    case "list":
      return type.of.kind === "row"
        ? phrase("table")
        : phrase("listOf", { item: describeType(type.of) });
    case "text":
    case "boolean":
    case "date":
    case "unknown":
    case "row":
      return phrase(type.kind);
  }
}
