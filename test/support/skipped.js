// Says, after a run, which tests this machine had to skip. With VIGENCIA_SKIP_NOTHING, a missing
// program stops the run instead. The public data cannot be installed, so its absence never does.
import { BOUND_BY_MODES, CHROMIUM, CURL, OPENSSL } from "./programs.js";
import { hasOffice, hasWriter } from "./office.js";
import { PUBLIC_DATA } from "./public-data.js";

const PROGRAMS = [
  [CHROMIUM, "the studio in a browser: no Chromium is on the PATH or in VIGENCIA_CHROMIUM"],
  [hasOffice, "recalculating the spreadsheets: LibreOffice (soffice) is not on the PATH"],
  [
    hasWriter,
    "printing Word files: LibreOffice Writer and Math, or pdftotext, are not on the PATH",
  ],
  [CURL && OPENSSL, "the manual's pages that use curl or openssl: one of them is not on the PATH"],
  [BOUND_BY_MODES, "file permissions: they run as root, and setpriv cannot drop its rights"],
];
const DATA = [PUBLIC_DATA, "reading published data sets: VIGENCIA_PUBLIC_DATA names no folder"];
const isLacking = ([found]) => !found;

export default function setup() {
  const lacking = [...PROGRAMS, DATA].filter(isLacking).map(([, tests]) => `  - ${tests}`);
  if (lacking.length === 0) return undefined;
  const report = `the tests of\n${lacking.join("\n")}\nSee docs/contributing.md.`;
  if (process.env.VIGENCIA_SKIP_NOTHING && PROGRAMS.some(isLacking))
    throw new Error(`This machine would skip ${report}`);
  return () => console.log(`Skipped ${report}`);
}
