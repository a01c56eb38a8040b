// Starts a file's batch, and follows it. The server alone has its result, and what it was started with.
import { compile, type Graph, type Mapping, unpackTree } from "@vigencia/dsl";
import { bindCase, type BoundCase } from "@vigencia/runtime";
import type { BatchRequest, Job, JobTerms } from "@vigencia/server";
import { post, request } from "../state/api.js";
import { workspace } from "../state/draft.js";
import { language } from "../state/language.js";
import { type Answer, answerHook, wasDropped } from "./answer.js";
import { aboutUpload, type Run, updateSession } from "./session.js";

/** A batch that is done, with the rules and the case that it ran under. They need not be the page's. */
export interface Result
  extends Pick<JobTerms, "request" | "language">, Extract<Job, { state: "done" }> {
  readonly path: string;
  readonly run: Run;
  readonly graph: Graph;
  readonly bound: BoundCase;
}

type Progress = Exclude<Job, { state: "done" }>;

/** The requests that start a batch, by its name. */
const starts = new Map<string, Promise<unknown>>();

/** `part` is what is wanted of the batch, such as `result` or `rows/2`. */
export const askOfJob = (path: string, { job }: Run, part: string): Promise<Response> =>
  aboutUpload(path, request("GET", `${path}/${part}?job=${job}`));

/** The batch has its name before it is sent, so that it is found even if its answer is lost, or the page reloaded. */
export function startJob(path: string, asked: BatchRequest): void {
  const job = crypto.getRandomValues(new Uint32Array(2)).join("-");
  const version = workspace.get()?.version ?? "";
  const compares = asked.compare !== undefined;
  const start = aboutUpload(path, post(`${path}/batch`, { ...asked, job }));
  // Whoever follows the batch tells of a refusal.
  start.catch(() => undefined);
  starts.clear();
  starts.set(job, start);
  updateSession(path, ({ headings }) => ({ run: { job, version, compares, headings } }));
}

export async function stopJob(path: string, run: Run): Promise<void> {
  await starts.get(run.job)?.catch(() => undefined);
  await aboutUpload(path, request("DELETE", `${path}/batch?job=${run.job}`));
  updateSession(path, (opened) => (opened.run?.job === run.job ? { run: undefined } : {}));
}

async function readJob(path: string, run: Run): Promise<Progress | Result> {
  await starts.get(run.job)?.catch((error: unknown) => {
    if (!wasDropped(error)) throw error;
  });
  const job = (await (await askOfJob(path, run, "batch")).json()) as Job;
  if (job.state !== "done") return job;
  const terms = (await (await askOfJob(path, run, "terms")).json()) as JobTerms;
  const graph = compile(terms.sources, terms.strays);
  const tree = unpackTree(terms.case) as Mapping;
  const { request: asked, language: spoken } = terms;
  return {
    ...job,
    path,
    run,
    request: asked,
    language: spoken,
    graph,
    bound: bindCase(graph, tree),
  };
}

const useJobAnswer = answerHook<Progress | Result>();

export function useJob(path: string, run: Run): Answer<Progress | Result> {
  return useJobAnswer({
    key: run.job,
    ask: () => readJob(path, run),
    isFinal: ({ state }) => state !== "running",
  });
}

/** A value's place in its file moves no figure. */
const contentOf = (data: unknown): string =>
  JSON.stringify(data, (key, value: unknown) =>
    key === "at" && typeof value === "object" ? undefined : value,
  );

/** What a result was made with that the page no longer has. `now` is what the page would ask, if it can tell. */
export function changesSince(
  { run, request: then, language: spoken }: Result,
  now: BatchRequest = then,
): ("rules" | "draft" | "case" | "choices" | "wording")[] {
  const differ = (part: (asked: BatchRequest) => unknown): boolean =>
    contentOf(part(then)) !== contentOf(part(now));
  const apart = { changes: undefined, case: undefined, inWords: undefined, job: undefined };
  const tests = [
    ["rules", run.version !== workspace.get()?.version],
    ["draft", differ(({ changes }) => changes.map(({ name, text }) => [name, text]))],
    ["case", differ((asked) => asked.case)],
    ["choices", differ((asked) => ({ ...asked, ...apart }))],
    ["wording", spoken !== language.get() || then.inWords !== now.inWords],
  ] as const;
  return tests.filter(([, hasChanged]) => hasChanged).map(([what]) => what);
}
