// Lists what the product offers, one item to a line, and which of it the user docs show.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { CALLABLE, fieldsOf, SCHEMAS } from "@vigencia/dsl";
import { openRulebook } from "@vigencia/files";
import { ROOT } from "../support/environment.js";
import { startServer } from "../support/server.js";

const ENTRIES = {
  vigencia: "packages/library/src/index.ts",
  "vigencia/core": "packages/library/src/core.ts",
};

const NOT_FOR_USERS = ["architecture.md", "contributing.md"];

/** Comments are prose, and so is what a command prints, but for the fields of its JSON. */
function withoutProse(code) {
  if (!code.startsWith("```")) return code;
  const lines = code.split("\n").map((line) => line.replace(/(?:^| )(?:#|\/\/) .*/, ""));
  const isOutput = /^```(?:console|text)/.test(code);
  return lines.filter((line) => !isOutput || /^\$ |"\w+":/.test(line)).join("\n");
}

/** The test of whether the user docs show a word as code: between backticks, or in a block. */
function docsTest() {
  const pages = readdirSync(join(ROOT, "docs"))
    .filter((name) => name.endsWith(".md") && !NOT_FOR_USERS.includes(name))
    .map((name) => join("docs", name));
  const code = ["README.md", ...pages]
    .flatMap((page) => readFileSync(join(ROOT, page), "utf8").match(/```[^]*?```|`[^`]+`/g) ?? [])
    .map(withoutProse)
    .join("\n");
  const words = new Set(code.match(/[\p{L}\p{N}_]+/gu));
  return (word) => (/^[\p{L}\p{N}_]+$/u.test(word) ? words.has(word) : code.includes(word));
}

/** An item is documented if the docs show each of its `words`. */
const item = (line, ...words) => ({ line, words });

function libraryTypes() {
  const { config } = ts.readConfigFile(join(ROOT, "tsconfig.json"), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, ROOT);
  const program = ts.createProgram(
    Object.values(ENTRIES).map((path) => join(ROOT, path)),
    options,
  );
  const checker = program.getTypeChecker();
  const exports = Object.entries(ENTRIES).flatMap(([entry, path]) =>
    checker
      .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(join(ROOT, path))))
      .map((alias) => ({ entry, name: alias.name, symbol: checker.getAliasedSymbol(alias) })),
  );
  return { checker, exports };
}

const isOurs = ({ declarations = [] }) =>
  declarations.some(
    (each) =>
      !each.getSourceFile().fileName.includes("node_modules") &&
      !ts.getJSDocTags(each).some(({ tagName }) => tagName.text === "internal"),
  );

/** The types that a program meets by using only the exports and members that are shown. */
function typesMet({ checker, exports }, isShown) {
  const met = new Set(
    exports
      .filter(({ name, symbol }) => isShown(name) && isOurs(symbol))
      .flatMap(({ symbol }) => [
        checker.getTypeOfSymbol(symbol),
        checker.getDeclaredTypeOfSymbol(symbol),
      ]),
  );
  for (const type of met) {
    const isReference = type.objectFlags & ts.ObjectFlags.Reference;
    const members = type.getProperties().filter((each) => isOurs(each) && isShown(each.name));
    const next = [
      ...(type.isUnionOrIntersection() ? type.types : []),
      ...(isReference ? [type.target, ...checker.getTypeArguments(type)] : []),
      ...(type.getBaseTypes() ?? []),
      ...checker.getIndexInfosOfType(type).map((index) => index.type),
      ...members.map((member) => checker.getTypeOfSymbol(member)),
      ...type
        .getCallSignatures()
        .flatMap((call) => [
          call.getReturnType(),
          ...call.parameters.map((parameter) => checker.getTypeOfSymbol(parameter)),
        ]),
    ];
    for (const each of next) met.add(each);
  }
  return met;
}

/** The library's exports, its codes, and the members of its types, which are also the fields of the JSON. */
function* exported(isShown) {
  const library = libraryTypes();
  const met = typesMet(library, isShown);
  for (const { entry, name, symbol } of library.exports) {
    const type = library.checker.getDeclaredTypeOfSymbol(symbol);
    yield item(`export ${entry} ${name}`, name);
    if (name === "Code") yield* type.types.map(({ value }) => item(`code ${value}`, value));
    for (const member of type.getProperties().filter(isOurs)) {
      // An inherited member is listed under the exported type that declares it.
      const owner = member.declarations[0].parent.symbol;
      const isInherited = owner !== symbol && library.exports.some((each) => each.symbol === owner);
      const way = met.has(type) ? [member.name] : [name, member.name];
      yield { ...item(`member ${name}.${member.name}`, ...way), isInherited };
    }
  }
}

/** `--help` is their documentation. */
function* commands({ vigencia }) {
  const [, listed] = vigencia("--help").stdout.split(/^Commands:|^Examples:/m);
  for (const [, name] of listed.matchAll(/^ {2}(?!help)([a-z]+) /gm)) {
    const { stdout } = vigencia([name, "--help"]);
    const words = /^Usage: vigencia (.*)/.exec(stdout)[1].replace(" [options]", "").split(" ");
    // An argument that may be left out can be added after the others.
    for (let count = words.length; count > 1 || words.length === count; count--) {
      yield item(`command ${words.slice(0, count).join(" ")}`);
      if (!words[count - 1].startsWith("[")) break;
    }
    for (const [, flag] of stdout.matchAll(/^ {2}(--[a-zA-Z-]+(?: <)?)/gm))
      yield item(`flag ${name} ${flag.replace(" <", " VALUE")}`);
  }
}

