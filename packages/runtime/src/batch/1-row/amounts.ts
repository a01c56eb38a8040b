import {
  type Decimal,
  type Field,
  fieldsOf,
  Figure,
  literalValue,
  type Name,
  type Problem,
  scalar,
} from "@vigencia/dsl";
import { readGiven } from "../../1-bind/values.js";

function limitsOf(fields: readonly Field[], side: "min" | "max"): Figure[] {
  return fields.flatMap((field) =>
    field[side] ? new Figure().set(literalValue(field[side]) as Decimal) : [],
  );
}

/** A column of numbers that may differ in every row. Each row's is read into the same figure. */
export class Amount {
  readonly figure = new Figure();
  empty = true;
  private readonly least: Figure[];
  private readonly most: Figure[];
  private readonly whole: boolean;
  private readonly isPercentage: boolean;

  /** `cell` is its place among a row's cells. */
  constructor(
    readonly name: Name,
    readonly cell: number,
  ) {
    const fields = fieldsOf(name);
    this.least = limitsOf(fields, "min");
    this.most = limitsOf(fields, "max");
    this.whole = fields.some(({ integer }) => integer);
    this.isPercentage = name.type.kind === "number" && name.type.percent === true;
  }

  /** Whether every declaration of the name allows the figure. */
  isAllowed(): boolean {
    const { figure, least, most } = this;
    for (let at = 0; at < least.length; at++) if (figure.compare(least[at]!) < 0) return false;
    for (let at = 0; at < most.length; at++) if (figure.compare(most[at]!) > 0) return false;
    return !this.whole || figure.isWhole();
  }

  /** Gives false unless the text is plain digits that are allowed. */
  readPlain(text: string): boolean {
    return !this.isPercentage && this.figure.read(text) !== undefined && this.isAllowed();
  }

  /** Reads any text, and gives what is wrong with it. */
  read(text: string): Problem[] {
    const problems: Problem[] = [];
    const value = readGiven(scalar(text), this.name, problems);
    if (value !== undefined) this.figure.set(value as Decimal);
    return problems.map((each) => ({ ...each, rule: this.name.name }));
  }
}
