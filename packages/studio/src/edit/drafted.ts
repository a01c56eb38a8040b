import { child, readYaml, scalarAt } from "@vigencia/dsl";
import { draft, isCaseFile } from "../state/draft.js";

export interface Drafted {
  readonly file: string;
  readonly id: string;
  readonly from: string;
  readonly published: string;
  readonly defines: (name: string) => boolean;
}

/** The draft's new resolutions, to which another rule can be added. */
export function draftedResolutions(): Drafted[] {
  return draft
    .get()
    .filter((file) => file.base === undefined && !file.corrects && !isCaseFile(file))
    .flatMap((file) => {
      const tree = readYaml(file, []);
      const [id, from, published] = [
        scalarAt(tree, "id")?.text,
        scalarAt(child(tree, "valid"), "from")?.text,
        scalarAt(tree, "published")?.text,
      ];
      const defines = (name: string): boolean =>
        ["inputs", "rules"].some((part) => child(child(tree, part), name));
      return id && from && published ? [{ file: file.name, id, from, published, defines }] : [];
    });
}
