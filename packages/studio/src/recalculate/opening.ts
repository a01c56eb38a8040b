// Opens a file, and reads its headings.
import { type Mapping, mapping, entriesOf, packTree } from "@vigencia/dsl";
import type { Columns, ColumnsRequest } from "@vigencia/server";
import { dropUpload, post, upload } from "../state/api.js";
import { calculation } from "../state/calculation.js";
import {
  areAlike,
  areSameHeadings,
  choicesFor,
  isAnyChosen,
  type Layout,
  savedLayouts,
} from "./choices.js";
import { caseUnderRows } from "./plan.js";
import {
  aboutUpload,
  currentOwner,
  type Session,
  sessionOf,
  setSession,
  updateSession,
} from "./session.js";
import { currentSubject } from "./subject.js";

export const isWorkbook = (name: string): boolean => /\.(?:xlsx?|ods)$/i.test(name);

/** The keys of a case that bear on how a file is read. A value that is half typed then asks nothing anew. */
const OF_READING = ["get", "columns", "assume", "lookups"];

export function columnsRequest(tree: Mapping, sheet: string): ColumnsRequest {
  const entries = entriesOf(caseUnderRows(tree)).filter(({ key }) => OF_READING.includes(key.text));
  return {
    case: packTree(mapping(entries)),
    changes: currentSubject().changes,
    sheet: sheet || undefined,
  };
}

/** A session takes the choices for the file most like its own, unless it has some for the same headings. */
function withHeadings(opened: Session, headings: readonly string[], owner: string): Session {
  if (areSameHeadings(opened.headings, headings)) return { ...opened, headings };
  const earlier = [opened, ...savedLayouts(owner)].filter(({ choices }) => isAnyChosen(choices));
  const choices = choicesFor(headings, earlier);
  return { ...opened, headings, choices, isRecalled: isAnyChosen(choices) };
}

export async function readColumns(path: string, asked: ColumnsRequest): Promise<Columns> {
  const owner = currentOwner();
  const columns = await aboutUpload(path, post<Columns>(`${path}/columns`, asked));
  const isWanted = ({ sheet }: Session): boolean => sheet === (asked.sheet ?? "");
  updateSession(path, (opened) =>
    isWanted(opened) ? withHeadings(opened, columns.headings, owner) : {},
  );
  return columns;
}

/** The sheet that an earlier workbook was read from, if this one has it with like headings. */
async function knownSheet(path: string, layouts: readonly Layout[]): Promise<string> {
  for (const name of new Set(layouts.map(({ sheet }) => sheet).filter(Boolean))) {
    const asked = columnsRequest(calculation.get().tree, name);
    // A workbook without that sheet is read as any other.
    const found = await post<Columns>(`${path}/columns`, asked).catch(() => undefined);
    const isKnown = ({ sheet, headings }: Layout): boolean =>
      sheet === name && areAlike(headings, found?.headings ?? []);
    if (found && layouts.some(isKnown)) return name;
  }
  return "";
}

/** Gives the upload's path. The earlier file's choices stay, until this one proves to have other headings. */
export async function openFile(file: File): Promise<string> {
  const owner = currentOwner();
  const path = await upload(file);
  const layouts = [sessionOf(owner) ?? [], savedLayouts(owner)].flat();
  const sheet = isWorkbook(file.name) ? await knownSheet(path, layouts) : "";
  const earlier = sessionOf(owner);
  const { headings = [], choices = {} } = earlier ?? {};
  const { name, size } = file;
  const isRecalled = isAnyChosen(choices);
  setSession(owner, { name, size, path, sheet, headings, choices, isRecalled });
  if (earlier?.path) dropUpload(earlier.path);
  return path;
}

export function closeFile({ path }: Session): void {
  setSession(currentOwner(), undefined);
  if (path) dropUpload(path);
}
