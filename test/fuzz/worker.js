// Feeds the readers their inputs in turn, in a thread that can be ended if one of them hangs.
import { parentPort, workerData } from "node:worker_threads";
import { randomOf } from "./random.js";

const READERS = {
  rules: () => import("./readers/rules.js"),
  formulas: () => import("./readers/formulas.js"),
  cases: () => import("./readers/cases.js"),
  tables: () => import("./readers/tables.js"),
  records: () => import("./readers/records.js"),
};

const { readers, seed, first, count, saved } = workerData;

for (let index = first; index < count; index++) {
  const reader = readers[index % readers.length];
  const { draw, feed } = await READERS[reader]();
  const input = saved ?? draw(randomOf(seed, index));
  parentPort.postMessage({ begun: { reader, seed, index, input } });
  try {
    parentPort.postMessage({ loaded: Boolean(await feed(input, randomOf(seed, `${index} fed`))) });
  } catch (error) {
    parentPort.postMessage({ bug: String(error?.stack ?? error) });
  }
}
