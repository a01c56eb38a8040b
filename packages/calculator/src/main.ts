import type { SiteData } from "@vigencia/runtime";
import { Page } from "./page.js";

// Until this succeeds, the page says that the calculator could not start.
const site = JSON.parse(document.getElementById("site")!.textContent) as SiteData;
new Page(site).showIn(document.getElementById("calculator")!);
