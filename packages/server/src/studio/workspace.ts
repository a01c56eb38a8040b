import { basename, join } from "node:path";
import { type Label, labelAt, readYaml, RULEBOOK_FILE } from "@vigencia/dsl";
import { readText, realDestination, sha256, type User } from "@vigencia/files";
import { type Book, casesIn, isAmongBundled } from "../book/book.js";
import { extensionFolder, withItsChanges } from "../book/extend.js";
import type { Rulebook } from "../book/rulebook.js";
import type { Shelf } from "../book/shelf.js";
import type { Pool } from "../work/pool.js";
import type { Workspace } from "./protocol.js";

/** People who share a browser have a draft each. */
function idOf(path: string, user: User | undefined): string {
  return sha256(user ? `${path}\n${user.name}` : path).slice(0, 24);
}

/** A bundled rulebook has the id of the extension that it will get, so that a draft outlasts anyone's starting it. */
function idsOf(rulebook: Rulebook, book: Book, user?: User): Pick<Workspace, "id" | "formerId"> {
  const { bundled, path } = rulebook;
  if (changedIn(rulebook)) return { id: idOf(`${path}\noriginal`, user) };
  const id = idOf(bundled ? realDestination(extensionFolder(rulebook)) : path, user);
  const base = book.folders.find((folder) => isAmongBundled(folder.path));
  const isItsExtension = base && withItsChanges(rulebook.with({ path: base.path })).path === path;
  return { id, formerId: isItsExtension ? idOf(base.path, user) : undefined };
}

function titleOf({ name, path }: Rulebook): Label {
  try {
    const root = { name: RULEBOOK_FILE, text: readText(join(path, RULEBOOK_FILE)) };
    return labelAt(readYaml(root, []), "title") ?? { en: name, es: name };
  } catch {
    // Opening it will say why it cannot be read.
    return { en: name, es: name };
  }
}

/** For a bundled rulebook that is shown without the changes saved over it, the rulebook that has them. */
function changedIn(rulebook: Rulebook): string | undefined {
  const { name } = withItsChanges(rulebook);
  return name === rulebook.name ? undefined : name;
}

const textsOf = ({ sources }: Book): Workspace["files"] =>
  Object.fromEntries(sources.map(({ name, text }) => [name, text]));

export async function workspaceOf(
  shelf: Shelf,
  rulebook: Rulebook,
  pool: Pool,
  user?: User,
  book = rulebook.latest().read(),
): Promise<Workspace> {
  const { folders, strays, unread } = book;
  return {
    name: rulebook.name,
    folder: rulebook.bundled ? basename(rulebook.path) : rulebook.name,
    version: rulebook.versionOf(book),
    ...idsOf(rulebook, book, user),
    bundled: rulebook.bundled,
    readOnly: rulebook.readOnly,
    copyTo: extensionFolder(rulebook),
    changedIn: changedIn(rulebook),
    files: textsOf(book),
    asExtension: rulebook.bundled ? textsOf(rulebook.readEditable(book)) : undefined,
    strays,
    unread,
    offersOthers: shelf.offersOthers,
    rulebooks: shelf.choices().map((each) => ({
      name: each.name,
      title: titleOf(each),
      isOriginal: changedIn(each) !== undefined,
    })),
    // Once files are written the answer must say so, even if the pool is too busy to name the cases.
    cases: await pool
      .run("listCases", { folders })
      .catch(() => casesIn(folders).map(({ name }) => ({ path: name }))),
  };
}
