import type { FastifyInstance, RouteOptions } from "fastify";
import type { Session } from "../studio/protocol.js";
import { openTo } from "./roles.js";

/** Says who is signed in, and who may call what. It must come before the routes that it is to list. */
export function describeAccess(app: FastifyInstance): void {
  const routes: RouteOptions[] = [];
  app.addHook("onRoute", (route) => void routes.push(route));
  app.get("/api/studio/session", openTo("reader"), async ({ user }): Promise<Session> => ({
    user,
  }));
  app.get("/api/studio/routes", openTo("reader"), async () =>
    routes
      .filter(({ url }) => url.startsWith("/api/"))
      .map(({ method, url, config }) => ({ method, url, role: config?.role })),
  );
}
