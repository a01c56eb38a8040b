export const problems = {
  "usage.check": ["--check needs the file to check", "Name it with --out."],
  "file.notTypes": [
    "%{path} was not written by `vigencia types`",
    "Name another file, or remove that one.",
  ],
} as const;

export const phrases = {
  "command.types": "write a rulebook's types for TypeScript",
  "flag.out": "the .ts file to write",
  "flag.check": "write nothing, and exit with 1 if the file is out of date",
  current: "%{path} is up to date.",
  stale: "%{path} is out of date. Run the command again without --check.",
  "command.lsp": "serve an editor with the Language Server Protocol",
  "flag.stdio": "speak on standard input and output",
  "flag.client": "end when this process does",
} as const;
