import {
  formatPosition,
  type Grain,
  type Graph,
  keyOf,
  type Place,
  positionOf,
  type Problem,
} from "@vigencia/dsl";
import { problem } from "../messages.js";
import { type Bill, type Holding, isAmount, type Terms } from "./bill.js";
import { nameOfTitle } from "./inputs.js";

/** A bill, or what stands in for one, with all that it holds. */
export interface HeldBill extends Bill {
  readonly holdings: ReadonlyMap<string, Holding>;
  /** Of a stand-in: the length of its period, which is that of the bill that it stands in for. */
  readonly grain?: Grain;
  /** Of a stand-in: why nothing can be said of its period or its place. */
  readonly fault?: Problem;
}

/** How an account's amounts are found on days with no bill. */
export interface Tie {
  readonly graph: Graph;
  /** False for a row of a file that is tied to no other. */
  readonly tied: boolean;
  readonly constants: ReadonlySet<string>;
  /** Where a bill of the account is whose date could not be read. */
  readonly undated?: Place;
}

export function held(bill: Omit<HeldBill, "holdingOf">): HeldBill {
  return { ...bill, holdingOf: (title) => bill.holdings.get(title) };
}

export const formatPlace = (at: Place | undefined): string =>
  at ? formatPosition({ ...positionOf(at), column: undefined }) : "";

/** What a bill's holding of an amount becomes on a day with no bill. */
export function unbilled(
  name: string,
  holding: Holding,
  { tied, constants, undated }: Tie,
): Holding {
  if (!tied || constants.has(name))
    return holding.kind === "given" ? { kind: "unbilled", given: holding.given } : holding;
  if (!undated) return { kind: "unbilled" };
  return {
    kind: "fault",
    problem: problem("missing-input.undated", { place: formatPlace(undated) }),
  };
}

function textOf(holding: Holding | undefined): string {
  if (holding?.kind === "fault") return holding.problem.message.en;
  return holding && "given" in holding && holding.given
    ? keyOf(holding.given.value)
    : (holding?.kind ?? "");
}

const textOfTerms = (terms: Terms | undefined): string =>
  terms ? `${terms.known} ${[...terms.options].join()}` : "";

/** Makes what stands in where a subscript finds no one bill. Equal stand-ins are one, so that they share their steps. */
export class StandIns {
  private readonly byBill = new Map<HeldBill, HeldBill>();
  private readonly byText = new Map<string, HeldBill>();

  constructor(private readonly tie: Tie) {}

  /** For a day with no bill, reached from `bill`: its standing facts stay. */
  without(bill: HeldBill): HeldBill {
    if (!bill.dates && !bill.fault) return bill;
    const known = this.byBill.get(bill);
    if (known) return known;
    const holdings = new Map(
      [...bill.holdings].map(([title, holding]) => [
        title,
        this.isAmount(title) && (bill.dates || !this.tie.constants.has(title))
          ? unbilled(title, holding, this.tie)
          : holding,
      ]),
    );
    const grain = bill.dates?.period.grain;
    const values = [...holdings].map(([title, holding]) => [title, textOf(holding)]);
    const text = JSON.stringify([values, grain, textOfTerms(bill.terms)]);
    const standIn = this.byText.get(text) ?? held({ holdings, grain, terms: bill.terms });
    this.byText.set(text, standIn);
    this.byBill.set(bill, standIn);
    return standIn;
  }

  /** For a period with several bills. The standing facts that they agree on can be read, and all else is `fault`. */
  among(bills: readonly HeldBill[], fault: Problem): HeldBill | Problem {
    const [first] = bills as [HeldBill];
    if (bills.some(({ terms }) => textOfTerms(terms) !== textOfTerms(first.terms))) return fault;
    const known = this.byText.get(fault.message.en);
    if (known) return known;
    const holdings = new Map<string, Holding>();
    for (const [title, holding] of bills.flatMap((bill) => [...bill.holdings])) {
      const agreed =
        (!this.isAmount(title) || this.tie.constants.has(title)) &&
        bills.every((bill) => textOf(bill.holdings.get(title)) === textOf(holding));
      holdings.set(title, agreed ? holding : { kind: "fault", problem: fault });
    }
    const standIn = held({ holdings, fault, terms: first.terms });
    this.byText.set(fault.message.en, standIn);
    return standIn;
  }

  private isAmount(title: string): boolean {
    return isAmount(this.tie.graph.names.get(nameOfTitle(title))!);
  }
}
