// The project's own rulebooks and cases, which the fuzzers start from.
import { readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { compile } from "@vigencia/dsl";
import { caseFilesIn, readSources } from "@vigencia/files";
import { dataFiles, documentsOf, filesOf } from "../language/runner.js";
import { HOSTILE_FILES } from "../support/documents.js";
import { ROOT } from "../support/environment.js";
import { LAW, LAW_CASE } from "./law.js";
import { yamlOf } from "./mutate/yaml.js";

const CASE_KEYS = ["on", "from", "to", "known", "options", "inputs", "lookups", "get"];

const fileOf = (name, text) => {
  let data;
  return {
    name,
    text,
    get data() {
      return (data ??= documentsOf(text)[0]);
    },
  };
};

function bookOf(name, sources, cases) {
  let graph;
  return {
    name,
    files: sources.map((source) => fileOf(source.name, source.text)),
    cases,
    get graph() {
      return (graph ??= compile(sources));
    },
  };
}

const sourcesOf = (files) => Object.entries(files).map(([name, text]) => ({ name, text }));

const onDisk = (folder) =>
  bookOf(
    folder,
    readSources(join(ROOT, folder)),
    caseFilesIn(join(ROOT, folder, "cases")).map((path) =>
      fileOf(relative(ROOT, path), readFileSync(path, "utf8")),
    ),
  );

function caseOf(example) {
  const asked = { get: Object.keys(example.expect ?? {}), ...example };
  const entries = Object.entries(asked).filter(([key]) => CASE_KEYS.includes(key));
  return fileOf("case.yaml", yamlOf(Object.fromEntries(entries)));
}

const { "cases/a.yaml": hostileCase, ...hostileRules } = HOSTILE_FILES;

export const GAS = onDisk("rules/co-gas");

export const BOOKS = [
  GAS,
  onDisk("starter"),
  onDisk("test/fixtures/format-1/water"),
  bookOf("hostile", sourcesOf(hostileRules), [fileOf("case.yaml", hostileCase)]),
  bookOf("law", sourcesOf(LAW), [fileOf("case.yaml", LAW_CASE)]),
  ...dataFiles("good", ".yaml")
    .flatMap(({ text }) => documentsOf(text))
    .map((each) => bookOf(each.name, sourcesOf(filesOf(each)), each.cases.map(caseOf))),
];

export const bookNamed = (name) => BOOKS.find((book) => book.name === name);
