export const problems = {
  "usage.subject": [
    "say what to write",
    "Give `--resolution ID` for one resolution, or `--on DATE` for the law of a day.",
  ],
  "usage.bothSubjects": [
    "%{flag} does not go with --resolution",
    "A resolution is written whole. For the law of a day, leave out --resolution.",
  ],
  "usage.diff": [
    "say what to compare the law with",
    "Give --vs-on, --vs-known, --vs-option or --vs-rules.",
  ],
} as const;

export const phrases = {
  "command.document": "write a resolution, or the consolidated law of a day, as a document",
  "command.diff": "what changed in the law: each rule added, changed or ended",
  "flag.resolution": "the id of the resolution to write",
  "flag.out": "write it to a .html, .md or .docx file",
  "flag.vsOn": "the date of the second law",
  "flag.vsKnown": "the knowledge date of the second law",
  "flag.vsOption": "an option of the second law; =false drops it",
  "flag.vsRules": "the rulebook of the second law",
  examplesFail: "The document has examples whose figures the rules do not give:",
} as const;
