// Finds the resolutions in a rulebook's folder that are not loaded, for their place or their name.
import { type Dirent, readdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import { join, sep } from "node:path";
import {
  ignoredBy,
  LIMITS,
  readStray,
  readYaml,
  RULEBOOK_FILE,
  type SourceFile,
  type Stray,
} from "@vigencia/dsl";
import { kindOfPath, plainText } from "./disk/read.js";
import { isYamlName } from "./locate.js";

/** A rulebook may be in a large working folder, and is read again for each request to a server. */
const MOST = { opened: 5_000, listed: 200_000, bytes: 16_000_000 };

/** A larger file with no `.yaml` in its name is taken for data. */
const LARGEST_TEXT = 200_000;

const SKIPPED_FOLDERS = new Set(["cases", "node_modules"]);

/** Notepad adds `.txt`. Any other ending after `.yaml`, as `.example` or `.bak`, sets a file aside on purpose. */
const YAML_LIKE = /\.y[aml]{1,4}(?:\.txt)*\s*$/i;
const TEXT_LIKE = /^[^.]+$|\.(?:txt|json)$/i;

function mayBeStray(name: string, isBesideRoot: boolean): boolean {
  if (!isBesideRoot) return YAML_LIKE.test(name);
  return !isYamlName(name) && (YAML_LIKE.test(name) || TEXT_LIKE.test(name));
}

/** What cannot be read is not this search's to report: the folder may hold anything. */
function unlessUnreadable<Read>(read: () => Read): Read | undefined {
  try {
    return read();
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === undefined) throw error;
    return undefined;
  }
}

/** A file or a folder that is still to be opened, by its path from the rulebook's folder. */
interface Pending {
  readonly path: string;
  readonly isFolder: boolean;
}

class Search {
  readonly strays: Stray[] = [];
  private readonly spent = { opened: 0, listed: 0, bytes: 0 };
  private readonly linked = new Set<string>();
  private readonly isIgnored: (path: string) => boolean;

  constructor(
    private readonly folder: string,
    private readonly prefix: string,
    private readonly loaded: readonly SourceFile[],
  ) {
    const root = loaded.find(({ name }) => name === prefix + RULEBOOK_FILE);
    this.isIgnored = ignoredBy(root?.text.includes("ignore") ? readYaml(root, []) : undefined);
  }

  get isSpent(): boolean {
    const { opened, listed, bytes } = this.spent;
    return opened >= MOST.opened || listed >= MOST.listed || bytes >= MOST.bytes;
  }

  /** Reads a file, or gives what a folder holds. */
  open({ path, isFolder }: Pending): Pending[] {
    this.spent.opened++;
    if (isFolder) return unlessUnreadable(() => this.list(path)) ?? [];
    unlessUnreadable(() => this.read(path));
    return [];
  }

  private list(parent: string): Pending[] {
    const entries = readdirSync(join(this.folder, parent), { withFileTypes: true });
    this.spent.listed += entries.length;
    if (parent !== "" && entries.some(({ name }) => name === RULEBOOK_FILE)) return [];
    return entries.flatMap((entry) => {
      const { name } = entry;
      if (name.startsWith(".") || SKIPPED_FOLDERS.has(name.toLowerCase())) return [];
      const path = parent === "" ? name : `${parent}/${name}`;
      const isFolder = entry.isDirectory() || this.leadsElsewhere(entry, path);
      const isWanted = isFolder || mayBeStray(name, parent === "");
      return isWanted && !this.isIgnored(path) ? [{ path, isFolder }] : [];
    });
  }

  /** A link is followed once, and not to a folder within the rulebook's or around it. */
  private leadsElsewhere(entry: Dirent, path: string): boolean {
    if (!entry.isSymbolicLink() || kindOfPath(join(this.folder, path)) !== "folder") return false;
    const own = join(realpathSync.native(this.folder), sep);
    const target = join(realpathSync.native(join(this.folder, path)), sep);
    if (own.startsWith(target) || target.startsWith(own) || this.linked.has(target)) return false;
    this.linked.add(target);
    return true;
  }

  private read(path: string): void {
    const status = statSync(join(this.folder, path));
    const largest = YAML_LIKE.test(path) ? LIMITS.fileSize : LARGEST_TEXT;
    if (!status.isFile() || status.size > largest) return;
    this.spent.bytes += status.size;
    const text = plainText(readFileSync(join(this.folder, path)));
    // A copy of a file that is loaded could change nothing.
    if (this.loaded.some((source) => source.text === text)) return;
    const stray = readStray({ name: path, text }, this.prefix);
    if (stray) this.strays.push(stray);
  }
}

/** The strays of the rulebook in `folder`, in order of path. `loaded` has its rule files, named with `prefix`. */
export function straysIn(folder: string, prefix: string, loaded: readonly SourceFile[]): Stray[] {
  const search = new Search(folder, prefix, loaded);
  // The subfolders take turns, so that a huge one cannot keep another from being searched.
  let branches = search
    .open({ path: "", isFolder: true })
    .map((top) => ({ path: top.path, queue: [top], done: 0 }));
  while (branches.length > 0 && !search.isSpent) {
    for (const branch of branches) {
      const next = branch.queue[branch.done];
      if (!next || search.isSpent) break;
      branch.done++;
      for (const pending of search.open(next)) branch.queue.push(pending);
    }
    branches = branches.filter(({ queue, done }) => done < queue.length);
  }
  const unsearched = branches
    .slice(0, 5)
    .map(({ path }): Stray => ({ kind: "unsearched", prefix, path }));
  return [...search.strays, ...unsearched].sort((a, b) => (a.path < b.path ? -1 : 1));
}
