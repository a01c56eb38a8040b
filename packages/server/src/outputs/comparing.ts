/** What a `BatchRequest` adds to be a comparison: the saved rules are "before", and the draft "after". */
export interface Comparing {
  /** Chosen in the second run only. */
  readonly option?: string;
  /** The heading of the column that says how many each row stands for. */
  readonly weight?: string;
  readonly causes?: boolean;
}
