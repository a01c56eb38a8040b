// Lists all that a program may rely on, one fact to a line.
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

/** Each export, with a function's signature, a union's words, or an object's members. */
function* exported() {
  const { config } = ts.readConfigFile(join(ROOT, "tsconfig.json"), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, ROOT);
  const program = ts.createProgram(
    Object.values(ENTRIES).map((path) => join(ROOT, path)),
    options,
  );
  const checker = program.getTypeChecker();
  /** An overloaded function gives each of its signatures, so that one can be added beside the rest. */
  const show = (symbol) => {
    const { NoTruncation, WriteArrowStyleSignature } = ts.TypeFormatFlags;
    const type = checker.getTypeOfSymbol(symbol);
    const overloads = isOurs(symbol) ? type.getCallSignatures() : [];
    const texts =
      overloads.length > 1
        ? overloads.map((each) =>
            checker.signatureToString(each, undefined, NoTruncation | WriteArrowStyleSignature),
          )
        : [checker.typeToString(type, undefined, NoTruncation)];
    return texts.map((text) => text.replaceAll(" | undefined", ""));
  };
  const isOurs = ({ declarations = [] }) =>
    declarations.some(
      (each) =>
        !each.getSourceFile().fileName.includes("node_modules") &&
        !ts.getJSDocTags(each).some(({ tagName }) => tagName.text === "internal"),
    );
  for (const [entry, path] of Object.entries(ENTRIES)) {
    for (const alias of checker.getExportsOfModule(
      checker.getSymbolAtLocation(program.getSourceFile(join(ROOT, path))),
    )) {
      const [{ name }, symbol] = [alias, checker.getAliasedSymbol(alias)];
      const type = checker.getDeclaredTypeOfSymbol(symbol);
      yield `export ${entry} ${name}`;
      if (symbol.flags & ts.SymbolFlags.Function)
        yield* show(symbol).map((text) => `function ${name}: ${text}`);
      else if (type.isUnion())
        yield* type.types
          .filter((each) => each.isStringLiteral())
          .map(({ value }) => `word ${name} ${value}`);
      else
        for (const member of type.getProperties().filter(isOurs))
          for (const text of show(member))
            yield `member ${name}.${member.name}${member.flags & ts.SymbolFlags.Optional ? "?" : ""}: ${text}`;
    }
  }
}

function* commands({ vigencia }) {
  const [, listed] = vigencia("--help").stdout.split(/^Commands:|^Examples:/m);
  for (const [, name] of listed.matchAll(/^ {2}(?!help)([a-z]+) /gm)) {
    const { stdout } = vigencia([name, "--help"]);
    const words = /^Usage: vigencia (.*)/.exec(stdout)[1].replace(" [options]", "").split(" ");
    // An argument that may be left out can be added after the others.
    for (let count = words.length; count > 1 || words.length === count; count--) {
      yield `command ${words.slice(0, count).join(" ")}`;
      if (!words[count - 1].startsWith("[")) break;
    }
    for (const [, flag] of stdout.matchAll(/^ {2}(--[a-zA-Z-]+(?: <)?)/gm))
      yield `flag ${name} ${flag.replace(" <", " VALUE")}`;
  }
}

/** The keys that a JSON Schema allows, by path. */
function* keysIn(schema, path) {
  for (const [key, part] of Object.entries(schema.properties ?? {})) {
    yield `${path}.${key}${schema.required?.includes(key) ? " (required)" : ""}`;
    yield* keysIn(part, `${path}.${key}`);
  }
  for (const part of [schema.items, schema.additionalProperties])
    if (typeof part === "object") yield* keysIn(part, `${path}.*`);
  if (schema.else) yield* keysIn(schema.else, path);
}

function* formats() {
  for (const [kind, schema] of Object.entries(SCHEMAS)) yield* keysIn(schema, `key ${kind}`);
  for (const [kind, schema] of Object.entries(SCHEMAS.rulebook.definitions))
    yield* keysIn(schema, `key ${kind}`);
  yield* [...CALLABLE].map((name) => `built-in ${name}`);
  const { exports } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
  yield* Object.keys(exports).map((path) => `entry ${path}`);
}

/** What a case may name in each bundled rulebook. */
function* bundled() {
  for (const book of readdirSync(join(ROOT, "rules"))) {
    const { graph } = openRulebook(join(ROOT, "rules", book));
    for (const { id } of graph.documents) if (id) yield `rulebook ${book} id ${id}`;
    for (const option of graph.options.keys()) yield `rulebook ${book} option ${option}`;
    for (const [name, named] of graph.names) {
      yield `rulebook ${book} name ${name}`;
      for (const { choices = [], columns = [] } of fieldsOf(named)) {
        yield* choices.map(({ text }) => `rulebook ${book} value ${name} ${text}`);
        yield* columns.map((column) => `rulebook ${book} column ${name}.${column.name}`);
      }
    }
  }
}

function* fieldsIn(data, path) {
  if (Array.isArray(data)) for (const item of data) yield* fieldsIn(item, `${path}[]`);
  else if (typeof data === "object")
    for (const [key, part] of Object.entries(data)) {
      yield `${path}.${key}`;
      // What these hold is typed in the library, and listed with its exports.
      if (!["results", "documents", "errors", "warnings"].includes(key))
        yield* fieldsIn(part, `${path}.${key}`);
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
          return [
            route,
            ...parameters.map(({ name }) => `${route} ?${name}`),
            ...keysIn(requestBody?.content["application/json"].schema ?? {}, `${route} body`),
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

export async function surface(folder) {
  return [
    ...new Set([
      ...exported(),
      ...commands(folder),
      ...formats(),
      ...bundled(),
      ...printed(folder),
      ...(await routes(folder.path)),
    ]),
  ].sort();
}
