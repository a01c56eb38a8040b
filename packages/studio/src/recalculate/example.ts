import { type Mapping, unpackTree } from "@vigencia/dsl";
import type { Sample } from "@vigencia/server";
import { wantedBy } from "../calculate/wanted.js";
import { bytesOf } from "../export/base64.js";
import { get } from "../state/api.js";
import { calculation, openCalculation, setAside } from "../state/calculation.js";
import { configure, openFile, runJob } from "./session.js";
import { currentSubject } from "./subject.js";

/** Where the rules themselves read what was billed, the case's last amount is what the audit comes to. */
function lastAmount(): string {
  const graph = currentSubject().graph!;
  const isAmount = (name: string): boolean => {
    const type = graph.names.get(name)?.type;
    return type?.kind === "number" && !type.percent;
  };
  return wantedBy(calculation.get().tree, graph).findLast(isAmount) ?? "";
}

/** Opens one of the rulebook's cases with the file of rows beside it, and runs it. */
export async function runExample(): Promise<void> {
  const sample = await get<Sample>("uploads/example");
  if (calculation.get().edited) setAside.set(calculation.get());
  openCalculation(unpackTree(sample.case) as Mapping, sample.path);
  await openFile(new File([bytesOf(sample.rows)], sample.name));
  configure({ sum: lastAmount() });
  await runJob("");
}
