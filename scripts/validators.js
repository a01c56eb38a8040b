// ajv compiles the schemas ahead of time, since doing so at each start would cost more than a whole run.
import { writeFileSync } from "node:fs";
import { Ajv } from "ajv";
import standalone from "ajv/dist/standalone/index.js";

export function writeValidators(schemas) {
  const ajv = new Ajv({
    allErrors: true,
    verbose: true,
    allowUnionTypes: true,
    // Every start reads this code, so it is kept small. The messages come from our catalogues.
    messages: false,
    inlineRefs: false,
    code: { source: true, esm: true },
  });
  // Each published schema carries the same definitions, which are compiled only once.
  const add = (schema, name) =>
    ajv.addSchema(JSON.parse(JSON.stringify(schema).replaceAll('"#/', '"shared#/')), name);
  add({ definitions: schemas.rulebook.definitions }, "shared");
  for (const [name, schema] of Object.entries(schemas))
    add({ ...schema, definitions: undefined }, name);
  const exported = {
    validateRulebook: "rulebook",
    validateResolution: "resolution",
    validateCase: "case",
  };
  writeFileSync("packages/dsl/src/1-read/validators.generated.js", standalone(ajv, exported));
}
