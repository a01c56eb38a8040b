// A draft copies definitions, and ranks itself among those that it finds. It records them as its
// premises, so that it is not saved over a law in which they have changed. This reads the files'
// YAML alone, since neither the draft nor the saved rules need load.
import {
  child,
  entriesOf,
  readYaml,
  scalarAt,
  scalarsOf,
  type SourceFile,
  toPlain,
  type Tree,
  withChild,
} from "@vigencia/dsl";
import { isSameTree } from "./same-tree.js";

/** A saved resolution as YAML, whole or cut down to one name. A `rulebook.yaml` has its file's name for an `id`. */
export interface Passage {
  readonly id: string;
  readonly text: string;
}

/** What the saved law said of a name or a resolution, when a draft first touched it. */
export interface Premise {
  readonly kind: "name" | "resolution";
  readonly subject: string;
  readonly passages: readonly Passage[];
}

/** A premise that no longer holds. */
export interface Move extends Premise {
  readonly now: readonly Passage[];
}

/** A rule file of a draft. */
export interface DraftedFile extends SourceFile {
  /** The text that it replaces on disk. A new file has none. */
  readonly base?: string;
  readonly premises?: readonly Premise[];
}

interface RuleFile extends DraftedFile {
  readonly id: string;
  readonly version: number;
  readonly tree?: Tree;
}

type Topic = Omit<Premise, "passages">;

const MOST_KEPT = 8;
const PARTS = ["inputs", "rules"];
const CONDITIONS = ["status", "valid", "option", "applies"];
const ENDINGS = ["replaces", "incorporates"];
const RELATIONS = ["amends", "yields_to", ...ENDINGS];

export const treeOfText = (text: string): Tree | undefined => readYaml({ name: "", text }, []);

function read(file: DraftedFile, tree = treeOfText(file.text)): RuleFile {
  const id = scalarAt(tree, "id")?.text ?? file.name;
  return { ...file, tree, id, version: Number(scalarAt(tree, "version")?.text ?? 1) };
}

const namesIn = (tree: Tree | undefined): string[] =>
  PARTS.flatMap((part) => entriesOf(child(tree, part)).map(({ key }) => key.text));

/** Where a file defines a name: under `inputs` or `rules`. */
export const partDefining = (tree: Tree | undefined, name: string): string | undefined =>
  PARTS.find((part) => child(child(tree, part), name));

export const definitionIn = (tree: Tree | undefined, name: string): Tree | undefined =>
  child(child(tree, partDefining(tree, name) ?? ""), name);

/** The resolutions that a file names under some of its keys. */
export const idsUnder = (tree: Tree | undefined, keys: readonly string[]): string[] =>
  keys.flatMap((key) => scalarsOf(child(tree, key)).map(({ text }) => text));

/** What a file says of a name, and of its rank among `ids`. No draft copies an article or a note. */
function passageOn(name: string, { id, tree }: RuleFile, ids: readonly string[]): Passage {
  const said: Record<string, unknown> = {};
  for (const { key, value } of entriesOf(tree))
    if (CONDITIONS.includes(key.text)) said[key.text] = toPlain(value);
  for (const key of RELATIONS) {
    const related = idsUnder(tree, [key]).filter((each) => ids.includes(each));
    if (related.length > 0) said[key] = related;
  }
  let definition = definitionIn(tree, name);
  if (definition?.kind === "map")
    definition = withChild(withChild(definition, "cite", undefined), "note", undefined);
  const part = partDefining(tree, name);
  if (part && definition) said[part] = { [name]: toPlain(definition) };
  return { id, text: JSON.stringify(said) };
}

const isAbout = (first: Topic, second: Topic): boolean =>
  first.kind === second.kind && first.subject === second.subject;

/** The resolutions of which a move's two sides say different things. */
export function movedIds({ passages, now }: Move): string[] {
  return [...new Set([...passages, ...now].map(({ id }) => id))].filter((id) => {
    const before = passages.find((each) => each.id === id)?.text;
    const after = now.find((each) => each.id === id)?.text;
    if (before === after) return false;
    if (before === undefined || after === undefined) return true;
    return !isSameTree(treeOfText(before), treeOfText(after));
  });
}

/** A rulebook's saved rule files, for a draft to be held against. */
export class SavedLaw {
  /** The highest version first. */
  private readonly files: readonly RuleFile[];
  private readonly latest: readonly RuleFile[];
  private parsed: readonly { readonly text: string; readonly tree?: Tree }[] = [];

