import { SCHEMAS } from "../../packages/dsl/src/1-read/schema.ts";
import { writeValidators } from "../../scripts/validators.js";

export default () => writeValidators(SCHEMAS);
