import { circumstances, escapeMarkup as escape, type Voice } from "@vigencia/report";
import type { Outcome, SiteData } from "@vigencia/runtime";
import { phrase } from "./messages.js";
import { OWN_FILES } from "./shared-styles.js";

const POLICY = `default-src 'none'; script-src ${OWN_FILES}; style-src ${OWN_FILES}; img-src data:; base-uri 'none'; form-action 'none'`;

export interface Link {
  readonly file: string;
  readonly text: string;
}

/** The calculator's page. Its data is inside it, since a page on disk can fetch nothing. */
export function frontPage(
  data: SiteData,
  outcome: Outcome,
  links: readonly Link[],
  voice: Voice,
  draft: boolean,
): string {
  const { language } = voice;
  const say = (key: "draft" | "noScript" | "more" | "notABill"): string =>
    escape(phrase(key)[language]);
  const title = escape(voice.rulebook());
  const period = phrase("calculatorFor", { period: data.period })[language];
  const items = links.map(({ file, text }) => `<li><a href="${file}">${escape(text)}</a></li>`);
  return `<!doctype html>
<html lang="${language}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<title>${draft ? `${say("draft")} ` : ""}${title}</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="style.css">
<script src="calculator.js" defer></script>
</head>
<body>
<header>
${draft ? `<p class="notice finding"><strong>${say("draft")}</strong></p>` : ""}
<h1>${title}</h1>
<p class="muted">${escape([period, ...circumstances(outcome, voice)].join(", "))}</p>
</header>
<main id="calculator"><p class="notice">${say("noScript")}</p></main>
<footer>
<h2>${say("more")}</h2>
<ul>
${items.join("\n")}
</ul>
<p class="muted">${say("notABill")}</p>
</footer>
<script type="application/json" id="site">${JSON.stringify(data).replaceAll("<", "\\u003c")}</script>
</body>
</html>
`;
}
