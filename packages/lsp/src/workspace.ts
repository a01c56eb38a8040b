import { type FSWatcher, watch } from "node:fs";
import { basename, dirname, join } from "node:path";
import { distinctMentions, type FileKind, type Mention, mentionsInCase } from "@vigencia/analysis";
import { readYaml, RULEBOOK_FILE, scalarAt, type SourceFile, type Tree } from "@vigencia/dsl";
import { caseFilesIn, findRulebook, isRulebookFolder, isYamlName } from "@vigencia/files";
import { Book, orFaults } from "./book.js";
import { realFolder, Texts } from "./texts.js";

/** An open file and its rulebook. A rule file's source has the name that it has in the graph, and a case's its path. */
export interface OpenFile {
  readonly path: string;
  readonly kind: FileKind;
  readonly source: SourceFile;
  readonly book: Book;
}

/** The rulebooks of all the files that are open. */
export class Workspace {
  readonly texts = new Texts();
  private readonly books = new Map<string, Book>();
  private readonly watchers = new Map<string, FSWatcher>();

  /** `onChange` is called when something changes in the folder of a rulebook. Not every editor tells of that. */
  constructor(private readonly onChange: () => void) {}

  /** Undefined for a YAML file that is none of ours. */
  fileAt(path: string | undefined): OpenFile | undefined {
    const text = path === undefined ? undefined : this.texts.unsaved(path);
    if (path === undefined || text === undefined || !isYamlName(basename(path))) return undefined;
    const folder = dirname(path);
    const name = basename(path);
    if (this.isRulebook(folder)) {
      const kind = name === RULEBOOK_FILE ? "rulebook" : "resolution";
      return { path, kind, source: { name, text }, book: this.bookAt(folder) };
    }
    const source = { name: path, text };
    const rulebook = this.rulebookOfCase(path, readYaml(source, []));
    return rulebook === undefined
      ? undefined
      : { path, kind: "case", source, book: this.bookAt(rulebook) };
  }

  /** Reads every rulebook again, forgets those with no open file, and gives the open files. */
  refresh(): OpenFile[] {
    for (const book of this.books.values()) book.refresh();
    const files = this.texts.paths.flatMap((path) => this.fileAt(path) ?? []);
    for (const [path, book] of this.books)
      if (!files.some((file) => file.book === book)) this.books.delete(path);
    this.watchOnly(new Set(files.flatMap(({ book }) => book.folders.map(({ path }) => path))));
    return files;
  }

  /** The case files of a rulebook: those under its `cases/`, and those that are open. */
  casesOf(book: Book): { source: SourceFile; tree?: Tree }[] {
    const open = this.texts.paths.filter((path) => {
      const file = this.fileAt(path);
      return file?.kind === "case" && file.book === book;
    });
    return [...new Set([...caseFilesIn(join(book.path, "cases")), ...open])].map((path) => {
      const source = this.texts.source(path);
      return { source, tree: readYaml(source, []) };
    });
  }

  /** In a rulebook's files and its cases. */
  mentionsOf(book: Book): Mention[] {
    const { vocabulary } = book;
    const inCases = this.casesOf(book).flatMap(({ tree }) =>
      tree && vocabulary ? mentionsInCase(tree, vocabulary) : [],
    );
    return [...book.mentions, ...distinctMentions(inCases)];
  }

  close(): void {
    this.watchOnly(new Set());
  }

  private isRulebook(folder: string): boolean {
    return (
      isRulebookFolder(folder) || this.texts.unsaved(join(folder, RULEBOOK_FILE)) !== undefined
    );
  }

  private rulebookOfCase(path: string, tree: Tree | undefined): string | undefined {
    const named = scalarAt(tree, "rulebook");
    const found = named && orFaults(() => findRulebook(named.text, dirname(path)));
    if (typeof found === "string") return realFolder(found);
    for (let folder = dirname(path); folder !== dirname(folder); folder = dirname(folder))
      if (basename(folder) === "cases" && this.isRulebook(dirname(folder))) return dirname(folder);
    return undefined;
  }

  private bookAt(folder: string): Book {
    if (!this.books.has(folder))
      this.books.set(folder, new Book(folder, this.texts)).get(folder)!.refresh();
    return this.books.get(folder)!;
  }

  private watchOnly(folders: ReadonlySet<string>): void {
    for (const [folder, watcher] of this.watchers) {
      if (folders.has(folder)) continue;
      watcher.close();
      this.watchers.delete(folder);
    }
    for (const folder of [...folders].filter((each) => !this.watchers.has(each))) {
      try {
        this.watchers.set(
          folder,
          watch(folder, { persistent: false }, this.onChange).on("error", this.onChange),
        );
      } catch {
        // The folder is gone, which its rulebook's own diagnostics say.
      }
    }
  }
}
