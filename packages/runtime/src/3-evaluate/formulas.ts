import { type Expression, formulaOf, type Graph } from "@vigencia/dsl";

/** Every formula of a rulebook: its rules, defaults, conditions and checks. */
export function formulasIn({ documents }: Graph): Expression[] {
  return documents
    .flatMap(({ applies, definitions }) => [
      applies,
      ...definitions.flatMap((each) => [
        each.applies,
        formulaOf(each),
        ...each.checks.map(({ must }) => must),
      ]),
    ])
    .filter((formula) => formula !== undefined);
}
