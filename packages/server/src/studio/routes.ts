import type { FastifyPluginAsync } from "fastify";
import { openTo } from "../access/roles.js";
import { draftOn } from "../book/draft.js";
import { alreadySaved, finishInterrupted, save, writesDone, writing } from "../book/save.js";
import { casesIn } from "../book/book.js";
import type { Shelf } from "../book/shelf.js";
import { startRulebook } from "../book/start.js";
import { askedIn } from "../http/asked.js";
import { languageOf } from "../http/faults.js";
import { sendJson } from "../http/json.js";
import { problem } from "../messages.js";
import { refuse } from "../refusal.js";
import type { Pool } from "../work/pool.js";
import { Assessor } from "./impact.js";
import type { Calculation, Draft, NewRulebook, Saving, Version } from "./protocol.js";
import { CALCULATION, DRAFT, NEW_RULEBOOK, SAVING, taking } from "./schemas.js";
import { workspaceOf } from "./workspace.js";

/** The routes of `protocol.ts` that concern the rulebook. Those with no role let one person change it alone, so `--users` closes them. */
export function studioApi(shelf: Shelf, pool: Pool): FastifyPluginAsync {
  const assessor = new Assessor(pool);

  return async (app) => {
    app.get("/workspace", openTo("reader"), async ({ rulebook, user }) => {
      await finishInterrupted(rulebook);
      return workspaceOf(shelf, rulebook, pool, user);
    });

    app.get("/version", openTo("reader"), async ({ rulebook }): Promise<Version> => ({
      name: rulebook.name,
      version: rulebook.versionOf(rulebook.latest().read()),
    }));

    app.get<{ Params: { index: string } }>(
      "/cases/:index",
      openTo("reader"),
      async ({ params, rulebook }, reply) => {
        const book = rulebook.latest().read();
        const file =
          casesIn(book.folders).find((_, index) => String(index) === params.index) ??
          refuse(404, problem("unknown-name.case", {}));
        return sendJson(reply, await pool.run("openCase", { book, file }));
      },
    );

    app.post<{ Body: Draft }>("/impact", openTo("editor", taking(DRAFT)), async (request) =>
      assessor.impactOf(request.rulebook.readEditable(), request.body.changes, languageOf(request)),
    );

    app.post<{ Body: Calculation }>(
      "/seal",
      openTo("reader", taking(CALCULATION)),
      async (request, reply) => {
        const book = draftOn(request.rulebook, request.body.changes);
        return sendJson(reply, await pool.run("seal", askedIn(request, book)));
      },
    );

    app.post<{ Body: Saving }>("/save", taking(SAVING), async ({ rulebook, body }) =>
      writing(rulebook, async () => workspaceOf(shelf, await save(rulebook, pool, body), pool)),
    );

    app.post<{ Body: Draft }>("/saved", openTo("editor", taking(DRAFT)), async (request) => {
      // The save whose answer was lost may still be under way.
      await writesDone();
      return alreadySaved(shelf.find(request.rulebook.name), request.body.changes);
    });

    app.post<{ Body: NewRulebook }>("/new", taking(NEW_RULEBOOK), async ({ body }) => {
      if (!shelf.offersOthers) refuse(403, problem("usage.onlyOne", {}));
      return { name: await writing(shelf.find(), () => startRulebook(pool, body)) };
    });
  };
}
