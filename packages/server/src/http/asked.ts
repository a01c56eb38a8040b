import type { FastifyRequest } from "fastify";
import type { Book } from "../book/book.js";
import type { Asked } from "../work/exchange.js";
import { languageOf } from "./faults.js";
import type { Schema } from "./schema.js";

/** The query parameters. Each route takes those that mean something to it. */
export const QUERY = {
  lang: {
    description: "The language of labels and messages; en by default.",
    type: "string",
    enum: ["en", "es"],
  },
  strict: {
    description: "Refuse a result that rests on a reconstructed rule.",
    type: "string",
    enum: ["true", "false"],
  },
  every: {
    description: "The length of a history's periods; month by default.",
    type: "string",
    enum: ["month", "year"],
  },
} satisfies Record<string, Schema>;

/** A request that has passed its schemas, as a task takes it. */
export function askedIn<Body, Rules extends Book>(
  request: FastifyRequest,
  book: Rules,
): Asked<Body, Rules> {
  const { strict, every } = request.query as { strict?: string; every?: "month" | "year" };
  const body = request.body as Body;
  return { book, body, language: languageOf(request), strict: strict === "true", every };
}