  constructor(sources: readonly SourceFile[]) {
    this.files = sources.map((source) => read(source)).sort((a, b) => b.version - a.version);
    this.latest = this.files.filter((file) => file === this.files.find(({ id }) => id === file.id));
  }

  /** The saved version that a new file corrects, if it is a correction. */
  correctedBy(file: DraftedFile): SourceFile | undefined {
    return file.base === undefined ? this.versionBefore(this.read(file)) : undefined;
  }

  /**
   * A file's premises, with the law as it is now for whatever has none yet. None is dropped, since
   * a name may be out of the file only while it is being typed.
   */
  premisesOf(file: DraftedFile): Premise[] {
    const { premises = [] } = file;
    const own = this.read(file);
    const topics = this.topicsOf(own);
    const kept = premises.filter(
      (premise) => premise.passages.length > 0 || topics.some((topic) => isAbout(topic, premise)),
    );
    const added = topics.filter((topic) => !kept.some((premise) => isAbout(topic, premise)));
    return [...kept, ...added.map((topic) => this.premiseOn(topic, own))];
  }

  /** What has changed, of all that a file relies on. */
  movesUnder(file: DraftedFile): Move[] {
    const { premises = [] } = file;
    if (premises.length === 0) return [];
    const own = this.read(file);
    const topics = this.topicsOf(own);
    return premises
      .filter((premise) => topics.some((topic) => isAbout(topic, premise)))
      .map((premise) => ({ ...premise, now: this.passagesOn(premise, own) }))
      .filter((move) => movedIds(move).length > 0);
  }

  /** An editor asks at each keystroke, and a file with a long table is slow to parse. */
  private treeOf(text: string): Tree | undefined {
    const saved = this.files.find((file) => file.text === text);
    if (saved) return saved.tree;
    const parsed = this.parsed.find((each) => each.text === text) ?? {
      text,
      tree: treeOfText(text),
    };
    this.parsed = [parsed, ...this.parsed.filter((each) => each !== parsed)].slice(0, MOST_KEPT);
    return parsed.tree;
  }

  private read(file: DraftedFile): RuleFile {
    return read(file, this.treeOf(file.text));
  }

  private versionBefore(own: RuleFile): RuleFile | undefined {
    return this.files.find(({ id, version }) => id === own.id && version < own.version);
  }

  private topicsOf(own: RuleFile): Topic[] {
    const { base, premises = [] } = own;
    const itself: Topic = { kind: "resolution", subject: own.id };
    const [copied] = premises.find((each) => isAbout(each, itself))?.passages ?? [];
    const earlier = base ?? copied?.text ?? this.versionBefore(own)?.text;
    const before = earlier === undefined ? undefined : this.treeOf(earlier);
    const ended = idsUnder(own.tree, ENDINGS).filter(
      (id) => !idsUnder(before, ENDINGS).includes(id),
    );
    const changed = [...namesIn(own.tree), ...namesIn(before)].filter(
      (name) => !isSameTree(definitionIn(own.tree, name), definitionIn(before, name)),
    );
    const ofEnded = this.latest.flatMap(({ id, tree }) =>
      ended.includes(id) ? namesIn(tree) : [],
    );
    return [
      ...(base === undefined ? [itself] : []),
      ...ended.map((subject): Topic => ({ kind: "resolution", subject })),
      ...[...new Set([...changed, ...ofEnded])].map((subject): Topic => ({
        kind: "name",
        subject,
      })),
    ];
  }

  /** A correction's own number says which version it was copied from, however late that is asked. */
  private premiseOn(topic: Topic, own: RuleFile): Premise {
    const copied = isAbout(topic, { kind: "resolution", subject: own.id })
      ? this.versionBefore(own)
      : undefined;
    const passages = copied ? [{ id: copied.id, text: copied.text }] : this.passagesOn(topic, own);
    return { ...topic, passages };
  }

  private passagesOn({ kind, subject }: Topic, own: RuleFile): Passage[] {
    if (kind === "resolution")
      return this.latest.filter(({ id }) => id === subject).map(({ id, text }) => ({ id, text }));
    // What has the number of a new resolution is another one.
    const isNew = own.base === undefined && own.version === 1;
    const others = this.latest.filter(({ id }) => isNew || id !== own.id);
    const bearing = new Set(others.filter(({ tree }) => definitionIn(tree, subject)));
    // A resolution that ends one of them, or carries it on, bears on the name too.
    for (const { id } of bearing)
      for (const other of others)
        if (idsUnder(other.tree, ENDINGS).includes(id)) bearing.add(other);
    const ids = [...bearing].map(({ id }) => id);
    return [...bearing].map((file) => passageOn(subject, file, ids));
  }
}
