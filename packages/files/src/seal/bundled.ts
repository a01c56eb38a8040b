import { looseText, prefixOf, readYaml, RULEBOOK_FILE, scalarAt } from "@vigencia/dsl";
import { changedFiles } from "@vigencia/runtime";
import { bundledNames, bundledPath } from "../locate.js";
import { readFolder, readSources } from "../sources.js";

/** How a record's rules stand against the bundled rulebooks whose names they bear. */
interface BundledCheck {
  readonly changed_files: readonly string[];
  /** The bundled rulebooks that it extends. Absent if it bears the name of one itself. */
  readonly extended?: readonly string[];
}

const bundledCalled = (name: string): string | undefined =>
  bundledNames().find((each) => each === looseText(name));

export function checkBundled(
  rulebook: string,
  rules: Readonly<Record<string, string>>,
): BundledCheck | undefined {
  const own = bundledCalled(rulebook);
  if (own) return { changed_files: changedFiles(rules, readSources(bundledPath(own))) };
  const files = Object.entries(rules);
  const layers = files.flatMap(([name, text]) => {
    if (!name.endsWith(`/${RULEBOOK_FILE}`)) return [];
    const bundled = bundledCalled(scalarAt(readYaml({ name, text }, []), "name")?.text ?? "");
    return bundled ? [{ bundled, prefix: prefixOf(name) }] : [];
  });
  if (layers.length === 0) return undefined;
  return {
    changed_files: layers.flatMap(({ bundled, prefix }) =>
      changedFiles(
        Object.fromEntries(files.filter(([name]) => prefixOf(name) === prefix)),
        readFolder({ prefix, path: bundledPath(bundled) }),
      ),
    ),
    extended: layers.map(({ bundled }) => bundled),
  };
}
