import { positionOf } from "@vigencia/dsl";
import { departuresFromJournal, type JournalEntry, readJournal } from "@vigencia/files";
import type { FastifyPluginAsync, FastifyRequest } from "fastify";
import { openTo } from "../access/roles.js";
import type { Book } from "../book/book.js";
import { movesUnder } from "../book/premises.js";
import { conflictsOf, writing } from "../book/save.js";
import type { Rulebook } from "../book/rulebook.js";
import type { Shelf } from "../book/shelf.js";
import { problem } from "../messages.js";
import { refuse } from "../refusal.js";
import type { Approval, Change, History, Reviewed, Saving } from "../studio/protocol.js";
import { APPROVAL, RETURN, SUBMISSION, taking } from "../studio/schemas.js";
import { workspaceOf } from "../studio/workspace.js";
import type { Pool } from "../work/pool.js";
import { approve, type Desk, hasDecided, sendBack, submit, withdraw } from "./decisions.js";
import {
  changesOf,
  findSubmission,
  fingerprintOf,
  submissionsFor,
  withoutPremises,
} from "./submissions.js";

function historyOf(rulebook: Rulebook): History {
  const { folders } = rulebook.read();
  return {
    entries: folders.flatMap(({ prefix, path }) =>
      readJournal(path).entries.map((entry) => ({
        ...entry,
        found: undefined,
        files: entry.files.map((file) => ({ ...file, name: prefix + file.name })),
      })),
    ),
    departing: folders.flatMap(departuresFromJournal).map(({ at }) => positionOf(at!).file),
  };
}

function isStale({ path, sources }: Book, changes: readonly Change[]): boolean {
  return conflictsOf(path, changes).length > 0 || movesUnder(sources, changes).length > 0;
}

/** The routes of `protocol.ts` that concern the journal and submitted drafts. */
export function reviewApi(shelf: Shelf, pool: Pool): FastifyPluginAsync {
  const idOf = ({ params }: FastifyRequest): string => (params as { id: string }).id;
  // Only a new draft rests on the page's version. An approval names what its approver was shown.
  const deskOf = ({ user, rulebook }: FastifyRequest): Desk =>
    user ? { rulebook: rulebook.latest(), pool, user } : refuse(403, problem("usage.noUsers", {}));
  const deciding = (
    request: FastifyRequest,
    action: JournalEntry["action"],
    decide: (desk: Desk, id: string) => Promise<void>,
  ): Promise<object> =>
    writing(request.rulebook, async () => {
      const desk = deskOf(request);
      if (!hasDecided(desk, idOf(request), action)) await decide(desk, idOf(request));
      return {};
    });

  return async (app) => {
    app.get("/journal", openTo("reader"), async ({ rulebook }) => historyOf(rulebook.latest()));

    app.get("/drafts", openTo("editor"), async (request) =>
      submissionsFor(deskOf(request).user, request.rulebook.path),
    );

    app.post<{ Body: Required<Saving> }>(
      "/drafts",
      openTo("editor", taking(SUBMISSION)),
      async (request) => {
        const { rulebook, body } = request;
        const id = await writing(rulebook, () => submit({ ...deskOf(request), rulebook }, body));
        return { id };
      },
    );

    app.get("/drafts/:id", openTo("editor"), async (request): Promise<Reviewed> => {
      const { user, rulebook } = deskOf(request);
      const book = rulebook.read();
      const submission = findSubmission(user, book.path, idOf(request));
      const changes = changesOf(submission, book);
      return {
        ...submission,
        changes: changes && withoutPremises(changes),
        premises: changes?.map(({ premises = [] }) => premises),
        stale: changes !== undefined && isStale(book, changes),
        shown: fingerprintOf(book, submission),
        workspace: await workspaceOf(shelf, rulebook, pool, user, book),
      };
    });

    app.post<{ Body: Approval }>(
      "/drafts/:id/approve",
      openTo("approver", taking(APPROVAL)),
      async (request) =>
        deciding(request, "approved", (desk, id) => approve(desk, id, request.body)),
    );

    app.post<{ Body: { comment: string } }>(
      "/drafts/:id/return",
      openTo("approver", taking(RETURN)),
      async (request) =>
        deciding(request, "returned", (desk, id) => sendBack(desk, id, request.body.comment)),
    );

    app.post("/drafts/:id/withdraw", openTo("editor"), async (request) =>
      deciding(request, "withdrawn", withdraw),
    );
  };
}
