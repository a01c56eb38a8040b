import { readdir, readFile } from "node:fs/promises";
import { extname, join, sep } from "node:path";
import { packageRoot } from "@vigencia/files";
import type { FastifyInstance } from "fastify";

export const PAGES_ROUTE = "/*";

const MEDIA_TYPES = new Map([
  [".html", "text/html; charset=utf-8"],
  [".js", "text/javascript; charset=utf-8"],
  [".css", "text/css; charset=utf-8"],
  [".svg", "image/svg+xml"],
  [".png", "image/png"],
  [".ico", "image/x-icon"],
  [".woff2", "font/woff2"],
]);

/** Serves the studio's files. An address is only compared with their names, and never becomes a path. */
export function servePages(app: FastifyInstance): void {
  const folder = join(packageRoot(), "dist/studio");
  app.get<{ Params: { "*": string } }>(PAGES_ROUTE, async ({ params }, reply) => {
    const names = await readdir(folder, { recursive: true }).catch(() => []);
    const name = names.find((each) => each.replaceAll(sep, "/") === (params["*"] || "index.html"));
    const type = name && MEDIA_TYPES.get(extname(name));
    if (!type) return reply.callNotFound();
    return reply.type(type).send(await readFile(join(folder, name)));
  });
}
