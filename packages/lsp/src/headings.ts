// A data file's heading names an input too. Files are opened by the reader that a run uses, so a
// rename finds every heading that a run would.
import {
  child,
  entriesOf,
  type Graph,
  isSpan,
  itemOf,
  itemsOf,
  type Mapping,
  type Scalar,
  scalarAt,
  scalarsOf,
  type SourceFile,
  type Span,
  type Tree,
} from "@vigencia/dsl";
import {
  checkSettings,
  columnsHeaded,
  fold,
  headingsFor,
  isWorkbook,
  kindOfPath,
  openNamed,
  pathsFrom,
  splitBracket,
  type Table,
  type TableRow,
} from "@vigencia/files";
import { offsetAt, type Texts } from "./texts.js";

/** A case, or a rule file with its examples. The paths in it start from `folder`. */
export interface Holder {
  readonly tree: Tree | undefined;
  readonly folder: string;
}

/** A place where a file is named: for an input, or else as a lookup. */
interface Use {
  readonly settings: Mapping;
  readonly path: string;
  readonly input?: string;
}

/** A cell that names a series: a heading, or where dates run across, a cell beside the series. */
interface Cell {
  readonly row: TableRow;
  readonly column: number;
  readonly text: string;
}

function usesIn(tree: Tree | undefined): Use[] {
  const use = (settings: Tree, input?: string): Use[] => {
    const path = scalarAt(settings, "file")?.text;
    return settings.kind === "map" && path !== undefined ? [{ settings, path, input }] : [];
  };
  return [
    ...itemsOf(child(tree, "lookups")).flatMap((lookup) => use(lookup)),
    ...entriesOf(child(tree, "inputs")).flatMap(({ key, value }) => use(value, key.text)),
    ...itemsOf(child(tree, "examples")).flatMap(usesIn),
  ];
}

/** The headings that a use writes out itself. */
function pointersOf({ settings }: Use): Scalar[] {
  const mapped = entriesOf(child(settings, "map")).map(({ value }) => value);
  return [child(settings, "column"), child(settings, "ignore"), ...mapped].flatMap(scalarsOf);
}

async function cellsOf(table: Table): Promise<Cell[]> {
  const rows = [table.heading];
  if (table.datesAcross)
    for await (const chunk of table.chunks()) rows.push(...chunk.rows.filter((row) => !row.aside));
  return rows.flatMap((row) => row.cells.map((text, column) => ({ row, column, text })));
}

/** A heading without its unit, with its accents stored as they are in the heading. */
function titleOf(heading: string): string {
  const { title } = splitBracket(heading);
  return heading.includes(title) ? title : title.normalize("NFD");
}

/** A row may have the title more than once. The cell's own is the one whose removal changes the cell. */
function spanOfCell({ row, column, text }: Cell, { split }: Table, source: SourceFile): Span[] {
  const { raw = "", line } = row;
  const title = titleOf(text);
  for (let at = raw.indexOf(title); at >= 0; at = raw.indexOf(title, at + 1)) {
    if (split?.(raw.slice(0, at) + raw.slice(at + title.length))[column] === text) continue;
    const start = offsetAt(source, { line: line - 1, character: 0 }) + at;
    return [{ source, start, end: start + title.length }];
  }
  return [];
}

function spanOfPointer({ text, at }: Scalar): Span[] {
  if (!at || !isSpan(at)) return [];
  const title = titleOf(text);
  const start = at.source.text.indexOf(title, at.start);
  return start >= 0 && start < at.end ? [{ ...at, start, end: start + title.length }] : [];
}

/** Finds where the data files of a rulebook's cases and examples spell one name. */
export class HeadingFinder {
  private readonly matches: (heading: string) => string[];
  private readonly labelled: (heading: string) => string[];

  constructor(
    private readonly name: string,
    private readonly graph: Graph,
    private readonly texts: Texts,
  ) {
    ({ matches: this.matches, labelled: this.labelled } = headingsFor(graph));
  }

  /** @throws VigenciaError if a file has the name, and the reader refuses it. */
  async placesIn(holders: readonly Holder[]): Promise<Span[]> {
    const uses = holders
      .flatMap(({ tree, folder }) => (tree?.kind === "map" ? usesIn(pathsFrom(folder, tree)) : []))
      .filter((use) => !this.isTable(use));
    const places: Span[] = [];
    for (const path of new Set(uses.map((use) => use.path)))
      places.push(
        ...(await this.placesInFile(
          path,
          uses.filter((use) => use.path === path),
        )),
      );
    return places;
  }

  /** A table's headings stand for its own columns, and for no name of the rulebook. */
  private isTable({ input }: Use): boolean {
    const name = input === undefined ? undefined : this.graph.names.get(input);
    return name !== undefined && itemOf(name.type).kind === "row";
  }

  /** An alias or a label will serve the new name as it did the old. */
  private spells(heading: string): boolean {
    const isSpelt = fold(splitBracket(heading).title) === fold(this.name);
    return isSpelt && this.matches(heading).includes(this.name);
  }

  /** A heading that every use points at is left. If one goes by the name, the others' pointers follow. */
  private async placesInFile(path: string, uses: readonly Use[]): Promise<Span[]> {
    const byName = uses.filter(
      ({ input, settings }) =>
        input === undefined || (input === this.name && !child(settings, "column")),
    );
    if (byName.length === 0 || kindOfPath(path) !== "file" || isWorkbook({ name: path, path }))
      return [];
    const source = this.texts.source(path);
    if (!fold(source.text).includes(fold(this.name))) return [];
    const upload = { name: path, bytes: Buffer.from(source.text) };
    const knows = (heading: string): boolean =>
      this.matches(heading).length + this.labelled(heading).length > 0;
    const places: Span[] = [];
    for (const use of byName) {
      checkSettings(use.settings, use.input === undefined ? "lookup" : "series");
      const table = await openNamed(use.settings, upload, {
        knows,
        units: this.graph.units,
        isKeyed: use.input === undefined,
      });
      for (const cell of (await cellsOf(table)).filter(({ text }) => this.spells(text))) {
        const isAt = ({ text }: Scalar): boolean =>
          cell.row === table.heading
            ? columnsHeaded(table, text).includes(cell.column)
            : this.spells(text);
        if (pointersOf(use).some(isAt)) continue;
        places.push(...spanOfCell(cell, table, source));
        places.push(...uses.flatMap(pointersOf).filter(isAt).flatMap(spanOfPointer));
      }
    }
    return places;
  }
}
