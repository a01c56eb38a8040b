import { describe, expect, test } from "vitest";
import { scratch } from "../support/command.js";
import { rulebook } from "../support/rulebooks.js";

const BILL =
  "--rules co-gas --on 2020-09 --set stratum=5 --set consumption=25 --set variable_charge=1660 --set fixed_charge=2500";

describe("in Spanish", () => {
  const explain = (flags = "") =>
    scratch().vigencia(`explain ${BILL} --lang es${flags && ` ${flags}`}`).stdout;

  test("numbers are written one way, in a formula and outside it", () => {
    // 1,660 × 25 + 2,500, and a fifth of that.
    expect(explain()).toMatch(/Total a pagar = 52\.800 COP\n.*\n│ = 44\.000 - 0 \+ 8\.800 /);
  });

  test("an option of 1999 is named only with --why", () => {
    expect(explain()).not.toContain("CREG-092-1999");
    expect(explain("--why")).toMatch(/CREG-092-1999: la opción «Cargo máximo mensual» no está/);
  });

  test("--names shows what the files have", () => {
    expect(explain("--names")).toContain("service_cost - subsidy + contribution + adjustment");
  });

  test("an error that says what to type has the identifier beside the label", () => {
    const { stderr } = scratch().vigencia("run --rules co-gas --on 2020-09 --lang es");
    expect(stderr).toContain("«Estrato de la vivienda» (`stratum`)");
    expect(stderr).toContain("--set stratum=");
  });

  test("show takes a label", () => {
    const { stdout } = scratch().vigencia(["show", "Total a pagar", "co-gas", "--lang", "es"]);
    expect(stdout).toContain("«Costo del servicio» - «Subsidio»");
  });
});

test("a finding is in words, and its JSON is not", () => {
  const { json, vigencia } = scratch(
    rulebook(`inputs:
  use: { label: { en: Use, es: Uso }, type: text, one_of: { home: { en: Home, es: Hogar } } }
rules:
  price:
    label: { en: Price, es: Precio }
    given: at_most
    formula: 1000.25
    checks: [{ must: 'use != "home" or price < 0.5' }]
`),
  );
  const args = "run --on 2024 --get price --set use=home --set price=1200.5 --lang es";
  const { stderr } = vigencia(args);
  expect(stderr).toContain('«Uso» ≠ "Hogar" o «Precio» < 0,5');
  expect(stderr).toContain("se da como 1.200,5, y su fórmula da 1.000,25.");
  expect(json(args).data.findings.map(({ help }) => help)).toEqual([
    expect.stringContaining("se da como 1200.5, y su fórmula da 1000.25."),
    expect.stringContaining('`use != "home" or price < 0.5`'),
  ]);
});
