import { fail, VigenciaError } from "@vigencia/dsl";
import { isYamlName, readUsers, realDestination, type User, userWithToken } from "@vigencia/files";
import type { FastifyReply, FastifyRequest } from "fastify";
import { nameWithin } from "../book/inside.js";
import { problem } from "../messages.js";
import { refuse } from "../refusal.js";
import { hasRole } from "./roles.js";

/** @throws VigenciaError if the file is not one of users, or a draft could write over it. */
export function checkUsersFile(path: string, rulebook: string): void {
  readUsers(path);
  const name = nameWithin(rulebook, realDestination(path));
  if (name !== undefined && isYamlName(name)) fail(problem("usage.usersInside", { path }));
}

/** The file is read for each request, so a removal holds at once. While it cannot be read, nobody is let in. */
function bearerOf(path: string, token: string): User | undefined {
  try {
    return userWithToken(path, token);
  } catch (error) {
    if (!(error instanceof VigenciaError)) throw error;
    return refuse(503, problem("file.usersUnread", {}));
  }
}

/** Says who the request is from, and refuses it unless their role has its route. */
export function admit(
  request: FastifyRequest,
  reply: FastifyReply,
  path: string,
  token: string,
): void {
  const user = bearerOf(path, token);
  if (!user) {
    reply.header("www-authenticate", 'Bearer realm="users"');
    refuse(401, problem("usage.signIn", {}));
  }
  request.user = user;
  if (request.is404) return;
  const { role } = request.routeOptions.config;
  if (role === undefined) refuse(403, problem("usage.twoPeople", {}));
  if (!hasRole(user, role)) refuse(403, problem("usage.role", {}));
}
