import { statSync } from "node:fs";
import { extname } from "node:path";
import { fail } from "@vigencia/dsl";
import { problem } from "../messages.js";
import { kindOfPath } from "./read.js";

/** The format that a file's name asks for. */
export function formatOf<Format extends string>(path: string, formats: readonly Format[]): Format {
  const extension = extname(path).slice(1).toLowerCase().replace(/^htm$/, "html");
  return (
    formats.find((format) => format === extension) ??
    fail(
      problem("usage.format", { path, formats: formats.map((format) => `.${format}`).join(", ") }),
    )
  );
}

/** Refuses to write over a file that the command reads, under whatever name. */
export function protectInputs(out: string, inputs: readonly string[]): void {
  const identity = (path: string): string | undefined => {
    const found = kindOfPath(path) ? statSync(path, { bigint: true }) : undefined;
    return found && `${found.dev}:${found.ino}`;
  };
  const target = identity(out);
  if (target && inputs.some((path) => identity(path) === target))
    fail(problem("usage.overwrite", { path: out }));
}
