import { readFileSync } from "node:fs";
import { join } from "node:path";
import swagger from "@fastify/swagger";
import { packageRoot } from "@vigencia/files";
import type { FastifyInstance, FastifyPluginAsync } from "fastify";
import { askedIn, QUERY } from "../http/asked.js";
import { acceptJson, sendJson } from "../http/json.js";
import { record, type Schema, TEXT } from "../http/schema.js";
import type { Asked } from "../work/exchange.js";
import type { Pool } from "../work/pool.js";
import * as answers from "./answers.js";
import * as requests from "./requests.js";

interface Route {
  readonly path: string;
  readonly operationId: string;
  readonly summary: string;
  readonly query: Record<string, Schema>;
  readonly params?: Schema;
  readonly body: Schema;
  readonly answer: Schema;
  /** The body is `never` here, since only its schema knows its type. */
  readonly work: (pool: Pool, asked: Asked<never>, parts: Parts) => Promise<string>;
}

/** What some routes take in their path or their query. */
interface Parts {
  readonly name: string;
  readonly trace?: "each" | "shared";
}

const TRACE: Schema = {
  description: "With `shared`, the steps are listed once for all the runs.",
  type: "string",
  enum: ["each", "shared"],
};

const { lang, strict } = QUERY;

const ROUTES: readonly Route[] = [
  {
    path: "/run",
    operationId: "run",
    summary: "A case's results, for one date or a history, as `vigencia run --json`.",
    query: QUERY,
    body: requests.CASE,
    answer: answers.RUNS,
    work: (pool, asked) => pool.run("run", asked),
  },
  {
    path: "/explain",
    operationId: "explain",
    summary: "The results with every step, as `vigencia explain --json`.",
    query: { ...QUERY, trace: TRACE },
    body: requests.CASE,
    answer: answers.RUNS,
    work: (pool, asked, { trace = "each" }) => pool.run("run", { ...asked, trace }),
  },
  {
    path: "/compare",
    operationId: "compare",
    summary: "Two runs, and what moved each figure, as `vigencia compare --json`.",
    query: { lang, strict },
    body: requests.COMPARISON,
    answer: answers.COMPARISON,
    work: (pool, asked) => pool.run("compare", asked),
  },
  {
    path: "/batch",
    operationId: "batch",
    summary: "The results or the errors of each row laid over a case, in order.",
    query: { lang, strict },
    body: requests.BATCH,
    answer: answers.BATCH,
    work: (pool, asked) => pool.run("batch", asked),
  },
  {
    path: "/rows",
    operationId: "rows",
    summary: "A file's sums, audit or comparison, as `batch`, `audit` or `compare` with `--json`.",
    query: { lang, strict },
    body: requests.ROWS,
    answer: answers.ROWS,
    work: (pool, asked) => pool.run("rows", asked),
  },
  {
    path: "/verify",
    operationId: "verify",
    summary: "Whether a sealed record holds, as `vigencia verify --json`.",
    query: { lang },
    body: requests.VERIFY,
    answer: answers.VERIFICATION,
    work: (pool, asked) => pool.run("verify", asked),
  },
  {
    path: "/timeline",
    operationId: "timeline",
    summary: "What is in force when, as `vigencia timeline --json`.",
    query: { lang },
    body: requests.VIEW,
    answer: answers.TIMELINE,
    work: (pool, asked) => pool.run("timeline", asked),
  },
  {
    path: "/document",
    operationId: "document",
    summary: "A resolution, or the consolidated law of a day, as `vigencia document`.",
    query: { lang },
    body: requests.DOCUMENT,
    answer: answers.DOCUMENT,
    work: (pool, asked) => pool.run("document", asked),
  },
  {
    path: "/diff",
    operationId: "diff",
    summary: "What changed in the law, as `vigencia diff --json`.",
    query: { lang },
    body: requests.DIFF,
    answer: answers.DIFF,
    work: (pool, asked) => pool.run("diff", asked),
  },
  {
    path: "/rules",
    operationId: "listRules",
    summary: "Every input and rule of the rulebook.",
    query: { lang },
    body: record({}),
    answer: answers.NAMES,
    work: (pool, asked) => pool.run("names", asked),
  },
  {
    path: "/rules/:name",
    operationId: "showRule",
    summary: "One name's definitions through time, as `vigencia show --json`.",
    query: { lang },
    params: record({ name: TEXT }, ["name"]),
    body: requests.VIEW,
    answer: answers.NAME,
    work: (pool, asked, { name }) => pool.run("show", { ...asked, name }),
  },
];

/** It describes only the routes of its own scope, which leaves the studio's out. */
async function describeRoutes(app: FastifyInstance): Promise<void> {
  const { version, description } = JSON.parse(
    readFileSync(join(packageRoot(), "package.json"), "utf8"),
  ) as { version: string; description: string };
  await app.register(swagger, {
    openapi: {
      openapi: "3.1.0",
      info: { title: "Vigencia", version, description },
      components: { securitySchemes: { token: { type: "http", scheme: "bearer" } } },
      security: [{}, { token: [] }],
    },
  });
  app.get("/openapi.json", { schema: { hide: true } }, async () => app.swagger());
}

/** The routes that `docs/http-api.md` promises. */
export function publicApi(pool: Pool): FastifyPluginAsync {
  return async (app) => {
    await describeRoutes(app);
    acceptJson(app, "as text");
    app.addHook("preValidation", async (request) => {
      if (request.body === undefined) request.body = {};
    });
    for (const { path, query, answer, work, ...described } of ROUTES) {
      const response = {
        200: { description: "The answer.", ...answer },
        "4xx": { description: "Why there is no answer.", ...answers.FAULT },
      };
      const schema = { ...described, querystring: record(query), response };
      app.post<{ Params: Parts; Querystring: Partial<Parts> }>(
        path,
        { schema },
        async (request, reply) =>
          sendJson(
            reply,
            await work(pool, askedIn(request, request.rulebook.read()), {
              ...request.query,
              ...request.params,
            }),
          ),
      );
    }
  };
}
