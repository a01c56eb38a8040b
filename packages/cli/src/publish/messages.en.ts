export const phrases = {
  command: "Write a static site with a calculator for a case, and its documents",
  "flag.out": "the folder: new, empty, or published before",
  "flag.ask": "what the visitor fills in (repeatable); by default, the case's plain inputs",
  published: "Published. Open %{page}, or copy its folder to any static host.",
  asked: "The visitor fills in: %{names}",
  results: "The visitor sees: %{names}",
  data: "Data made public, with the number of values (contents.html shows them):",
  noData: "No value of the case is made public.",
  input: "- %{name}: %{values}",
  column: "- %{name}: %{values}, by %{by}",
  rules: "Rules made public, with their notes: %{files}",
  others: "Also in the folder, and left as they were: %{files}",
} as const;
