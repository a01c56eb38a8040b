import {
  type Diagnostic,
  type Language,
  marked,
  type Problem,
  toDiagnostic,
  VigenciaError,
} from "@vigencia/dsl";
import type { RuleFolder } from "@vigencia/files";
import type { FastifyError, FastifyInstance, FastifyReply, FastifyRequest } from "fastify";
import { withoutFolders } from "../book/inside.js";
import type { Rulebook } from "../book/rulebook.js";
import { MEGABYTE } from "../caps.js";
import { problem } from "../messages.js";
import { Refusal, refuse } from "../refusal.js";
import { SAFETY_HEADERS } from "./guard.js";
import { describeViolation } from "./schema.js";

/** Read from the address itself, since even a request that fails before its query is parsed must honour it. */
export function languageOf({ url }: FastifyRequest): Language {
  return /[?&]lang=es(?:&|$)/.test(url) ? "es" : "en";
}

/** Any failure as a refusal. What went wrong in a bug is told to whoever runs the server, not to the client. */
export function refusalOf(error: unknown): Refusal {
  if (error instanceof Refusal) return error;
  if (error instanceof VigenciaError) return new Refusal(422, error.problems);
  console.error(error);
  return new Refusal(500, [problem("internal.server", {})]);
}

/** Fastify's own complaints about a request, in our words. */
function complaintOf(error: FastifyError, request: FastifyRequest): Refusal | undefined {
  const { validation, validationContext: part = "body", statusCode: status = 500 } = error;
  if (validation) return new Refusal(400, [describeViolation(validation[0]!, part)]);
  if (status === 413) {
    const megabytes = request.routeOptions.bodyLimit / MEGABYTE;
    return new Refusal(status, [problem("limit.body", { megabytes })]);
  }
  if (status >= 500) return undefined;
  return new Refusal(status, [problem(status === 415 ? "usage.mediaType" : "usage.request", {})]);
}

/** `folders` are the rulebook's, whose paths are kept out of what is sent. */
export function diagnosticsOf(
  problems: readonly Problem[],
  language: Language,
  folders: readonly RuleFolder[] = [],
): Diagnostic[] {
  const diagnostics = problems.map((each) => toDiagnostic(each, language));
  return withoutFolders(diagnostics, folders);
}

export function sendFault(
  error: FastifyError,
  request: FastifyRequest,
  reply: FastifyReply,
): FastifyReply {
  // A request may be refused before its rulebook is known.
  const folders = (request.rulebook as Rulebook | undefined)?.folders;
  const refusal = complaintOf(error, request) ?? refusalOf(error);
  // The studio says the marked names in its reader's words.
  const isForStudio = request.url.startsWith("/api/studio/");
  const problems = isForStudio ? refusal.problems.map(marked) : refusal.problems;
  return reply
    .code(refusal.status)
    .headers(SAFETY_HEADERS)
    .type("application/json; charset=utf-8")
    .send({ errors: diagnosticsOf(problems, languageOf(request), folders) });
}

/** Gives every failure the one shape, `{ errors }`. */
export function answerFaults(app: FastifyInstance): void {
  app.setErrorHandler(sendFault);
  app.setNotFoundHandler(async ({ method, url }) =>
    refuse(404, problem("usage.route", { method, path: url.split("?")[0]! })),
  );
}
