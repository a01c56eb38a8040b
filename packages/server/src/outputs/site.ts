import { marked, toDiagnostic, unpackTree } from "@vigencia/dsl";
import { siteOf, titleOfData } from "@vigencia/files";
import { Voice, zipOf } from "@vigencia/report";
import { bindCase } from "@vigencia/runtime";
import { type Asked, jsonOf, sentCase } from "../work/exchange.js";
import { graphOf } from "../work/graphs.js";
import { isDraft } from "./drafted.js";
import type { PackedSite, SiteRequest } from "./protocol.js";

/** The zip comes with its disclosure, so that what is downloaded is what was shown. */
export async function packSite({
  book,
  body,
  language,
  strict,
}: Asked<SiteRequest>): Promise<string> {
  const graph = graphOf(book);
  const draft = isDraft(body);
  const bound = bindCase(graph, sentCase(unpackTree(body.case)));
  const site = await siteOf(bound, { language, ask: body.ask, strict, draft });
  const { asked, results, data, rules } = site.disclosure;
  const voice = new Voice(graph, { language });
  const packed: PackedSite = {
    zip: Buffer.from(zipOf(site.files)).toString("base64"),
    draft,
    asked,
    results,
    data: data.map((each) => ({ ...each, title: titleOfData(each.name, voice) })),
    ruleFiles: rules.length,
    findings: site.findings.map((each) => toDiagnostic(marked(each), language)),
    warnings: site.warnings.map((each) => toDiagnostic(marked(each), language)),
  };
  return jsonOf(packed);
}
