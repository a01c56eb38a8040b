import {
  type Field,
  fieldsOf,
  type Graph,
  type Label,
  type Language,
  literalValue,
  type Name,
  toJson,
  type Type,
  shownUnit,
} from "@vigencia/dsl";

const INDENT = "  ";

const keyOf = (name: string): string => (/^[A-Za-z_]\w*$/.test(name) ? name : JSON.stringify(name));

function commentOf({ label, type }: { label?: Label; type?: Type }, language: Language): string[] {
  const unit = type && shownUnit(type);
  const text = [label?.[language], unit && `(${unit})`].filter(Boolean).join(" ");
  return text ? [`/** ${text.replaceAll("*/", "* /").replace(/\s+/g, " ")} */`] : [];
}

const blockOf = (lines: readonly string[]): string[] =>
  lines.flatMap((line) => line.split("\n")).map((line) => INDENT + line);

const objectOf = (lines: readonly string[]): string =>
  lines.length === 0 ? "Record<never, never>" : ["{", ...blockOf(lines), "}"].join("\n");

/** A number among `one_of` may be written as a number or as its text. */
function allowedBy(fields: readonly Field[]): string | undefined {
  if (fields.length === 0 || !fields.every(({ oneOf }) => oneOf)) return undefined;
  const words = fields.flatMap(({ oneOf, type }) =>
    oneOf!.flatMap((each, index) => {
      const value = toJson(literalValue(each)!);
      const isPlain = type.kind === "number" && !type.percent;
      const written =
        type.kind === "number" && type.percent ? fields[0]!.choices![index]!.text : value;
      return [...(isPlain ? [String(value)] : []), JSON.stringify(written)];
    }),
  );
  return [...new Set(words)].join(" | ");
}

/** What a case may give. */
function givenType(type: Type, fields: readonly Field[], language: Language): string {
  if (type.kind === "list") return `readonly (${givenType(type.of, fields, language)})[]`;
  if (type.kind === "row") {
    const columns = fields.flatMap((field) => field.columns ?? []);
    const lines = [...type.columns].flatMap(([name, of]) => {
      const own = columns.filter((column) => column.name === name);
      const mark = own.some((column) => column.optional || column.default) ? "?" : "";
      return [
        ...commentOf({ ...own[0], type: of }, language),
        `${keyOf(name)}${mark}: ${givenType(of, own, language)};`,
      ];
    });
    return objectOf(lines);
  }
  const usual = {
    number: "Amount",
    boolean: "boolean",
    text: "string",
    date: "string",
    unknown: "never",
  };
  return allowedBy(fields) ?? usual[type.kind];
}

/** What a run gives. A rule may give a text that no `one_of` lists. */
function resultType(type: Type, isListed: boolean): string {
  switch (type.kind) {
    case "number":
      return "Decimal";
    case "boolean":
      return "boolean";
    case "date":
      return "string";
    case "text":
      return (isListed && type.oneOf?.map((each) => JSON.stringify(each)).join(" | ")) || "string";
    case "list":
      return `readonly (${resultType(type.of, isListed)})[]`;
    case "row":
      return objectOf(
        [...type.columns].map(([name, of]) => `${keyOf(name)}?: ${resultType(of, isListed)};`),
      );
    case "unknown":
      return "never";
  }
}

const isOnlyInput = ({ definitions }: Name): boolean =>
  definitions.every(({ body }) => body.kind !== "rule");

/** A TypeScript module that exports the type `Rules` of a rulebook. */
export function typesText(graph: Graph, language: Language): string {
  const names = [...graph.names.values()].sort((a, b) => (a.name < b.name ? -1 : 1));
  const members = (of: readonly Name[], typeOf: (name: Name) => string): string =>
    objectOf(
      of.flatMap((name) => [...commentOf(name, language), `${keyOf(name.name)}: ${typeOf(name)};`]),
    );
  const plain = names.filter(({ params }) => params.length === 0);
  const called = names.filter(({ params }) => params.length > 0);
  const options = [...graph.options].flatMap(([name, label]) => [
    ...commentOf({ label }, language),
    `${keyOf(name)}: string | boolean;`,
  ]);
  const body = [
    `inputs: ${members(plain, (name) => givenType(name.type, isOnlyInput(name) ? fieldsOf(name) : [], language))};`,
    `options: ${objectOf(options)};`,
    `results: ${members(plain, (name) => resultType(name.type, isOnlyInput(name)))};`,
    `calls: ${members(called, ({ type }) => resultType(type, false))};`,
    `get: ${graph.get.map((each) => JSON.stringify(each)).join(" | ") || "never"};`,
  ].join("\n");
  const used = ["Amount", "Decimal"].filter((word) => new RegExp(`[:(] ?${word}\\b`).test(body));
  return [
    `// The types of the rulebook ${JSON.stringify(graph.name)}, as \`vigencia types\` writes them. Do not edit.`,
    ...(used.length > 0 ? [`import type { ${used.join(", ")} } from "vigencia";`] : []),
    "",
    ...commentOf({ label: graph.title }, language),
    `export interface Rules ${objectOf([body])}`,
    "",
  ].join("\n");
}
