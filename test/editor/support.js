import { realpathSync } from "node:fs";
import { expect, onTestFinished } from "vitest";
import { scratch } from "../support/command.js";
import { startEditor } from "../support/editor.js";

export const RULEBOOK = "water/rulebook.yaml";
export const RULES = "water/res-001-2024.yaml";
export const CASE = "water/cases/bill.yaml";

/** The starter's tariff in `water`, with `files` beside it, and an editor on the folder. */
export async function editing(files = {}, options = undefined) {
  const folder = scratch();
  folder.vigencia("init water");
  for (const [name, text] of Object.entries(files)) folder.write(name, text);
  const editor = await startEditor(realpathSync(folder.path), options);
  onTestFinished(async () => expect([editor.logged, await editor.stop()]).toEqual([[], 0]));
  return { folder, editor };
}
