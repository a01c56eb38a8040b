import { realDestination, type RuleFolder, sha256, withExtended } from "@vigencia/files";
import { problem } from "../messages.js";
import { refuse } from "../refusal.js";
import { type Book, isAmongBundled, readBook } from "./book.js";
import { extensionName, extensionRoot } from "./root.js";

/** Where a rulebook is, and on what terms a request uses it. */
export interface Location {
  /** What a request calls it: its folder as a user would type it, or a bundled name. */
  readonly name: string;
  /** The folder's real path. */
  readonly path: string;
  readonly readOnly: boolean;
  /** The version that the page holds. Rules of any other are not read for it. */
  readonly held?: string;
}

/** The extension that the first save on a bundled rulebook makes. */
function asExtension(book: Book): Book {
  const folder = extensionName(book.path);
  const root = extensionRoot(book, folder);
  const { folders, sources } = withExtended(realDestination(folder), [root]);
  return { path: book.path, folders: folders.slice(1), sources };
}

/** The rulebook that one request is about. */
export class Rulebook {
  readonly name: string;
  readonly path: string;
  readonly readOnly: boolean;
  readonly bundled: boolean;
  /** As they were last read. Their paths are kept out of answers. */
  folders: readonly RuleFolder[];

  constructor(private readonly location: Location) {
    this.name = location.name;
    this.path = location.path;
    this.readOnly = location.readOnly;
    this.bundled = isAmongBundled(this.path);
    this.folders = [{ prefix: "", path: this.path }];
  }

  /** The same request, about another folder or version. */
  with(location: Partial<Location>): Rulebook {
    return new Rulebook({ ...this.location, ...location });
  }

  /** The same rulebook, whatever has changed in it. */
  latest(): Rulebook {
    return this.with({ held: undefined });
  }

  /** Reads the files anew. A save never waits between two files either, so this cannot see half of one. */
  read(): Book {
    const book = readBook(this.path);
    this.folders = book.folders;
    const { held } = this.location;
    if (held !== undefined && held !== this.versionOf(book))
      refuse(412, problem("conflict.version", {}));
    return book;
  }

  /**
   * What a draft is laid over. For a bundled rulebook it is the extension that saving will make, so
   * that a draft means the same before and after.
   */
  readEditable(book = this.read()): Book {
    return this.bundled ? asExtension(book) : book;
  }

  /** Changes with any rule file. A bundled rulebook has the version of an extension that changes nothing. */
  versionOf(book: Book): string {
    const files = this.readEditable(book).sources.map(({ name, text }) => [name, text]);
    return sha256(JSON.stringify([files, book.strays ?? []])).slice(0, 24);
  }
}
