import { createHash } from "node:crypto";
import type { FastifyPluginAsync } from "fastify";
import { openChoice, rulebooksOn } from "../book/choices.js";
import { draftOn } from "../book/draft.js";
import { earlierFolder, extendRulebook, extensionFolder } from "../book/extend.js";
import { save } from "../book/save.js";
import { type Book, casesIn, type Shelf } from "../book/shelf.js";
import { startRulebook } from "../book/start.js";
import { askedIn } from "../http/asked.js";
import { languageOf } from "../http/faults.js";
import { sendJson } from "../http/json.js";
import { problem } from "../messages.js";
import { refuse } from "../refusal.js";
import type { Pool } from "../work/pool.js";
import { Assessor } from "./impact.js";
import type { Calculation, Choice, Draft, NewRulebook, Workspace } from "./protocol.js";
import { CALCULATION, CHOICE, DRAFT, NEW_RULEBOOK, taking } from "./schemas.js";

const textsOf = ({ sources }: Book): Workspace["files"] =>
  Object.fromEntries(sources.map(({ name, text }) => [name, text]));

async function workspaceOf(shelf: Shelf, pool: Pool): Promise<Workspace> {
  const book = shelf.read();
  const { path, folders, unread } = book;
  return {
    folder: shelf.folder,
    id: createHash("sha256").update(path).digest("hex").slice(0, 24),
    bundled: shelf.bundled,
    readOnly: shelf.readOnly,
    copyTo: extensionFolder(shelf),
    earlier: earlierFolder(shelf),
    files: textsOf(book),
    asExtension: shelf.bundled ? textsOf(shelf.readEditable()) : undefined,
    unread,
    rulebooks: rulebooksOn(shelf),
    // Once files are written the answer must say so, even if the pool is too busy to name the cases.
    cases: await pool
      .run("listCases", { folders })
      .catch(() => casesIn(folders).map(({ name }) => ({ path: name }))),
  };
}

/** The routes of `protocol.ts` that concern the rulebook. */
export function studioApi(shelf: Shelf, pool: Pool): FastifyPluginAsync {
  const assessor = new Assessor(pool);
  const writing = (work: () => Promise<void>): Promise<Workspace> => {
    if (shelf.readOnly) refuse(403, problem("usage.readOnly", {}));
    return shelf.inTurn(() => work().then(() => workspaceOf(shelf, pool)));
  };

  return async (app) => {
    app.get("/workspace", async () => workspaceOf(shelf, pool));

    app.get<{ Params: { index: string } }>("/cases/:index", async ({ params }, reply) => {
      const book = shelf.read();
      const file =
        casesIn(book.folders).find((_, index) => String(index) === params.index) ??
        refuse(404, problem("unknown-name.case", {}));
      return sendJson(reply, await pool.run("openCase", { book, file }));
    });

    app.post<{ Body: Draft }>("/impact", taking(DRAFT), async (request) =>
      assessor.impactOf(shelf.readEditable(), request.body.changes, languageOf(request)),
    );

    app.post<{ Body: Calculation }>("/seal", taking(CALCULATION), async (request, reply) => {
      const book = draftOn(shelf, request.body.changes);
      return sendJson(reply, await pool.run("seal", askedIn(request, book)));
    });

    app.post<{ Body: Draft }>("/save", taking(DRAFT), async ({ body }) =>
      writing(() => save(shelf, pool, body.changes)),
    );

    app.post<{ Body: Choice }>("/open", taking(CHOICE), async ({ body }) =>
      shelf.inTurn(() => {
        openChoice(shelf, body.name);
        return workspaceOf(shelf, pool);
      }),
    );

    app.post("/copy", async () => writing(() => extendRulebook(shelf)));

    app.post<{ Body: NewRulebook }>("/new", taking(NEW_RULEBOOK), async ({ body }) =>
      writing(() => startRulebook(shelf, pool, body)),
    );
  };
}
