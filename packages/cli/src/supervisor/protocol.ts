/** The command may put files in place only from `working`, and be stopped only from `working`. */
export const PHASES = { working: 0, finishing: 1, stopped: 2 } as const;

/** What the command's thread starts with. */
export interface Start {
  /** The path of bin/vigencia.cjs, which loads the command. */
  readonly bin: string;
  readonly args: readonly string[];
  /** Shared memory that holds one of `PHASES`. */
  readonly phase: Int32Array;
}

/** What the command's thread tells the supervisor. */
export type Message =
  | { readonly kind: "staged"; readonly path: string }
  | { readonly kind: "console"; readonly descriptor: 1 | 2; readonly text: string }
  | { readonly kind: "done"; readonly status: number };
