import { type Layer, prefixOf } from "../../1-read/layers.js";
import { ignoredBy, type Stray, type StrayContents, type StrayTerms } from "../../1-read/strays.js";
import { problem } from "../../diagnostics/messages.js";
import type { Problem } from "../../diagnostics/problem.js";
import type { Candidate, Edition } from "../../graph/edition.js";
import { AFTER_ALL, ALWAYS, BEFORE_ALL } from "../../values/calendar.js";
import type { Extent, NamedDoubt } from "./extent.js";

/** Those that no `rulebook.yaml` says to ignore. */
export function straysHeeded(strays: readonly Stray[], layers: readonly Layer[]): Stray[] {
  return layers.flatMap(({ root }) => {
    const isIgnored = ignoredBy(root.tree);
    const own = prefixOf(root.source.name);
    return strays.filter(({ prefix, path }) => prefix === own && !isIgnored(path));
  });
}

export function describeStray({ kind, prefix, path }: Stray): Problem {
  const [first = path, inner] = path.split("/");
  const entry = /^[\p{L}\p{N}_][\p{L}\p{N}_. -]*$/u.test(first) ? first : JSON.stringify(first);
  const filling = { file: prefix + path, entry, root: `${prefix}rulebook.yaml` };
  const at = { file: filling.file };
  if (kind === "unsearched") return problem("not-checked.subfolder", filling, at);
  if (inner !== undefined) return problem("file.inSubfolder", filling, at);
  const renamed = `${path.trim().replace(/(?:\.y[aml]{1,4})?(?:\.txt|\.json){0,2}$/i, "")}.yaml`;
  return problem("file.notYamlName", { ...filling, renamed }, at);
}

const extentOf = ({ from = BEFORE_ALL, to = AFTER_ALL, option }: StrayTerms): Extent => ({
  during: { from, to },
  option,
});

/** The names that it defines, those of the files that it replaces, and those of its own other versions. */
function changesOf(
  contents: StrayContents,
  offers: readonly Candidate[],
): (Extent & { readonly name: string })[] {
  return [
    ...contents.definitions.map((each) => ({ ...extentOf(each), name: each.name })),
    ...offers.flatMap(({ definition: { name }, document, origin, valid, option }) => {
      if (contents.id === document.id || (origin && contents.id === origin.id))
        return [{ name, during: valid, option }];
      return contents.replaces.includes(document.id) ? [{ ...extentOf(contents), name }] : [];
    }),
  ];
}

/** A resolution that is not loaded could change whatever it would define or silence. */
export function strayResolutions(
  strays: readonly Stray[],
  edition: Edition,
  names: readonly string[],
): NamedDoubt[] {
  const offers = strays.length > 0 ? names.flatMap((name) => edition.candidatesOf(name)) : [];
  return strays.flatMap((stray): NamedDoubt[] => {
    if (stray.kind === "unsearched") return [];
    const fault = describeStray(stray);
    if (stray.kind === "malformed")
      return names.map((name) => ({ name, during: ALWAYS, problem: fault }));
    const { published } = stray.contents;
    return changesOf(stray.contents, offers).map((change) => ({
      ...change,
      published,
      problem: fault,
    }));
  });
}
