import { pageFile, resolutionPage, Voice } from "@vigencia/report";
import { anchorOf } from "@vigencia/runtime";
import { expect, test } from "vitest";
import { bundled } from "../support/bundled.js";

test.each(["co-gas", "co-power"])("each citation of %s has one place to lead to", async (name) => {
  const graph = bundled(name);
  const voice = new Voice(graph, { language: "es" });
  for (const document of graph.documents) {
    const html = String(await pageFile(resolutionPage(document, voice, { linked: true }), "html"));
    for (const { name, cite, body } of document.definitions)
      if (cite && body.kind === "rule")
        expect
          .soft(html.split(` id="${anchorOf(cite.es)}"`), `${document.id} ${name}`)
          .toHaveLength(2);
  }
});
