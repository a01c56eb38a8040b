import { realpathSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { lineAt, type SourceFile, type Span } from "@vigencia/dsl";
import { plainText, readText } from "@vigencia/files";
import type { Position, Range } from "vscode-languageserver/node.js";

/** A folder's real path, or the path itself once the folder is gone. */
export function realFolder(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return path;
  }
}

/** The files that the editor has open, by their paths in their real folders. */
export class Texts {
  private readonly open = new Map<string, { uri: string; text: string }>();

  get paths(): string[] {
    return [...this.open.keys()];
  }

  /** Undefined for what is no file, such as an editor's untitled page. */
  pathOf(uri: string): string | undefined {
    if (!uri.startsWith("file:")) return undefined;
    const opened = [...this.open].find(([, each]) => each.uri === uri)?.[0];
    const path = fileURLToPath(uri);
    return opened ?? join(realFolder(dirname(path)), basename(path));
  }

  uriOf(path: string): string {
    return this.open.get(path)?.uri ?? pathToFileURL(path).href;
  }

  /** With no text, the file is closed. */
  set(uri: string, text: string | undefined): void {
    const path = this.pathOf(uri);
    if (path === undefined) return;
    if (text === undefined) this.open.delete(path);
    else this.open.set(path, { uri, text: plainText(Buffer.from(text)) });
  }

  unsaved(path: string): string | undefined {
    return this.open.get(path)?.text;
  }

  /** @throws VigenciaError if it is not open and cannot be read. */
  source(path: string): SourceFile {
    return { name: path, text: this.unsaved(path) ?? readText(path) };
  }
}

/** Both the protocol and JavaScript count in UTF-16 units. */
function positionAt(source: SourceFile, offset: number): Position {
  const { line, start } = lineAt(source, offset);
  return { line: line - 1, character: offset - start };
}

export const rangeOf = ({ source, start, end }: Span): Range => ({
  start: positionAt(source, start),
  end: positionAt(source, end),
});

export function offsetAt({ text }: SourceFile, { line, character }: Position): number {
  const lines = text.split("\n", line + 1);
  const start = lines.slice(0, line).reduce((length, each) => length + each.length + 1, 0);
  return Math.min(text.length, start + Math.min(character, lines[line]?.length ?? 0));
}
