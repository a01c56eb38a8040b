import { unescape } from "node:querystring";
import type { FastifyInstance, FastifyRequest } from "fastify";
import type { Rulebook } from "../book/rulebook.js";
import type { Shelf } from "../book/shelf.js";

declare module "fastify" {
  interface FastifyRequest {
    /** Set before the handler of any route that reads rules. */
    rulebook: Rulebook;
  }
}

function header({ headers }: FastifyRequest, name: string): string | undefined {
  const value = headers[name];
  // A folder's name may have any letter, and a header may not.
  return typeof value === "string" ? unescape(value) : undefined;
}

/** Each request of this scope is about the rulebook that its page names, at the version that the page holds. */
export function useNamedRulebook(app: FastifyInstance, shelf: Shelf): void {
  app.addHook("preValidation", async (request) => {
    const rulebook = shelf.find(header(request, "vigencia-rulebook"));
    request.rulebook = rulebook.with({ held: header(request, "vigencia-version") });
  });
}

/** Each request of this scope is about the rulebook that the server was started with. */
export function useServedRulebook(app: FastifyInstance, shelf: Shelf): void {
  app.addHook("preValidation", async (request) => {
    request.rulebook = shelf.forPrograms();
  });
}
