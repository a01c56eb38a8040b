import { createReadStream } from "node:fs";
import { isWorkbook } from "@vigencia/files";
import type { FastifyPluginAsync, FastifyRequest } from "fastify";
import { openScopeToReaders } from "../access/roles.js";
import { draftOn } from "../book/draft.js";
import { askedIn, QUERY } from "../http/asked.js";
import { sendJson } from "../http/json.js";
import { record, TEXT } from "../http/schema.js";
import { problem } from "../messages.js";
import { outputApi, savedUnder } from "../outputs/routes.js";
import { refuse } from "../refusal.js";
import type { Pool } from "../work/pool.js";
import type { AboutFile } from "../work/uploaded.js";
import type { BatchJob } from "./batch-job.js";
import type { Draft } from "./protocol.js";
import type { Upload } from "./upload-protocol.js";
import { taking } from "./schemas.js";
import { BATCH_REQUEST, CODES_REQUEST, COLUMNS_REQUEST, DATA_REQUEST } from "./upload-schemas.js";
import { checkUploadSize, type Spooled, type Uploads } from "./uploads.js";

const WORKBOOK = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";
const SUMMARY_TYPES = { html: "text/html; charset=utf-8", xlsx: WORKBOOK, csv: "text/csv" };

/** In a scope of its own, where a body of any type is left unread, to be streamed to disk. */
function receiving(uploads: Uploads): FastifyPluginAsync {
  const name = { ...TEXT, minLength: 1, maxLength: 255 };
  const schema = { querystring: record({ lang: QUERY.lang, name }, ["name"]) };
  return async (app) => {
    app.removeAllContentTypeParsers();
    app.addContentTypeParser("*", async () => undefined);
    app.post<{ Querystring: { name: string } }>(
      "",
      { schema },
      async (request): Promise<Upload> => {
        checkUploadSize(Number(request.headers["content-length"] ?? 0));
        return { id: await uploads.add(request.query.name, request.raw, request.user?.name) };
      },
    );
  };
}

/** The routes of `upload-protocol.ts`. */
export function uploadApi(pool: Pool, uploads: Uploads): FastifyPluginAsync {
  const idOf = ({ params }: FastifyRequest): string => (params as { id: string }).id;
  const fileOf = (request: FastifyRequest): Spooled => uploads.get(idOf(request));
  // A copy of a tab shares its upload, and may have started another batch of it.
  const namedBatch = (request: FastifyRequest): BatchJob | undefined => {
    const { batch } = fileOf(request);
    const { job } = request.query as { job?: string };
    return job === undefined || job === batch?.asked.body.job ? batch : undefined;
  };
  const batchOf = (request: FastifyRequest): BatchJob =>
    namedBatch(request) ?? refuse(404, problem("usage.noBatch", {}));
  const aboutFile = <Body extends Draft>(request: FastifyRequest): AboutFile<Body> => ({
    source: fileOf(request).source,
    saved: savedUnder(request.rulebook, request.body as Draft),
    ...askedIn(request, draftOn(request.rulebook, (request.body as Draft).changes)),
  });

  return async (app) => {
    openScopeToReaders(app);
    app.addHook("onRequest", async ({ params, user }) =>
      uploads.checkOwner((params as { id?: string }).id, user?.name),
    );
    await app.register(receiving(uploads));
    await app.register(outputApi(pool));

    app.delete("/:id", async (request) => {
      await uploads.drop(idOf(request));
      return {};
    });

    app.post("/:id/data", taking(DATA_REQUEST), async (request, reply) =>
      sendJson(reply, await pool.run("readData", aboutFile(request))),
    );

    app.post("/:id/columns", taking(COLUMNS_REQUEST), async (request) =>
      pool.run("readColumns", aboutFile(request)),
    );

    app.post("/:id/codes", taking(CODES_REQUEST), async (request) =>
      uploads.findCodes(fileOf(request), aboutFile(request)),
    );

    app.post("/:id/batch", taking(BATCH_REQUEST), async (request) => {
      await uploads.replaceBatch(fileOf(request), aboutFile(request));
      return batchOf(request).job;
    });

    app.get("/:id/batch", async (request) => batchOf(request).job);

    app.get("/:id/terms", async (request) => pool.run("readTerms", batchOf(request).asked));

    app.delete("/:id/batch", async (request) => {
      if (namedBatch(request)) await uploads.replaceBatch(fileOf(request));
      return {};
    });

    app.get("/:id/result", async (request, reply) => {
      const { job, asked, out } = batchOf(request);
      if (job.state !== "done") refuse(404, problem("usage.noBatch", {}));
      return reply
        .type(isWorkbook(asked.source) ? WORKBOOK : "text/csv")
        .header("content-disposition", "attachment")
        .send(createReadStream(out));
    });

    const summaries = record({ id: TEXT, format: { ...TEXT, enum: Object.keys(SUMMARY_TYPES) } });
    app.get<{ Params: { format: keyof typeof SUMMARY_TYPES } }>(
      "/:id/summary/:format",
      { schema: { params: summaries } },
      async (request, reply) => {
        const { format } = request.params;
        const { job, asked } = batchOf(request);
        if (job.state !== "done") return refuse(404, problem("usage.noBatch", {}));
        const file = await pool.run("summarise", { ...asked, summary: job.summary, format });
        return reply
          .type(SUMMARY_TYPES[format])
          .header("content-disposition", "attachment")
          .send(Buffer.from(file));
      },
    );

    const params = record({ id: TEXT, number: { ...TEXT, pattern: "^[0-9]{1,10}$" } });
    app.get<{ Params: { number: string } }>(
      "/:id/rows/:number",
      { schema: { params } },
      async (request) =>
        pool.run("readRow", { ...batchOf(request).asked, row: Number(request.params.number) }),
    );
  };
}
