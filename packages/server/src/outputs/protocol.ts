// The routes under `/api/studio/uploads` that make files for the page to download.
import type { Diagnostic, PackedTree } from "@vigencia/dsl";
import type { Calculation, Draft } from "../studio/protocol.js";

/** `POST /uploads/document` answers with a Word file: the draft's resolutions, or what they change. */
export interface DocumentRequest extends Draft {
  readonly kind: "resolution" | "changes";
  /** The day on which to show a change that has no first day. */
  readonly today: string;
}

/** `POST /uploads/site`. With no `ask`, the visitor gives the case's plain inputs. */
export interface SiteRequest extends Calculation {
  readonly ask?: readonly string[];
}

/** A public calculator, with what it discloses. */
export interface PackedSite {
  /** In base 64. */
  readonly zip: string;
  readonly draft: boolean;
  readonly asked: readonly string[];
  readonly results: readonly string[];
  readonly data: readonly {
    readonly name: string;
    readonly title: string;
    readonly by: readonly string[];
    readonly values: number;
  }[];
  readonly ruleFiles: number;
  readonly findings: readonly Diagnostic[];
  readonly warnings: readonly Diagnostic[];
}

/** `GET /uploads/example`: one of the rulebook's cases, and a file of rows that lies beside it. */
export interface Sample {
  readonly path: string;
  readonly case: PackedTree;
  readonly name: string;
  /** The file, in base 64. */
  readonly rows: string;
}
