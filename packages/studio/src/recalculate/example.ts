import { type Graph, type Mapping, unpackTree } from "@vigencia/dsl";
import type { WordedSample } from "@vigencia/server";
import { wantedBy } from "../calculate/wanted.js";
import { bytesOf } from "../export/base64.js";
import { get } from "../state/api.js";
import { replaceCalculation } from "../state/calculation.js";
import { language } from "../state/language.js";
import { showsNames } from "../state/voice.js";
import { startJob } from "./job.js";
import { columnsRequest, openFile, readColumns } from "./opening.js";
import { planOf } from "./plan.js";
import { choose, currentOwner, session } from "./session.js";
import { currentSubject } from "./subject.js";

/** Where the rules themselves read what was billed, the case's last amount is what the audit comes to. */
function lastAmount(tree: Mapping, graph: Graph): string {
  const isAmount = (name: string): boolean => {
    const type = graph.names.get(name)?.type;
    return type?.kind === "number" && !type.percent;
  };
  return wantedBy(tree, graph).findLast(isAmount) ?? "";
}

/** Opens one of the rulebook's cases with the file of rows beside it, and runs it. */
export async function runExample(): Promise<void> {
  const owner = currentOwner();
  const sample = await get<WordedSample>("uploads/example");
  if (owner !== currentOwner()) return;
  const tree = unpackTree(sample.case) as Mapping;
  replaceCalculation({ tree, source: sample.path });
  const worded = showsNames.get() ? undefined : sample.inWords[language.get()];
  const path = await openFile(new File([worded ?? bytesOf(sample.rows)], sample.name));
  const columns = await readColumns(path, columnsRequest(tree, ""));
  const { graph, ...subject } = currentSubject();
  if (!graph || session.get()?.path !== path) return;
  choose({ sum: lastAmount(tree, graph) });
  const opened = session.get();
  if (opened) startJob(path, planOf(opened, columns, tree, { ...subject, graph }).request);
}
