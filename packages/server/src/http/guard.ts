import { createHash, timingSafeEqual } from "node:crypto";
import { isIP } from "node:net";
import { hostname } from "node:os";
import { fail } from "@vigencia/dsl";
import type { FastifyInstance, FastifyReply, FastifyRequest } from "fastify";
import { admit } from "../access/sign-in.js";
import { problem } from "../messages.js";
import { refuse } from "../refusal.js";
import { PAGES_ROUTE } from "./pages.js";

/** Who may reach the server. */
export interface Access {
  readonly host: string;
  readonly token?: string;
  /** The path of a file of users, each with a token of their own. */
  readonly users?: string;
}

export const SAFETY_HEADERS = {
  "content-security-policy": [
    "default-src 'self'",
    "style-src 'self' 'unsafe-inline'",
    "img-src 'self' data:",
    "object-src 'none'",
    "base-uri 'none'",
    "form-action 'none'",
    "frame-ancestors 'none'",
  ].join("; "),
  "x-content-type-options": "nosniff",
  "cross-origin-resource-policy": "same-origin",
  "referrer-policy": "same-origin",
  "cache-control": "no-store",
};

function isLoopback(host: string): boolean {
  return host === "localhost" || host === "::1" || (isIP(host) === 4 && host.startsWith("127."));
}

/** @throws VigenciaError if the server would be open to other computers. */
export function checkAccess({ host, token, users }: Access): void {
  if (token !== undefined && users !== undefined) fail(problem("usage.tokenAndUsers", {}));
  if ((token ?? users) === undefined && !isLoopback(host))
    fail(problem("usage.tokenNeeded", { host }));
  if (token !== undefined && !/^[!-~]+$/.test(token)) fail(problem("usage.tokenForm", {}));
}

/**
 * A site can point a name of its own at this computer, but not an address. The port is not compared,
 * since a tunnel or a container changes it.
 */
function isOwnHost(header: string, { host }: Access): boolean {
  const [, bracketed, plain] = /^(?:\[([\da-f:.]+)\]|([\w.-]+))(?::\d+)?$/.exec(header) ?? [];
  const name = bracketed ?? plain ?? "";
  if (isLoopback(name)) return true;
  const names = [host, hostname()].map((each) => each.toLowerCase());
  return !isLoopback(host) && (isIP(name) !== 0 || names.includes(name));
}

/** Digests have one length, so the time taken tells nothing of the token. */
function bears(offered: string, token: string): boolean {
  const digest = (text: string): Buffer => createHash("sha256").update(text).digest();
  return timingSafeEqual(digest(offered), digest(token));
}

function checkToken(request: FastifyRequest, reply: FastifyReply, { token, users }: Access): void {
  // The route that matched decides, since an address can be spelt in many ways.
  if (request.routeOptions.url === PAGES_ROUTE) return;
  const [, offered = ""] = /^Bearer +(\S+)$/i.exec(request.headers.authorization ?? "") ?? [];
  if (users !== undefined) return admit(request, reply, users, offered);
  if (token === undefined || bears(offered, token)) return;
  reply.header("www-authenticate", "Bearer");
  refuse(401, problem("usage.token", {}));
}

/** Turns away foreign and unauthorised requests before their bodies are read. */
export function guard(app: FastifyInstance, access: Access): void {
  app.addHook("onRequest", async (request, reply) => {
    const { headers } = request;
    reply.headers(SAFETY_HEADERS);
    const host = (headers.host ?? "").toLowerCase();
    if (!isOwnHost(host, access)) refuse(403, problem("usage.host", {}));
    if (![undefined, `http://${host}`, `https://${host}`].includes(headers.origin))
      refuse(403, problem("usage.origin", {}));
    checkToken(request, reply, access);
  });
  // A body may take minutes to arrive, and its sender be removed meanwhile.
  app.addHook("preHandler", async (request, reply) => checkToken(request, reply, access));
}
