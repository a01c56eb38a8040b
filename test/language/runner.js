import { readdirSync, readFileSync } from "node:fs";
import { VigenciaError } from "vigencia";
import { parseAllDocuments, stringify } from "yaml";

const headerOf = (name) => `format: 1\nname: ${name}\nunits: [COP, USD, m3]\n`;

/** The files of a folder beside this one, each with its text. */
export function dataFiles(folder, extension) {
  const url = new URL(`${folder}/`, import.meta.url);
  return readdirSync(url)
    .filter((name) => name.endsWith(extension))
    .map((name) => ({ name, text: readFileSync(new URL(name, url), "utf8") }));
}

/** The YAML documents of a text. Every scalar stays text, so no digit is lost on the way. */
export function documentsOf(text) {
  return parseAllDocuments(text, { schema: "failsafe" }).map((document) => {
    if (document.errors.length > 0) throw document.errors[0];
    return document.toJS();
  });
}

/**
 * A rulebook's files. `rulebook` goes under three lines of header, and `files` are the resolutions.
 * Each is exact text, or data to be written out. As data, a resolution takes its id from its key,
 * and is published and valid from 2000-01-01 unless it says otherwise. `extended` holds further
 * rulebooks in the same form, by the prefix of their files, each named after its folder.
 */
export function filesOf({ rulebook = "", files = {}, extended = {} }, prefix = "") {
  const name = prefix.split("/").at(-2) ?? "test";
  const write = (data) => stringify(data, { schema: "failsafe" });
  const usual = { published: "2000-01-01", valid: { from: "2000-01-01" } };
  return {
    ...Object.assign({}, ...Object.entries(extended).map(([under, book]) => filesOf(book, under))),
    [`${prefix}rulebook.yaml`]:
      headerOf(name) + (typeof rulebook === "string" ? rulebook : write(rulebook)),
    ...Object.fromEntries(
      Object.entries(files).map(([id, file]) => [
        `${prefix}${id}.yaml`,
        typeof file === "string" ? file : write({ id, ...usual, ...file }),
      ]),
    ),
  };
}

/** A result of a run's JSON on one line: `25 m3`, `[1, 2]`, `0.2 %`. */
export function figureOf({ value, unit }) {
  const write = (each) => (Array.isArray(each) ? `[${each.map(write).join(", ")}]` : String(each));
  return unit ? `${write(value)} ${unit}` : write(value);
}

/** The `value` of some work, or the `error` that refused it. Any other exception fails the test. */
export function attempt(work) {
  try {
    return { value: work() };
  } catch (error) {
    if (error instanceof VigenciaError) return { error };
    throw error;
  }
}

export const codesOf = (diagnostics) => diagnostics.map(({ code }) => code);
