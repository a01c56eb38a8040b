import { type AddressInfo, isIPv6 } from "node:net";
import { fail } from "@vigencia/dsl";
import Fastify, { type FastifyInstance } from "fastify";
import { openScopeToReaders } from "./access/roles.js";
import { describeAccess } from "./access/routes.js";
import { checkUsersFile } from "./access/sign-in.js";
import { publicApi } from "./api/routes.js";
import { finishInterrupted } from "./book/save.js";
import { Shelf } from "./book/shelf.js";
import { CAPS } from "./caps.js";
import { type Access, checkAccess, guard } from "./http/guard.js";
import { answerFaults, sendFault } from "./http/faults.js";
import { acceptJson } from "./http/json.js";
import { servePages } from "./http/pages.js";
import { problem } from "./messages.js";
import { resumeExtension } from "./review/submissions.js";
import { reviewApi } from "./review/routes.js";
import { studioApi } from "./studio/routes.js";
import { uploadApi } from "./studio/upload-routes.js";
import { Uploads } from "./studio/uploads.js";
import { Pool } from "./work/pool.js";

/** The flags of `vigencia serve`. */
export interface ServerSettings extends Access {
  /** A folder or a bundled name. */
  readonly rulebook: string;
  readonly port: number;
  readonly readOnly: boolean;
  /** The most that one request's work may take. */
  readonly seconds: number;
}

/** A server that is listening. */
export interface Server {
  /** What to open in a browser. It carries the token, if there is one. */
  readonly url: string;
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
  const shelf = new Shelf(settings.rulebook, settings.readOnly);
  if (settings.users !== undefined) {
    resumeExtension(shelf);
    checkUsersFile(settings.users, shelf.path);
  }
  await finishInterrupted(shelf);
  const [app, pool, uploads] = [createApp(), Pool.forRequests(settings.seconds), new Uploads()];
  const close = async (): Promise<void> => {
    await app.close();
    await Promise.all([shelf.settled().finally(() => pool.close()), uploads.close()]);
  };
  try {
    guard(app, settings);
    if (settings.users !== undefined) app.addHook("preHandler", async () => resumeExtension(shelf));
    answerFaults(app, () => shelf.folders);
    acceptJson(app, "as floats");
    describeAccess(app);
    servePages(app);
    await app.register(studioApi(shelf, pool), { prefix: "/api/studio" });
    await app.register(reviewApi(shelf, pool), { prefix: "/api/studio" });
    await app.register(async (calculating) => {
      openScopeToReaders(calculating);
      calculating.addHook("onRequest", async ({ params, user }) =>
        uploads.checkOwner((params as { id?: string }).id, user?.name),
      );
      await calculating.register(publicApi(shelf, pool), { prefix: "/api" });
      await calculating.register(uploadApi(shelf, pool, uploads), {
        prefix: "/api/studio/uploads",
      });
    });
    return { url: await listen(app, settings), close };
  } catch (error) {
    await close();
    throw error;
  }
}