/** A case's keys are listed once, and not again under each key that holds a case. */
const HOLDS_CASE = ["examples", "case", "changes"];

/** The keys that a JSON Schema allows, by path. */
function* keysIn(schema, path, above = []) {
  for (const [key, part] of Object.entries(schema.properties ?? {})) {
    const required = schema.required?.includes(key) ? " (required)" : "";
    yield item(`${path}.${key}${required}`, ...above, key);
    if (!HOLDS_CASE.includes(key)) yield* keysIn(part, `${path}.${key}`, [...above, key]);
  }
  for (const part of [schema.items, schema.additionalProperties])
    if (typeof part === "object") yield* keysIn(part, `${path}.*`, above);
  if (schema.else) yield* keysIn(schema.else, path, above);
}

function* formats() {
  for (const [kind, schema] of Object.entries({ ...SCHEMAS, ...SCHEMAS.rulebook.definitions }))
    yield* keysIn(schema, `key ${kind}`);
  yield* [...CALLABLE].map((name) => item(`built-in ${name}`, name));
  const { exports } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
  yield* Object.keys(exports).map((path) => item(`entry ${path}`, path.replace(".", "vigencia")));
}

/** What a case may name in each bundled rulebook. */
function* bundled() {
  for (const book of readdirSync(join(ROOT, "rules"))) {
    const { graph } = openRulebook(join(ROOT, "rules", book));
    const of = (kind, ...words) => item(`rulebook ${book} ${kind} ${words.join(" ")}`, ...words);
    for (const { id, base } of graph.documents) if (!base) yield of("id", id);
    for (const option of graph.options.keys()) yield of("option", option);
    for (const [name, named] of graph.names) {
      yield of("name", name);
      for (const { choices = [], columns = [] } of fieldsOf(named)) {
        yield* choices.map(({ text }) => of("value", name, text));
        yield* columns.map((column) => of("column", name, column.name));
      }
    }
  }
}

function* fieldsIn(data, path, above = []) {
  if (Array.isArray(data)) for (const each of data) yield* fieldsIn(each, `${path}[]`, above);
  else if (typeof data === "object")
    for (const [key, part] of Object.entries(data)) {
      yield item(`${path}.${key}`, ...above, key);
      // What these hold is typed in the library, and listed with its exports.
      if (!["results", "documents", "errors", "warnings"].includes(key))
        yield* fieldsIn(part, `${path}.${key}`, [...above, key]);
    }
}

/** The JSON of the commands that the library has no type for. */
function* printed(folder) {
  yield* fieldsIn(folder.json("init water").data, "json init");
  yield* fieldsIn(
    folder.json("run water/cases/bill.yaml --from 2025-01 --to 2025-01").data,
    "json run --from",
  );
  folder.write("water/cases/bill.yaml", "on: 2024-01\nexpect: { fixed_charge: 0 }");
  for (const command of ["check", "test", "timeline"])
    yield* fieldsIn(folder.json(`${command} water`).data, `json ${command}`);
}

async function routes(cwd) {
  const { url, stop } = await startServer([], { cwd });
  const ask = async (path, body) =>
    (
      await fetch(
        `${url}/api/${path}`,
        body && {
          method: "POST",
          headers: { "content-type": "application/json" },
          body: JSON.stringify(body),
        },
      )
    ).json();
  try {
    const { paths } = await ask("openapi.json");
    const batch = await ask("batch", {
      case: { on: "2020-09", get: ["stratum"] },
      rows: [{ inputs: { stratum: 1 } }, {}],
    });
    return [
      ...Object.entries(paths).flatMap(([path, methods]) =>
        Object.entries(methods).flatMap(([method, { parameters = [], requestBody }]) => {
          const route = `route ${method.toUpperCase()} ${path}`;
          const body = requestBody?.content["application/json"].schema ?? {};
          return [
            item(route, path),
            ...parameters.map(({ name }) => item(`${route} ?${name}`, path, name)),
            ...(body.properties?.inputs ? [] : keysIn(body, `${route} body`, [path])),
          ];
        }),
      ),
      ...fieldsIn(batch, "json /api/batch"),
      ...fieldsIn(await ask("rules", {}), "json /api/rules"),
    ];
  } finally {
    await stop();
  }
}

/** The lines of all that there is, and of what is documented. */
export async function surface(folder) {
  const isShown = docsTest();
  const items = [
    ...exported(isShown),
    ...commands(folder),
    ...formats(),
    ...bundled(),
    ...printed(folder),
    ...(await routes(folder.path)),
  ];
  return {
    offered: new Set(items.map(({ line }) => line)),
    documented: items
      .filter(({ words, isInherited }) => !isInherited && words.every(isShown))
      .map(({ line }) => line),
  };
}
