// Runs fuzzers under a watchdog.
import { Worker } from "node:worker_threads";

export const READERS = ["rules", "formulas", "cases", "tables", "records"];

/** Of processor time, so that a busy computer does not make a hang of a slow input. */
const HANG_SECONDS = 30;

export function processorSeconds() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}

/** Runs a thread until it is done, is out of time, or is lost to an input. Gives that input's number. */
function shift(script, workerData, deadline, tally, onBug) {
  const worker = new Worker(script, {
    workerData,
    resourceLimits: { maxOldGenerationSizeMb: 1024 },
  });
  let current, since, cause;
  const watchdog = setInterval(() => {
    if (!current || processorSeconds() - since < HANG_SECONDS) return;
    cause = `a hang: no answer in ${HANG_SECONDS} s`;
    void worker.terminate();
  }, 500);
  let late = false;
  worker.on("message", ({ begun, loaded, bug }) => {
    if (late) return;
    if (bug) onBug({ ...current, bug });
    if (loaded) tally[current.reader].loaded++;
    [current, since] = [begun, processorSeconds()];
    if (begun) tally[begun.reader].tried++;
    late = !begun && Date.now() > deadline;
    if (late) void worker.terminate();
  });
  worker.on("error", (error) => (cause = String(error.stack)));
  return new Promise((resolve, reject) =>
    worker.on("exit", () => {
      clearInterval(watchdog);
      if (current) onBug({ ...current, bug: cause ?? "a hang: it waits on nothing" });
      else if (cause) reject(new Error(`the fuzzer itself failed: ${cause}`));
      resolve(current?.index);
    }),
  );
}

/**
 * Feeds `readers` the inputs of `seed` from number `first` to below `count`, or until `deadline`.
 * `saved` stands in for the input that would be drawn. Gives how many each tried and loaded.
 */
export async function fuzz(script, { deadline = Infinity, first = 0, ...plan }, onBug) {
  const tally = Object.fromEntries(plan.readers.map((name) => [name, { tried: 0, loaded: 0 }]));
  for (let next = first; next < plan.count && Date.now() < deadline;) {
    const lost = await shift(script, { ...plan, first: next }, deadline, tally, onBug);
    next = (lost ?? Infinity) + 1;
  }
  return tally;
}
