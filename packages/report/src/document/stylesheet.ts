/** The look of every HTML document, on screen and on paper. */
export const STYLESHEET = `
:root { --ink: #1d2733; --soft: #55616e; --line: #d9dee4; --tint: #f5f7f9; --accent: #14597a; }
* { box-sizing: border-box; }
body { max-width: 62rem; margin: 0 auto; padding: 2.5rem 1.5rem; color: var(--ink); background: #fff; font: 15px/1.5 system-ui, "Segoe UI", Helvetica, Arial, sans-serif; }
h1 { font-size: 1.7rem; line-height: 1.2; margin: 0 0 .4rem; }
h2 { font-size: 1.15rem; margin: 2rem 0 .6rem; padding-bottom: .25rem; border-bottom: 2px solid var(--accent); break-after: avoid; }
h3 { font-size: 1rem; margin: 0 0 .4rem; font-weight: 600; break-after: avoid; }
p { margin: .4rem 0; overflow-wrap: anywhere; }
a { color: var(--accent); text-decoration-color: #9dbccb; }
code { font: .88em ui-monospace, Consolas, "DejaVu Sans Mono", monospace; overflow-wrap: anywhere; }
.muted { color: var(--soft); font-weight: 400; }
.flag { padding: 0 .4em; border-radius: 3px; background: #fdf0d2; color: #6b4700; }
p.finding, p.warning { padding: .5rem .8rem; border-left: 4px solid #b3261e; background: #fdf1f0; break-inside: avoid; }
p.warning { border-color: #c78a0a; background: #fff9ec; }
.result { display: inline-block; margin: .6rem .6rem .2rem 0; padding: .6rem 1rem; border: 1px solid var(--line); border-radius: 6px; background: var(--tint); color: inherit; text-decoration: none; }
.result b { display: block; font-size: 1.4rem; }
dl { display: grid; grid-template-columns: minmax(7rem, max-content) 1fr; gap: .1rem 1rem; margin: .5rem 0; font-size: .92rem; }
dt { color: var(--soft); }
dd { margin: 0; overflow-wrap: anywhere; }
.wide { overflow-x: auto; }
table { width: 100%; margin: .5rem 0; border-collapse: collapse; font-size: .9rem; }
th, td { padding: .3rem .55rem; border-bottom: 1px solid var(--line); text-align: left; vertical-align: top; }
th { background: var(--tint); font-weight: 600; vertical-align: bottom; }
td.short, .day { white-space: nowrap; }
.figure { text-align: right; font-variant-numeric: tabular-nums; }
td.figure { white-space: nowrap; }
.ledger td:last-child { width: 8rem; }
.ledger td:nth-last-child(4) { width: 3rem; }
td.figure + td:not(.figure), th.figure + th:not(.figure) { padding-left: 1.2rem; }
.ledger td.figure + td:last-child { padding-left: .2rem; }
table:has(th:nth-child(10)) { font-size: .8rem; }
table:has(th:nth-child(10)) :is(th, td) { padding: .3rem .4rem; }
tr { break-inside: avoid; }
tr.held { background: #e4f1f7; }
section { margin: .8rem 0; padding: .8rem 1rem; border: 1px solid var(--line); border-radius: 6px; }
section:not(:has(table)) { break-inside: avoid; }
:target { outline: 2px solid var(--accent); }
.math { overflow-x: auto; overflow-y: hidden; padding: .15rem 0 .15rem 1rem; }
math { display: inline-flex; flex-wrap: wrap; align-items: baseline; font-family: "Cambria Math", "STIX Two Math", "Latin Modern Math", "DejaVu Math TeX Gyre", math; }
mtd { padding: .2ex .6em; text-align: -webkit-left; }
math > mrow { padding: .35ex 0; }
.wide + h3, section + h3 { margin-top: 1.2rem; }
svg { display: block; width: 100%; height: auto; margin: .6rem 0; font-family: inherit; break-inside: avoid; }
.centred { text-align: center; }
.new-page { break-before: page; }
.leads { break-after: avoid; }
.signatures { display: flex; flex-wrap: wrap; justify-content: center; gap: 0 4rem; break-inside: avoid; }
.signatures p { width: 18rem; margin-top: 4.5rem; padding-top: .3rem; border-top: 1px solid; text-align: center; }
.formal { max-width: 48rem; margin: 0 auto; }
.formal h1 { margin-top: 1.2rem; font-size: 1.35rem; }
.formal h2 { margin: 1.6rem 0 .4rem; border: 0; font-size: 1rem; }
.formal section { margin: 1rem 0; padding: 0; border: 0; }
@page { margin: 16mm; }
@media print {
  html { font-size: 12.5px; }
  body { max-width: none; padding: 0; font-size: 1rem; print-color-adjust: exact; }
  .wide, .math { overflow: visible; }
  table:has(th:nth-child(10)) { font-size: .7rem; }
  table:has(th:nth-child(10)) :is(th, td) { padding: .2rem; white-space: normal; }
  table:has(th:nth-child(10)) td.figure { white-space: nowrap; }
  table:has(th:nth-child(10)) th { overflow-wrap: anywhere; }
  h2 + p { break-after: avoid; }
  a { color: inherit; text-decoration: none; }
}`;
