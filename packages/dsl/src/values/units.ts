/** A product of named units in canonical form, such as `COP/m3`. A plain number has `""`. */
export type Unit = string;

type Powers = Map<string, number>;

const FACTOR = /([*/])([\p{L}_][\p{L}\p{N}\p{M}_]*)(?:\^(\d{1,3}))?/uy;

function powersOf(text: string): Powers | undefined {
  const powers: Powers = new Map();
  const factors = text === "" || text.startsWith("1") ? text.slice(1) : `*${text}`;
  for (let index = 0; index < factors.length; index = FACTOR.lastIndex) {
    FACTOR.lastIndex = index;
    const [, operator, name, power = "1"] = FACTOR.exec(factors) ?? [];
    if (name === undefined) return undefined;
    powers.set(name, (powers.get(name) ?? 0) + Number(power) * (operator === "/" ? -1 : 1));
  }
  return powers;
}

function unitOf(powers: Powers): Unit {
  const side = (sign: number): string[] =>
    [...powers]
      .filter(([, power]) => power * sign > 0)
      .map(([name, power]) => (power * sign === 1 ? name : `${name}^${power * sign}`))
      .sort();
  const [above, below] = [side(1), side(-1)];
  return below.length === 0 ? above.join("*") : [above.join("*") || "1", ...below].join("/");
}

/** Reads a written unit, and lists the names in it. `m³` is `m3`. */
export function parseUnit(text: string): { unit: Unit; names: string[] } | undefined {
  const spaced = text.normalize("NFKC").replace(/\s+/g, " ");
  const powers = powersOf(spaced.replace(/ ?([*/^]) ?/g, "$1"));
  return powers && { unit: unitOf(powers), names: [...powers.keys()] };
}

/** `left` times `right`; with a `power` of -1, `left` over `right`. */
export function multiplyUnits(left: Unit, right: Unit, power = 1): Unit {
  if (right === "") return left;
  const powers = powersOf(left) ?? new Map<string, number>();
  for (const [name, each] of powersOf(right) ?? [])
    powers.set(name, (powers.get(name) ?? 0) + each * power);
  return unitOf(powers);
}

/** Undefined where the result would hold a fraction of a unit, or an absurd power of one. */
export function raiseUnit(unit: Unit, power: number): Unit | undefined {
  const raised = [...(powersOf(unit) ?? [])].map(([name, each]) => [name, each * power] as const);
  return raised.every(([, each]) => Number.isInteger(each) && Math.abs(each) < 100)
    ? unitOf(new Map(raised))
    : undefined;
}
