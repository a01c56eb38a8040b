import type { FastifyPluginAsync } from "fastify";
import { draftOn } from "../book/draft.js";
import type { Book } from "../book/book.js";
import type { Rulebook } from "../book/rulebook.js";
import { askedIn } from "../http/asked.js";
import { sendJson } from "../http/json.js";
import type { Draft } from "../studio/protocol.js";
import { DOCUMENT_REQUEST, SITE_REQUEST, taking } from "../studio/schemas.js";
import type { Pool } from "../work/pool.js";
import { isDraft } from "./drafted.js";
import type { DocumentRequest, SiteRequest } from "./protocol.js";

const WORD = "application/vnd.openxmlformats-officedocument.wordprocessingml.document";

/** The rules that a request's draft is laid over. */
export const savedUnder = (rulebook: Rulebook, body: Draft): Book =>
  isDraft(body) ? rulebook.readEditable() : rulebook.read();

/** The routes of `protocol.ts`. None writes anything. */
export function outputApi(pool: Pool): FastifyPluginAsync {
  return async (app) => {
    app.get("/example", async ({ rulebook }, reply) =>
      sendJson(reply, await pool.run("findSample", { book: rulebook.read() })),
    );

    app.post<{ Body: DocumentRequest }>(
      "/document",
      taking(DOCUMENT_REQUEST),
      async (request, reply) => {
        const bytes = await pool.run("draftDocument", {
          ...askedIn<DocumentRequest, Book>(
            request,
            draftOn(request.rulebook, request.body.changes),
          ),
          saved: savedUnder(request.rulebook, request.body),
        });
        return reply
          .type(WORD)
          .header("content-disposition", "attachment")
          .send(Buffer.from(bytes));
      },
    );

    app.post<{ Body: SiteRequest }>("/site", taking(SITE_REQUEST), async (request, reply) => {
      const book = draftOn(request.rulebook, request.body.changes);
      return sendJson(reply, await pool.run("packSite", askedIn(request, book)));
    });
  };
}
