// The file that is being recalculated. It outlives the screen, so that a long batch goes on while its user looks elsewhere.
import { packTree, scalar, withChild, type Diagnostic, type Mapping } from "@vigencia/dsl";
import type { Side } from "@vigencia/runtime";
import type { BatchRequest, Calculation, Columns, Job } from "@vigencia/server";
import { wantedBy } from "../calculate/wanted.js";
import { diagnosticsOf, dropUpload, get, post, request, upload } from "../state/api.js";
import { calculation, singleRun, withEntry, without } from "../state/calculation.js";
import { workspace } from "../state/draft.js";
import { Store } from "../state/store.js";
import { accountIn, matchingOf, unbilled, type Use, usesOf } from "./matching.js";
import { currentSubject } from "./subject.js";

export interface Session {
  readonly name: string;
  /** The upload's path on the server. */
  readonly path: string;
  readonly columns?: Columns;
  readonly uses: readonly Use[];
  readonly sheet: string;
  readonly locale: string;
  readonly tolerance: string;
  readonly by: string;
  /** The heading of the column that ties rows into accounts, or empty. */
  readonly account: string;
  /** The end of each period that is not one of its days, or empty. Until it is chosen, the case says. */
  readonly exclude?: string;
  /** In a comparison, the heading of the column that says how many each row stands for, or empty. */
  readonly weight: string;
  /** The option that a comparison chooses in its second run, or empty. */
  readonly option: string;
  readonly causes: boolean;
  /** The result that is added up where nothing is compared, or empty. */
  readonly sum: string;
  readonly job?: Job;
  /** The rules and the case that the job ran under, which its rows are explained with. */
  readonly side?: Side & {
    readonly shared: Mapping;
    readonly compares: boolean;
    readonly isDraft: boolean;
  };
}

export const session = new Store<Session | undefined>(undefined);

let folder = workspace.get()?.folder;

// A file's columns were matched to one rulebook's names, and its result is that rulebook's.
workspace.watch(() => {
  if (folder === workspace.get()?.folder) return;
  folder = workspace.get()?.folder;
  const opened = session.get();
  session.set(undefined);
  if (opened) dropUpload(opened.path);
});

/** Milliseconds between two questions about a running job. */
const POLL = 300;
/** The bytes of a file whose causes are found in a few seconds. */
const SMALL = 50_000;

/** An answer may come after its file was closed. */
function update(part: Partial<Session>): void {
  const opened = session.get();
  if (opened) session.set({ ...opened, ...part });
}

/** Any other setting makes the last result stale. */
export const configure = (part: Partial<Session>): void => update({ ...part, job: undefined });

/** The calculation that the rows are laid over. They are the bills, so it has none of its own. */
function sharedCase(): Mapping {
  const tree = without(singleRun(calculation.get().tree), ["bills"]);
  const { exclude } = session.get()!;
  if (exclude === undefined) return tree;
  return withChild(tree, "exclude", exclude ? scalar(exclude) : undefined);
}

function asked(): Calculation & { sheet?: string } {
  return {
    case: packTree(sharedCase()),
    changes: currentSubject().changes,
    sheet: session.get()!.sheet.trim() || undefined,
  };
}

export async function readColumns(): Promise<void> {
  configure({ columns: undefined });
  const columns = await post<Columns>(`${session.get()!.path}/columns`, asked());
  configure({
    columns,
    by: "",
    weight: "",
    account: accountIn(columns),
    uses: usesOf(columns, wantedBy(calculation.get().tree, currentSubject().graph!)),
  });
}

export async function openFile(file: File): Promise<void> {
  const earlier = session.get();
  session.set({
    name: file.name,
    path: await upload(file),
    uses: [],
    sheet: "",
    locale: "",
    tolerance: "",
    account: "",
    by: "",
    weight: "",
    option: "",
    sum: "",
    causes: file.size < SMALL,
  });
  if (earlier) dropUpload(earlier.path);
  await readColumns();
}

export async function runJob(tolerance: string): Promise<void> {
  const { path, uses, columns, locale, by, account, weight, option, causes, sum } = session.get()!;
  const { compares, changes, graph } = currentSubject();
  const shared = calculation.get().tree;
  const matching = matchingOf(compares ? uses.map(unbilled) : uses, columns!);
  const audited = Object.keys(matching.against).length > 0;
  const isPlain = !audited && !compares;
  const sums = isPlain && sum ? [sum] : [];
  const batch: BatchRequest = {
    ...asked(),
    ...matching,
    locale: locale || undefined,
    account: account || undefined,
    tolerance: (audited && tolerance) || undefined,
    by: by && (!isPlain || sum) ? [by] : [],
    sum: sums,
    everyRow: isPlain,
    compare: compares
      ? { option: option || undefined, weight: weight || undefined, causes }
      : undefined,
  };
  const tree =
    compares && option ? withEntry(sharedCase(), "options", option, scalar("true")) : sharedCase();
  const side = { graph: graph!, tree, shared, compares, isDraft: changes.length > 0 };
  const failed = (error: unknown): { state: "failed"; errors: readonly Diagnostic[] } => ({
    state: "failed",
    errors: diagnosticsOf(error),
  });
  update({ side, job: await post<Job>(`${path}/batch`, batch) });
  const isRunning = (): boolean =>
    session.get()?.side === side && session.get()?.job?.state === "running";
  while (isRunning()) {
    await new Promise((resolve) => setTimeout(resolve, POLL));
    const job = await get<Job>(`${path}/batch`).catch(failed);
    if (isRunning()) update({ job });
  }
}

export async function stopJob(): Promise<void> {
  configure({});
  await request("DELETE", `${session.get()!.path}/batch`);
}
