import { type AddressInfo, isIPv6 } from "node:net";
import { fail } from "@vigencia/dsl";
import Fastify, { type FastifyInstance } from "fastify";
import { openScopeToReaders } from "./access/roles.js";
import { describeAccess } from "./access/routes.js";
import { checkUsersFile } from "./access/sign-in.js";
import { publicApi } from "./api/routes.js";
import { finishInterrupted, writesDone } from "./book/save.js";
import { Shelf, type ShelfSettings } from "./book/shelf.js";
import { CAPS } from "./caps.js";
import { type Access, checkAccess, guard } from "./http/guard.js";
import { answerFaults, sendFault } from "./http/faults.js";
import { acceptJson } from "./http/json.js";
import { servePages } from "./http/pages.js";
import { useNamedRulebook, useServedRulebook } from "./http/rulebook.js";
import { problem } from "./messages.js";
import { reviewApi } from "./review/routes.js";
import { studioApi } from "./studio/routes.js";
import { uploadApi } from "./studio/upload-routes.js";
import { Uploads } from "./studio/uploads.js";
import { Pool } from "./work/pool.js";

/** The flags of `vigencia serve`. */
export interface ServerSettings extends Access, ShelfSettings {
  readonly port: number;
  /** The most that one request's work may take. */
  readonly seconds: number;
}

/** A server that is listening. */
export interface Server {
  /** What to open in a browser. It carries the token, if there is one. */
  readonly url: string;
  /** The rulebook that the public routes answer from. */
  readonly rulebook: string;
  readonly close: () => Promise<void>;
}

function createApp(): FastifyInstance {
  const app = Fastify({
    bodyLimit: CAPS.body,
    requestTimeout: CAPS.arrivalSeconds * 1000,
    forceCloseConnections: true,
    routerOptions: { maxParamLength: 1000 },
    frameworkErrors: (error, request, reply) => void sendFault(error, request, reply),
    ajv: {
      customOptions: {
        coerceTypes: false,
        removeAdditional: false,
        useDefaults: false,
        allowUnionTypes: true,
        verbose: true,
      },
    },
  });
  // The schemas of answers only describe them. Fastify would drop the fields that they leave out.
  app.setSerializerCompiler(() => (data) => JSON.stringify(data));
  return app;
}

async function listen(app: FastifyInstance, settings: ServerSettings): Promise<string> {
  const { host, port, token } = settings;
  try {
    await app.listen({ host, port });
  } catch (error) {
    const { code = "", syscall } = error as NodeJS.ErrnoException;
    if (!syscall) throw error;
    fail(problem(code === "EADDRINUSE" ? "usage.portInUse" : "usage.listen", { host, port, code }));
  }
  const name = ["0.0.0.0", "::"].includes(host) ? "localhost" : isIPv6(host) ? `[${host}]` : host;
  const fragment = token === undefined ? "" : `/#token=${encodeURIComponent(token)}`;
  return `http://${name}:${(app.server.address() as AddressInfo).port}${fragment}`;
}

/**
 * Starts the API and the studio. A rulebook that does not load is served all the same, to be mended.
 * @throws VigenciaError if there is no such rulebook, or the address cannot be used.
 */
export async function startServer(settings: ServerSettings): Promise<Server> {
  checkAccess(settings);
  const shelf = new Shelf(settings);
  if (settings.users !== undefined) checkUsersFile(settings.users, shelf.find().path);
  await finishInterrupted(shelf.find());
  const [app, pool, uploads] = [createApp(), Pool.forRequests(settings.seconds), new Uploads()];
  const close = async (): Promise<void> => {
    await app.close();
    await Promise.all([writesDone().finally(() => pool.close()), uploads.close()]);
  };
  try {
    guard(app, settings);
    answerFaults(app);
    acceptJson(app, "as floats");
    describeAccess(app);
    servePages(app);
    await app.register(
      async (programs) => {
        openScopeToReaders(programs);
        useServedRulebook(programs, shelf);
        await programs.register(publicApi(pool));
      },
      { prefix: "/api" },
    );
    await app.register(
      async (studio) => {
        useNamedRulebook(studio, shelf);
        await studio.register(studioApi(shelf, pool));
        await studio.register(reviewApi(shelf, pool));
        await studio.register(uploadApi(pool, uploads), { prefix: "/uploads" });
      },
      { prefix: "/api/studio" },
    );
    return { url: await listen(app, settings), rulebook: shelf.forPrograms().name, close };
  } catch (error) {
    await close();
    throw error;
  }
}
