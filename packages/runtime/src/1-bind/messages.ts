import { problemCatalogue } from "@vigencia/dsl";
import * as en from "./messages.en.js";
import * as es from "./messages.es.js";

export const problem = problemCatalogue(en.problems, es.problems);
