import { type Role, ROLES, type User } from "@vigencia/files";
import type { FastifyInstance } from "fastify";

declare module "fastify" {
  interface FastifyContextConfig {
    /** The least role that may call the route under `--users`. With none, nobody may. */
    role?: Role;
  }
  interface FastifyRequest {
    /** Who signed in. Nobody does without `--users`. */
    user?: User;
  }
}

/** A route's options, with its least role. */
export const openTo = <Options extends object>(
  role: Role,
  options?: Options,
): Options & { config: { role: Role } } => ({ ...options!, config: { role } });

/** For a scope whose routes only calculate, and never write the rulebook. */
export function openScopeToReaders(app: FastifyInstance): void {
  app.addHook("onRoute", (route) => {
    route.config = { role: "reader", ...route.config };
  });
}

export function hasRole({ role }: User, least: Role): boolean {
  return ROLES.indexOf(role) >= ROLES.indexOf(least);
}
