export { analyse, type Analysis, compile } from "./compile.js";

export {
  circleOf,
  extendsOf,
  looksLikePath,
  prefixOf,
  prefixOfExtended,
  RULEBOOK_FILE,
} from "./1-read/layers.js";
export { locatorOf } from "./1-read/offsets.js";
export * from "./1-read/packed.js";
export { SCHEMAS } from "./1-read/schema.js";
export { checkShape } from "./1-read/shape.js";
export { ignoredBy, readStray, type Stray } from "./1-read/strays.js";
export * from "./1-read/tree.js";
export { readYaml } from "./1-read/yaml.js";
export { parseFormula } from "./2-parse/formula.js";
export { isName } from "./2-parse/names.js";
export { labelAt } from "./3-lower/scalars.js";
export { addedDoubts } from "./4-check/doubts/added.js";
export { BILL_TYPES } from "./4-check/infer.js";
export { describeChain } from "./4-check/loop.js";
export { paramsOf } from "./4-check/names.js";
export { compileQuestion, type Question } from "./4-check/question.js";

export { typesOfSection } from "./4-check/report.js";
export { conditionHolds, dayWithin } from "./4-check/scenario.js";

export { describeOverlap } from "./4-check/table/survey.js";

export * from "./graph/calendar-edge.js";
export * from "./graph/children.js";
export * from "./graph/choices.js";
export * from "./graph/report.js";
export * from "./graph/describe-period.js";
export * from "./graph/describe-type.js";
export * from "./graph/edition.js";
export * from "./graph/expression.js";
export * from "./graph/graph.js";
export * from "./graph/literal.js";
export * from "./graph/print.js";
export * from "./graph/references.js";
export * from "./graph/steps-in-time.js";
export * from "./graph/table/entries.js";
export * from "./graph/table/fork.js";
export * from "./graph/table/lowered.js";
export * from "./graph/traits.js";
export * from "./graph/written-value.js";

export * from "./operations/no-answer.js";
export * from "./operations/operation.js";
export * from "./operations/operators.js";
export * from "./operations/table.js";

export * from "./values/calendar.js";
export * from "./values/figure.js";
export * from "./values/limits.js";
export * from "./values/lists.js";
export * from "./values/loose-text.js";
export * from "./values/numbers.js";
export * from "./values/sum.js";
export * from "./values/text-size.js";
export * from "./values/type.js";
export * from "./values/typed-number.js";
export * from "./values/units.js";
export * from "./values/value.js";
export * from "./values/written-number.js";

export * from "./diagnostics/catalogue.js";
export * from "./diagnostics/codes.js";
export * from "./diagnostics/language.js";
export { problem as languageProblem } from "./diagnostics/messages.js";
export * from "./diagnostics/place.js";
export * from "./diagnostics/problem.js";
export * from "./diagnostics/suggest.js";

export { CALLED, GRAINS, JOINING, keywordIn, VALUES } from "./words/keywords.js";
export { Lexicon } from "./words/lexicon.js";
export * from "./words/read.js";
export * from "./words/relabel.js";
