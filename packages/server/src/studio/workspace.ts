import { sha256, realDestination, type User } from "@vigencia/files";
import { rulebooksOn } from "../book/choices.js";
import { earlierFolder, extensionFolder } from "../book/extend.js";
import { type Book, casesIn, type Shelf } from "../book/shelf.js";
import type { Pool } from "../work/pool.js";
import type { Workspace } from "./protocol.js";

/** People who share a browser have a draft each, which outlasts a colleague's starting the extension. */
function idOf(shelf: Shelf, user: User | undefined): string {
  const path = user && shelf.bundled ? realDestination(extensionFolder(shelf)) : shelf.path;
  return sha256(user ? `${path}\n${user.name}` : path).slice(0, 24);
}

const textsOf = ({ sources }: Book): Workspace["files"] =>
  Object.fromEntries(sources.map(({ name, text }) => [name, text]));

export async function workspaceOf(
  shelf: Shelf,
  pool: Pool,
  user?: User,
  book = shelf.read(),
): Promise<Workspace> {
  const { folders, strays, unread } = book;
  return {
    folder: shelf.folder,
    id: idOf(shelf, user),
    bundled: shelf.bundled,
    readOnly: shelf.readOnly,
    copyTo: extensionFolder(shelf),
    earlier: earlierFolder(shelf),
    files: textsOf(book),
    asExtension: shelf.bundled ? textsOf(shelf.readEditable()) : undefined,
    strays,
    unread,
    rulebooks: user ? [] : rulebooksOn(shelf),
    // Once files are written the answer must say so, even if the pool is too busy to name the cases.
    cases: await pool
      .run("listCases", { folders })
      .catch(() => casesIn(folders).map(({ name }) => ({ path: name }))),
  };
}
