// The bill of rules/co-gas/cases/history/household.yaml, worked out from the law in exact fractions.
// It shares no code with the engine and reads none of the rule files.
import { join } from "node:path";
import { ROOT } from "../support/environment.js";
import { exact } from "../support/fraction.js";
import { plainRows } from "../support/public-data.js";

export const HISTORY = join(ROOT, "rules/co-gas/cases/history");

const byKey = (path) => new Map(plainRows(path).map((row) => [Object.values(row)[0], row]));
const lastValue = (row) => exact(Object.values(row).at(-1));
const [years, months] = ["years.csv", "months.csv"].map((name) => byKey(join(HISTORY, name)));

// A month is its number of months since the year 0.
const at = (year, month) => year * 12 + month - 1;
const dayText = (month, day) =>
  new Date(Date.UTC(Math.floor(month / 12), month % 12, day)).toISOString().slice(0, 10);
const monthText = (month) => dayText(month, 1).slice(0, 7);

/** A series that holds each value until the next. */
function stepped(path) {
  const rows = plainRows(path);
  return (day) => lastValue(rows.findLast(({ date }) => date <= day));
}

export function seriesFrom({ ipc, trm, dtf }) {
  const [index, rate, deposit] = [byKey(ipc), stepped(trm), dtf && stepped(dtf)];
  return {
    ipc: (month) => lastValue(index.get(monthText(month))),
    closingTrm: (month) => rate(dayText(month + 1, 0)),
    dtf: (day) => (deposit ? deposit(day).over(100) : exact(day < "1999" ? "28%" : "12%")),
  };
}

/** 039/1995, for a formula that began on 1996-01-01. */
function yearlyFormula({ ipc, dtf }) {
  const figures = new Map();
  for (let year = 1996; year <= 2003; year++) {
    const { GY, QY, GZ, QZ, CT, QT, IN, QR } = years.get(String(year));
    const last = figures.get(year - 1);
    const growth = ipc(at(year - 1, 12)).over(ipc(at(year - 2, 12)));
    const r = exact(Math.max(95 - 5 * (year - 1996), 75)).over(100);
    const G = r.times(GY).over(QY).plus(exact(1).minus(r).times(GZ).over(QZ));
    const D = last ? last.D.times(growth.minus("2%")) : exact(60);
    const S = last ? last.S.times(growth) : exact(3);
    const Mst = G.plus(exact(CT).over(QT))
      .plus(D)
      .plus(S)
      .plus(last?.carried ?? 0);
    const days = Array.from({ length: year % 4 === 0 ? 366 : 365 }, (_, index) =>
      dtf(dayText(at(year, 1), index + 1)),
    );
    const J = days.reduce((sum, day) => sum.plus(day)).over(days.length);
    figures.set(year, { D, S, Mst, carried: Mst.minus(exact(IN).over(QR)).times(J.plus(1)) });
  }
  return figures;
}

/** 007/2000. Chosen in March 2000 with this formula, it starts when the formula's year ends: in January 2001. */
function monthlyOption(month, yearly, { closingTrm }) {
  const { D, S } = yearly.get(Math.floor(month / 12));
  const supply = exact("0.046").plus("0.025").times(closingTrm(month));
  const paying = month >= at(2001, 3) && month <= at(2001, 8);
  return {
    variable: supply.plus(S).plus(D.times("0.8")).round(2),
    fixed: D.times("0.2").times(21).round(2),
    subsidyBase: supply.plus(D).plus(S),
    adjustment: paying ? yearly.get(2000).carried.times(280).over(6).round() : 0,
  };
}

/** 011/2003, 137/2013 and the proposal of 2021. */
function unitCost(month, proposal, { closingTrm }) {
  const { G, T, D } = months.get(monthText(month));
  const supply = exact(G).plus(T).over("0.97");
  if (month < at(2014, 1)) return supply.plus(D);
  if (!proposal || month < at(2022, 1)) return supply.plus(exact(D).times("1.04"));
  const drift = closingTrm(month - 1)
    .over(closingTrm(month - 2))
    .minus(1);
  return supply.plus(D).plus(drift.times(months.get(monthText(month - 1)).G));
}

/** Each month's figures as text. The options are taken on 2000-03-20, 2020-06-01 and 2022-01-01. */
export function householdBills(
  series,
  { monthly = false, transitory = false, proposal = false } = {},
) {
  const yearly = yearlyFormula(series);
  let [applied, balance, tariff] = [unitCost(at(2020, 5), false, series), exact(0), exact(430)];
  let lastEquivalent;

  const chargesIn = (month) => {
    if (month < at(2003, 2)) {
      const { Mst } = yearly.get(Math.floor(month / 12));
      return monthly && month >= at(2001, 1)
        ? monthlyOption(month, yearly, series)
        : { variable: Mst.round(2), fixed: exact(0), subsidyBase: Mst };
    }
    let cost = unitCost(month, proposal, series);
    if (transitory && month >= at(2020, 6)) {
      applied = applied
        .times(month < at(2020, 10) ? 1 : "1.015")
        .min(cost.plus(balance.over(2500000)));
      balance = balance.plus(cost.minus(applied).times(2500000)).max(0).times("1.005");
      cost = applied;
    }
    return {
      variable: cost.round(2),
      fixed: exact(months.get(monthText(month)).Cf),
      subsidyBase: cost.round(2),
    };
  };

  return Array.from({ length: at(2026, 10) - at(1996, 1) + 1 }, (_, index) => {
    const month = at(1996, 1) + index;
    const { variable, fixed, subsidyBase, adjustment = 0 } = chargesIn(month);
    let [cost, subsidy] = [
      variable.times(24).plus(fixed).round(),
      subsidyBase.times(20).times("35%").round(),
    ];
    const equivalent = variable.plus(fixed.over(12)).round(2);
    if (month >= at(2007, 1)) {
      // Ley 1117, art. 3, parágrafo 2.1: until 2010, a fall in the cost keeps last month's percentage.
      const fell = month < at(2011, 1) && Number(equivalent.text()) < Number(lastEquivalent.text());
      tariff = tariff
        .times(fell ? equivalent : series.ipc(month - 2))
        .over(fell ? lastEquivalent : series.ipc(month - 3))
        .max(equivalent.times("50%"))
        .min(equivalent)
        .round(2);
      [cost, subsidy] = [
        equivalent.times(20).plus(variable.times(4)).round(),
        equivalent.minus(tariff).times(20).round(),
      ];
    }
    lastEquivalent = equivalent;
    return {
      month: monthText(month),
      variable_charge: variable.text(),
      subsidy: subsidy.text(),
      total: cost.minus(subsidy).plus(adjustment).text(),
    };
  });
}
