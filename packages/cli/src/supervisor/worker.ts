// The program of the thread that runs a supervised command.
import { parentPort, workerData } from "node:worker_threads";
import { loadProgram } from "./load.js";
import { type Message, PHASES, type Start } from "./protocol.js";

const { bin, args, phase } = workerData as Start;
const send = (message: Message): void => parentPort?.postMessage(message);

function beforeMove(): void {
  Atomics.compareExchange(phase, 0, PHASES.working, PHASES.finishing);
  // Once stopped, it waits here until the supervisor ends it.
  Atomics.wait(phase, 0, PHASES.stopped);
}

void loadProgram(bin)
  .main(args, {
    beforeStaging: (path) => send({ kind: "staged", path }),
    beforeMove,
    toConsole: (descriptor, text) => send({ kind: "console", descriptor, text }),
  })
  .then((status) => {
    // The supervisor ends the process. This thread would first free its heap page by page.
    parentPort?.ref();
    send({ kind: "done", status });
  });
