import { readdirSync, realpathSync } from "node:fs";
import { basename, join } from "node:path";
import {
  bundledNames,
  bundledPath,
  findRulebook,
  isRulebookFolder,
  packageRoot,
} from "@vigencia/files";
import { problem } from "../messages.js";
import { refuse } from "../refusal.js";
import { isAmongBundled } from "./book.js";
import { withItsChanges } from "./extend.js";
import { nameWithin } from "./inside.js";
import { Rulebook } from "./rulebook.js";

/** The flags of `vigencia serve` that say which rulebooks it serves. */
export interface ShelfSettings {
  /** A folder or a bundled name. */
  readonly rulebook: string;
  /** Whether the user named it, and did not leave it to the default. */
  readonly isNamed: boolean;
  readonly readOnly: boolean;
  readonly token?: string;
  readonly users?: string;
}

/** Before a bundled name, it asks for that rulebook without the changes that were saved over it. */
const ORIGINAL = "original:";

/** The rulebooks that a server offers. It has no current one: each request names its own. */
export class Shelf {
  /** Whether it offers the working folder's rulebooks. One that is shared with others shows only what was named. */
  readonly offersOthers: boolean;
  private readonly first: Rulebook;

  /** @throws VigenciaError if there is no such rulebook. */
  constructor(private readonly settings: ShelfSettings) {
    const { rulebook, isNamed, readOnly, token, users } = settings;
    const isShared = token !== undefined || readOnly;
    this.offersOthers = users === undefined && !(isNamed && isShared);
    this.first = this.at(findRulebook(rulebook), rulebook);
  }

  /** What the public routes answer from. A program that names a bundled rulebook gets just that, unless people approve changes to it here. */
  forPrograms(): Rulebook {
    const { isNamed, users } = this.settings;
    return isNamed && users === undefined ? this.first.latest() : withItsChanges(this.first);
  }

  /** The name is only compared with those on offer, and never becomes a path. */
  find(name = this.first.name): Rulebook {
    const isAsked = (each: Rulebook): boolean => each.name === name;
    const rulebook =
      this.onDisk().find(isAsked) ??
      this.choices().find(isAsked) ??
      refuse(404, problem("unknown-name.choice", { name }));
    return name.startsWith(ORIGINAL) ? rulebook : withItsChanges(rulebook);
  }

  /** What a user may open. A bundled rulebook with changes saved over it is there twice: with them, and as it was. */
  choices(): Rulebook[] {
    const choices = this.onDisk().flatMap((rulebook) => {
      const changed = withItsChanges(rulebook);
      if (!rulebook.bundled || changed.bundled) return [changed];
      return [changed, rulebook.with({ name: ORIGINAL + rulebook.name, readOnly: true })];
    });
    return [...new Map(choices.map((each) => [each.name, each])).values()];
  }

  private onDisk(): Rulebook[] {
    if (!this.offersOthers) return [this.first];
    const others = [...foldersAtHand(), ...bundledNames().map(bundledPath)];
    return [this.first, ...others.map((path) => this.at(path, path))];
  }

  private at(folder: string, typed: string): Rulebook {
    const path = realpathSync.native(folder);
    return new Rulebook({ name: nameOf(path) ?? typed, path, readOnly: this.settings.readOnly });
  }
}

/** The rulebooks directly in the working folder, which is where the studio makes them. */
function foldersAtHand(): string[] {
  const starter = join(realpathSync.native(packageRoot()), "starter");
  return readdirSync(".", { withFileTypes: true })
    .filter((entry) => entry.isDirectory() && !entry.name.startsWith("."))
    .map(({ name }) => name)
    .filter((name) => isRulebookFolder(name) && realpathSync.native(name) !== starter)
    .sort();
}

/** One name however the folder was typed, so that a page's address holds after a restart. */
function nameOf(path: string): string | undefined {
  if (isAmongBundled(path)) return basename(path);
  const name = nameWithin(realpathSync.native("."), path);
  if (name === "") return ".";
  return name !== undefined && bundledNames().includes(name) ? `./${name}` : name;
}
