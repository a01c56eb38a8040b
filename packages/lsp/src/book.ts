import { basename, dirname, join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { type Mention, mentionsInRules } from "@vigencia/analysis";
import {
  analyse,
  type Analysis,
  doubtsOf,
  type Graph,
  prefixOf,
  type Problem,
  type SourceFile,
  type Stray,
  VigenciaError,
} from "@vigencia/dsl";
import { isYamlName, readFolder, type RuleFolder, withExtended } from "@vigencia/files";
import type { Texts } from "./texts.js";

/** What `work` gives, or the faults for which it could not. */
export function orFaults<Done>(work: () => Done): Done | Problem[] {
  try {
    return work();
  } catch (error) {
    if (error instanceof VigenciaError) return [...error.problems];
    throw error;
  }
}

/** A rulebook as the editor has it: its folder, with the text that is not yet saved laid over it. */
export class Book {
  folders: readonly RuleFolder[];
  analysis: Analysis | undefined;
  /** The last graph that had all its files, which completion and hover go by while one is not YAML. */
  vocabulary: Graph | undefined;
  problems: readonly Problem[] = [];
  private sources: readonly SourceFile[] = [];
  private strays: readonly Stray[] = [];
  private found: Mention[] | undefined;

  /** `path` is the folder's real one. */
  constructor(
    readonly path: string,
    private readonly texts: Texts,
  ) {
    this.folders = [{ prefix: "", path }];
  }

  get loads(): boolean {
    return this.analysis?.faults.length === 0;
  }

  get mentions(): readonly Mention[] {
    return (this.found ??= this.analysis ? mentionsInRules(this.analysis) : []);
  }

  /** Reads the files again. Nothing is compiled if they are as they were. */
  refresh(): void {
    const analysis = orFaults(() => {
      const { sources, strays } = this.read();
      const isSame =
        sources.length === this.sources.length &&
        sources.every((each, at) => each === this.sources[at]) &&
        isDeepStrictEqual(strays, this.strays);
      this.strays = strays;
      this.sources = sources;
      return isSame && this.analysis ? this.analysis : analyse(sources, strays);
    });
    if (analysis === this.analysis) return;
    this.found = undefined;
    this.analysis = Array.isArray(analysis) ? undefined : analysis;
    this.problems = Array.isArray(analysis)
      ? analysis
      : [...analysis.faults, ...doubtsOf(analysis.graph), ...analysis.graph.warnings];
    if (this.analysis && (!this.vocabulary || this.analysis.trees.size === this.sources.length))
      this.vocabulary = this.analysis.graph;
  }

  /** The path of a rule file, given its name in the graph. */
  pathOf(name: string): string {
    const prefix = prefixOf(name);
    const folder = this.folders.find((each) => each.prefix === prefix);
    return folder ? join(folder.path, name.slice(prefix.length)) : join(this.path, name);
  }

  private read(): { sources: SourceFile[]; strays: readonly Stray[] } {
    const saved = readFolder({ prefix: "", path: this.path });
    const unsaved = this.texts.paths
      .filter((path) => dirname(path) === this.path && isYamlName(basename(path)))
      .map((path) => ({ name: basename(path), text: this.texts.unsaved(path)! }));
    const own = new Map([...saved, ...unsaved].map((source) => [source.name, source]));
    const { folders, sources, strays = [] } = withExtended(this.path, [...own.values()]);
    this.folders = folders;
    const before = new Map(this.sources.map((source) => [source.name, source]));
    const edited = sources.map(({ name, text: written }) => {
      const text = this.texts.unsaved(this.pathOf(name)) ?? written;
      return before.get(name)?.text === text ? before.get(name)! : { name, text };
    });
    return { sources: edited, strays };
  }
}
