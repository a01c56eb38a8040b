import type { Quick } from "../quick.js";

/** Computes one node for the current row. Undefined is a fault, which the ordinary evaluator then words. */
export type Run = () => Quick | undefined;

/** A node whose way of being computed may still change. */
export interface Slot {
  run: Run;
}
