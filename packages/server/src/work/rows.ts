import { compact, toTree } from "@vigencia/dsl";
import {
  type BATCH_FORMATS,
  type BatchSettings,
  type DataSource,
  openRecord,
  runJob,
  verifyBatchRecord,
  verifyRecord,
} from "@vigencia/files";
import type { SummaryFormat } from "@vigencia/report";
import { BATCH_KIND, overlay } from "@vigencia/runtime";
import { type Asked, jsonOf, sentCase } from "./exchange.js";
import { graphOf } from "./graphs.js";

type SentFile = { readonly name?: string } & (
  { readonly text: string } | { readonly base64: string }
);

interface RowsBody extends Omit<BatchSettings, "language" | "output"> {
  readonly case?: unknown;
  readonly changes?: unknown;
  readonly file: SentFile;
  readonly out?: (typeof BATCH_FORMATS)[number];
  readonly summary?: SummaryFormat;
  readonly seal?: boolean;
}

function sourceOf(file: SentFile): DataSource {
  const bytes = "text" in file ? Buffer.from(file.text) : Buffer.from(file.base64, "base64");
  return { name: file.name ?? "body.file", bytes };
}

/** The server's pool already has a thread on each core. */
const JOBS = 1;

/** A batch, an audit, or with `changes` a comparison, of a file that came in the request. */
export async function rows({ book, body, language, strict }: Asked<RowsBody>): Promise<string> {
  const graph = graphOf(book);
  const tree = sentCase(toTree(body.case ?? {}, "body.case"));
  const changes =
    body.changes === undefined ? undefined : sentCase(toTree(body.changes, "body.changes"));
  const pieces: Buffer[] = [];
  const { summary, summaryFile, record } = await runJob({
    graph,
    tree,
    source: sourceOf(body.file),
    settings: {
      ...body,
      language,
      strict,
      jobs: JOBS,
      versus: changes && { graph, changes, tree: overlay(tree, changes) },
      output: body.out && { format: body.out, write: (bytes) => pieces.push(Buffer.from(bytes)) },
    },
    summary: body.summary,
    seal: body.seal ? {} : undefined,
  });
  return jsonOf(
    compact({
      summary,
      out: body.out && Buffer.concat(pieces).toString("base64"),
      summary_file: summaryFile && Buffer.from(summaryFile).toString("base64"),
      record,
    }),
  );
}

export async function verify({
  body,
  language,
}: Asked<{ record: string; key?: string; file?: SentFile }>): Promise<string> {
  const settings = {
    key: body.key,
    file: "body.record",
    keyFile: "body.key",
    language,
    jobs: JOBS,
  };
  const opened = openRecord(body.record, settings);
  return jsonOf(
    opened.record.kind === BATCH_KIND || body.file
      ? await verifyBatchRecord(opened, body.file && sourceOf(body.file), settings)
      : verifyRecord(opened, settings),
  );
}
