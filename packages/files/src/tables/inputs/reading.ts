import type { Position, Scalar } from "@vigencia/dsl";
import type { TableRow } from "../table.js";
import type { Moment } from "./moments.js";

/** One row of a series. Its `value` has no text where the cell is empty. */
export interface Reading {
  readonly period: string;
  readonly periodAt: Position;
  /** Its date and time, as they are written. */
  readonly stamp: string;
  readonly row: TableRow;
  readonly moment: Moment;
  readonly value: Scalar;
}
