export const problems = {
  "usage.subject": [
    "indique qué se escribe",
    "Use `--resolution ID` para una resolución, o `--on FECHA` para las normas de un día.",
  ],
  "usage.bothSubjects": [
    "%{flag} no se usa con --resolution",
    "Una resolución se escribe completa. Para las normas de un día, quite --resolution.",
  ],
  "usage.diff": [
    "indique con qué se comparan las normas",
    "Use --vs-on, --vs-known, --vs-option o --vs-rules.",
  ],
} as const;

export const phrases = {
  "command.document": "escribe una resolución, o las normas consolidadas de un día, como documento",
  "command.diff": "qué cambió en las normas: cada regla nueva, modificada o que deja de regir",
  "flag.resolution": "el identificador de la resolución que se escribe",
  "flag.out": "lo escribe en un archivo .html, .md o .docx",
  "flag.vsOn": "la fecha de las normas con que se compara",
  "flag.vsKnown": "la fecha de conocimiento de las normas con que se compara",
  "flag.vsOption": "una opción de las normas con que se compara; =false la quita",
  "flag.vsRules": "el reglamento con que se compara",
  examplesFail: "El documento tiene ejemplos cuyas cifras no resultan de las reglas:",
} as const;
