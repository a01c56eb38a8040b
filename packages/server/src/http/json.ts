import { languageProblem, LIMITS } from "@vigencia/dsl";
import type { FastifyInstance, FastifyReply } from "fastify";
import { problem } from "../messages.js";
import { refuse } from "../refusal.js";

type Numbers = "as text" | "as floats";

/** In valid JSON with no `\"`: a string, with the colon that makes it a key; a number; or a bracket. */
const TOKEN = /("[^"]*")(\s*:)?|(-?\d[\d.eE+-]*)|[[\]{}]/g;

/** A pattern that stepped over escapes itself would overflow the stack on a long text. */
function withoutInnerQuotes(json: string): string {
  return json.replace(/\\["\\]/g, (escape) => (escape === '\\"' ? "\\u0022" : escape));
}

/** The same JSON with each number in quotes. Refuses a repeated key, which `JSON.parse` would drop. */
function quoteNumbers(json: string): string {
  const open: (Set<string> | undefined)[] = [];
  const plain = withoutInnerQuotes(json);
  return plain.replace(TOKEN, (token, text?: string, colon?: string, number?: string) => {
    if (number) return `"${number}"`;
    if (colon) {
      const key = (JSON.parse(text!) as string).normalize("NFC");
      const keys = (open[open.length - 1] ??= new Set());
      if (keys.has(key)) refuse(400, languageProblem("duplicate-key.key", { key }));
      keys.add(key);
    } else if (token === "]" || token === "}") open.pop();
    else if (!text && open.push(undefined) > LIMITS.nesting)
      refuse(400, problem("limit.depth", LIMITS));
    return token;
  });
}

/**
 * Reads a body. `JSON.parse` judges the syntax, but cannot give a number's digits. The YAML reader
 * can, but takes the comma of `[1,0]` for a decimal mark, and is far slower.
 */
function readJson(bytes: Buffer, numbers: Numbers): unknown {
  let json: string, data: unknown;
  try {
    json = new TextDecoder("utf-8", { fatal: true }).decode(bytes);
    data = JSON.parse(json);
  } catch {
    return refuse(400, problem("syntax.json", {}));
  }
  const quoted = quoteNumbers(json);
  return numbers === "as text" ? JSON.parse(quoted) : data;
}

/** Makes JSON the only kind of body in a scope. */
export function acceptJson(app: FastifyInstance, numbers: Numbers): void {
  app.removeAllContentTypeParsers();
  app.addContentTypeParser(
    "application/json",
    { parseAs: "buffer" },
    async (_: unknown, bytes: Buffer) => (bytes.length > 0 ? readJson(bytes, numbers) : undefined),
  );
}

/** Sends JSON that a worker has already written out. */
export function sendJson(reply: FastifyReply, json: string): FastifyReply {
  return reply.type("application/json; charset=utf-8").send(json);
}
