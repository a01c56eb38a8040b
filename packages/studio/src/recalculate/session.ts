// The file that is being recalculated. It outlives the screen, so that a long batch goes on while its user looks elsewhere.
import {
  child,
  packTree,
  PLAIN,
  scalar,
  scalarAt,
  withChild,
  type Diagnostic,
  type Mapping,
} from "@vigencia/dsl";
import type { Side } from "@vigencia/runtime";
import type { BatchRequest, Calculation, Columns, Job } from "@vigencia/server";
import { wantedBy } from "../calculate/wanted.js";
import { writtenNumber } from "../parts/controls/numbers.js";
import { diagnosticsOf, dropUpload, get, post, request, upload } from "../state/api.js";
import { calculation, singleRun, withEntry, without } from "../state/calculation.js";
import { workspace } from "../state/draft.js";
import { language } from "../state/language.js";
import { Store } from "../state/store.js";
import { accountIn, matchingOf, unbilled, type Use, usesOf } from "./matching.js";
import { currentSubject } from "./subject.js";

export interface Session {
  readonly name: string;
  /** The upload's path on the server. */
  readonly path: string;
  readonly columns?: Columns;
  readonly uses: readonly Use[];
  /** No column that is only copied was meant to give anything. */
  readonly ignoreRest: boolean;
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
  const own = without(singleRun(calculation.get().tree), ["bills"]);
  const columns = child(own, "columns");
  // The form begins with these, and then has the say.
  const shown = ["account", "against", "locale", "exclude"];
  const tree = withChild(
    own,
    "columns",
    columns?.kind === "map" ? without(columns, shown) : undefined,
  );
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
  const { tree } = calculation.get();
  const kept = child(tree, "columns");
  configure({
    columns,
    by: "",
    weight: "",
    account: scalarAt(kept, "account")?.text ?? accountIn(columns),
    locale: session.get()!.locale || (scalarAt(kept, "locale")?.text ?? ""),
    exclude: session.get()!.exclude ?? scalarAt(kept, "exclude")?.text,
    uses: usesOf(columns, wantedBy(tree, currentSubject().graph!), child(kept, "against")),
  });
}

export async function openFile(file: File): Promise<void> {
  const earlier = session.get();
  session.set({
    name: file.name,
    path: await upload(file),
    uses: [],
    ignoreRest: false,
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
    ignoreRest: session.get()!.ignoreRest || undefined,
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

/** The last job once more, under the calculation as it now is. */
export function runAgain(): void {
  const { tolerance } = session.get()!;
  runJob(toleranceOf(tolerance)).catch((error: unknown) =>
    update({ job: { state: "failed", errors: diagnosticsOf(error) } }),
  );
}

/** A tolerance as it was typed, in the form that the engine takes. */
export function toleranceOf(typed: string): string {
  const text = typed.trim();
  const sign = text.endsWith("%") ? "%" : "";
  return writtenNumber(text.slice(0, text.length - sign.length), PLAIN, language.get()) + sign;
}

export async function stopJob(): Promise<void> {
  configure({});
  await request("DELETE", `${session.get()!.path}/batch`);
}
