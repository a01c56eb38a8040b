import { type Mapping, unpackTree } from "@vigencia/dsl";
import type { Sample } from "@vigencia/server";
import { bytesOf } from "../export/base64.js";
import { get } from "../state/api.js";
import { calculation, openCalculation, setAside } from "../state/calculation.js";
import { openFile, runJob } from "./session.js";

/** Opens one of the rulebook's cases with the file of rows beside it, and runs it. */
export async function runExample(): Promise<void> {
  const sample = await get<Sample>("uploads/example");
  if (calculation.get().edited) setAside.set(calculation.get());
  openCalculation(unpackTree(sample.case) as Mapping, sample.path);
  await openFile(new File([bytesOf(sample.rows)], sample.name));
  await runJob("");
}
