export const problems = {
  "file.notOurs": [
    "%{path} already exists, and is not a site that Vigencia published",
    "Name a new or empty folder. Nothing was written.",
  ],
  "file.changed": [
    "%{path} was added or changed after the site was published, and would be lost",
    "Move it out of the folder, or publish to another. Nothing was written.",
  ],
} as const;

export const phrases = {
  draft: "DRAFT. These rules are not final, and the figures are not for billing.",
  noScript:
    "The calculator has not started. It needs JavaScript, a recent browser, and the other files of its folder.",
  calculatorFor: "Calculator · %{period}",
  more: "The rules and the data",
  notABill:
    "This is a calculation, and not a bill. It is done on your device, which sends nothing.",
  back: "Go to the calculator",
  contents: "What this site makes public",
  staysHere:
    "The visitor gives: %{names}. The answers stay on the visitor's device, and in the link to the page.",
  data: "Data",
  noData: "None but those in the rules.",
  rules: "Rules",
  always: "Any",
  period: "Period",
  value: "Value",
} as const;
