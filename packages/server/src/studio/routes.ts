import type { FastifyPluginAsync } from "fastify";
import { openTo } from "../access/roles.js";
import { openChoice } from "../book/choices.js";
import { draftOn } from "../book/draft.js";
import { extendRulebook } from "../book/extend.js";
import { inWorkingFolder } from "../book/fresh-folder.js";
import { finishInterrupted, save, writing } from "../book/save.js";
import { casesIn, type Shelf } from "../book/shelf.js";
import { startRulebook } from "../book/start.js";
import { askedIn } from "../http/asked.js";
import { languageOf } from "../http/faults.js";
import { sendJson } from "../http/json.js";
import { problem } from "../messages.js";
import { refuse } from "../refusal.js";
import type { Pool } from "../work/pool.js";
import { Assessor } from "./impact.js";
import type { Calculation, Choice, Draft, NewRulebook, Saving, Workspace } from "./protocol.js";
import { CALCULATION, CHOICE, DRAFT, NEW_RULEBOOK, SAVING, taking } from "./schemas.js";
import { workspaceOf } from "./workspace.js";

/** The routes of `protocol.ts` that concern the rulebook. Those with no role let one person change it alone, so `--users` closes them. */
export function studioApi(shelf: Shelf, pool: Pool): FastifyPluginAsync {
  const assessor = new Assessor(pool);
  const changing = (work: () => Promise<void>): Promise<Workspace> =>
    writing(shelf, () => work().then(() => workspaceOf(shelf, pool)));

  return async (app) => {
    app.get("/workspace", openTo("reader"), async ({ user }) => workspaceOf(shelf, pool, user));

    app.get<{ Params: { index: string } }>(
      "/cases/:index",
      openTo("reader"),
      async ({ params }, reply) => {
        const book = shelf.read();
        const file =
          casesIn(book.folders).find((_, index) => String(index) === params.index) ??
          refuse(404, problem("unknown-name.case", {}));
        return sendJson(reply, await pool.run("openCase", { book, file }));
      },
    );

    app.post<{ Body: Draft }>("/impact", openTo("editor", taking(DRAFT)), async (request) =>
      assessor.impactOf(shelf.readEditable(), request.body.changes, languageOf(request)),
    );

    app.post<{ Body: Calculation }>(
      "/seal",
      openTo("reader", taking(CALCULATION)),
      async (request, reply) => {
        const book = draftOn(shelf, request.body.changes);
        return sendJson(reply, await pool.run("seal", askedIn(request, book)));
      },
    );

    app.post<{ Body: Saving }>("/save", taking(SAVING), async ({ body }) =>
      changing(() => save(shelf, pool, body)),
    );

    app.post<{ Body: Choice }>("/open", taking(CHOICE), async ({ body }) =>
      shelf.inTurn(async () => {
        openChoice(shelf, body.name);
        await finishInterrupted(shelf);
        return workspaceOf(shelf, pool);
      }),
    );

    app.post("/copy", async () => changing(() => inWorkingFolder(() => extendRulebook(shelf))));

    app.post<{ Body: NewRulebook }>("/new", taking(NEW_RULEBOOK), async ({ body }) =>
      changing(() => startRulebook(shelf, pool, body)),
    );
  };
}
