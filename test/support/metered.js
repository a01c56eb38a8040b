// A made-up tariff that is billed from meter readings, and the same tariff worked out day by day.
import { exact } from "./fraction.js";

export const METERED = {
  "rulebook.yaml": `format: 1
name: metered
units: [USD, kWh]
get: [due]
options: { social: { label: Social } }
inputs:
  reading: { unit: kWh, min: 0 }
  new_meter: { type: boolean, default: false }
  paid: { unit: USD, default: 0 }
  zone: { type: text, one_of: [north, south], default: north }
  fee: { unit: USD, per: month }
rules:
  used:
    cite: Art. 1
    unit: kWh
    formula: if bill_number = 1 then 0 else if new_meter then reading else reading - reading[b-1]
    checks: [{ must: used >= 0 }]
  tax: { cite: Art. 2, unit: "%", values: { ..2024-02-20: 5%, 2024-02-21..: 8% } }
  charge: { cite: Art. 3, formula: "round(prorate(price * used + fee) * (1 + prevailing(tax)), 2)" }
  opening: { cite: Art. 4, unit: USD, formula: "if bill_number = 1 then 0 else credit[b-1]" }
  credit: { cite: Art. 4, unit: USD, formula: "max(0, opening + paid - charge)" }
  due: { cite: Art. 4, formula: "max(0, charge - opening - paid)" }
`,
  "r1.yaml": `id: R1
published: 1970-01-01
valid: { from: 1970-01-01 }
rules:
  price: { cite: Art. 1, formula: 'if zone = "south" then 0.13 USD/kWh else 0.10 USD/kWh' }
`,
  "r2.yaml": `id: R2
published: 2024-03-01
valid: { from: 2024-04-01, to: 2024-09-10 }
amends: [R1]
rules:
  price:
    cite: Art. 7
    formula: if used > 100 kWh and date < 2024-05-20 then 0.27 USD/kWh else if month(date) = 7 then 0.3 USD/kWh else 0.20 USD/kWh
`,
};

export const FEES = { "..2024-02": "3", "2024-03": "3.10", "2024-04..": "4.45" };

const DAY = 86_400_000;
export const dayAfter = (day, count) =>
  new Date(Date.parse(day) + count * DAY).toISOString().slice(0, 10);

function priceOn(day, used, zone) {
  if (day < "2024-04-01" || day > "2024-09-10") return zone === "south" ? "0.13" : "0.10";
  if (exact(100).below(used) && day < "2024-05-20") return "0.27";
  return day.slice(5, 7) === "07" ? "0.3" : "0.20";
}

const feeOn = (day) => (day < "2024-03" ? "3" : day < "2024-04" ? "3.10" : "4.45");

/** What is due on each of an account's bills, which are in order. */
export function dueByDays(bills) {
  let credit = exact(0);
  return bills.map(({ from, to, reading, new_meter: isNew, paid = 0, zone }, index) => {
    const used =
      index === 0 ? exact(0) : exact(reading).minus(isNew ? 0 : bills[index - 1].reading);
    const days = [];
    for (let day = from; day <= to; day = dayAfter(day, 1)) days.push(day);
    const sum = days.reduce(
      (total, day) => total.plus(used.times(priceOn(day, used, zone))).plus(feeOn(day)),
      exact(0),
    );
    const late = days.filter((day) => day >= "2024-02-21").length;
    const charge = sum
      .over(days.length)
      .times(2 * late >= days.length ? "1.08" : "1.05")
      .round(2);
    const balance = credit.plus(paid).minus(charge);
    credit = balance.max(0);
    return balance.times(-1).max(0).text();
  });
}
