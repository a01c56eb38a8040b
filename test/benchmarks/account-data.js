// The made-up accounts of the batch benchmark: meter readings, a price that changes monthly, and a credit.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { writeRows } from "./batch-data.js";

const [MONTHS, CYCLES, DAY] = [20, 20, 86_400_000];

const RULEBOOK = `format: 1
name: metered
units: [COP, m3]
get: [due]
inputs:
  reading: { unit: m3, min: 0 }
  paid: { unit: COP, min: 0 }
  price: { unit: COP/m3, per: month }
rules:
  used: { unit: m3, formula: "if bill_number = 1 then 0 else reading - reading[b-1]" }
  charge: { formula: round(prorate(price * used + 2875.10 COP)) }
  opening: { unit: COP, formula: "if bill_number = 1 then 0 else credit[b-1]" }
  credit: { unit: COP, formula: "max(0, opening + paid - charge)" }
  due: { formula: "max(0, charge - opening - paid)" }
`;

const centsIn = (month) => 150_000 + 1237 * month;
const dayOf = (month, day) => new Date(Date.UTC(2023, month, day)).toISOString().slice(0, 10);
const DAYS = Array.from({ length: MONTHS + 1 }, (_, month) =>
  Array.from({ length: CYCLES + 2 }, (_, day) => dayOf(month, day)),
);

/** Month by month, each account's bill, with what is due on it in exact integers. */
export function* meteredBills(count) {
  const accounts = count / MONTHS;
  const [readings, credits] = [new Int32Array(accounts), new Int32Array(accounts)];
  for (let month = 0; month < MONTHS; month++) {
    const days = (Date.UTC(2023, month + 1) - Date.UTC(2023, month)) / DAY;
    for (let account = 0; account < accounts; account++) {
      const cycle = 1 + (account % CYCLES);
      const used = month === 0 ? 0 : (account * 7919 + month * 104_729) % 6000;
      const paid = (account + month) % 7 === 0 ? 150_000 : 0;
      const prices = centsIn(month) * (days - cycle) + centsIn(month + 1) * cycle;
      const [top, bottom] = [prices * used + 28_751_000 * days, 10_000 * days];
      const balance = credits[account] + paid - Math.floor((2 * top + bottom) / (2 * bottom));
      credits[account] = Math.max(0, balance);
      readings[account] += used;
      const [from, to] = [DAYS[month][cycle + 1], DAYS[month + 1][cycle]];
      const reading = (readings[account] / 100).toFixed(2);
      yield { account: 10_000_000 + account, from, to, reading, paid, due: Math.max(0, -balance) };
    }
  }
}

export function writeMeteredBills(folder, count) {
  const prices = DAYS.map((days, month) => `${days[1].slice(0, 7)},${centsIn(month) / 100}\n`);
  writeFileSync(join(folder, "rulebook.yaml"), RULEBOOK);
  writeFileSync(join(folder, "prices.csv"), `month,price\n${prices.join("")}`);
  writeRows(
    join(folder, "rows.csv"),
    "account,from,to,reading,paid",
    meteredBills(count),
    ({ account, from, to, reading, paid }) => `${account},${from},${to},${reading},${paid}`,
  );
  return [
    "batch",
    "--rules",
    ".",
    "--data",
    "price=prices.csv",
    "rows.csv",
    "--account",
    "account",
  ];
}
