// The made-up rulebook, tariffs and bills of the batch benchmark. The same seed gives the same files.
import { appendFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const FIRST_ACCOUNT = 10_000_000;

function randomFrom(seed) {
  return (below) =>
    Math.floor(((seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32) * below);
}

/** Every other consumption has four decimals, so that few rows are alike. Stratum 7 stands for commerce. */
export function* bills(count) {
  const random = randomFrom(1);
  for (let row = 0; row < count; row++) {
    const fraction = row % 2 ? `.${String(random(10_000)).padStart(4, "0")}` : "";
    yield {
      account: FIRST_ACCOUNT + row,
      stratum: 1 + random(7),
      consumption: `${random(80)}${fraction}`,
      market: random(100),
      month: random(60),
    };
  }
}

/** The bill's total in exact integers, apart from any engine. */
export function exactTotal({ stratum, consumption }) {
  const halfUp = (top, bottom) => (2n * top + bottom) / (2n * bottom);
  const cents = halfUp(
    (81235n + 40317n) * 1000n * 10_000n + 51244n * 10213n * 965n,
    965n * 10_000n,
  );
  const [whole, fraction = "0000"] = consumption.split(".");
  const used = BigInt(whole + fraction);
  const cost = cents * used + 287510n * 10_000n;
  const subsidy =
    ({ 1: 600n, 2: 500n }[stratum] ?? 0n) * (used < 200_000n ? used : 200_000n) * cents;
  const contribution = ({ 5: 200n, 6: 200n, 7: 89n }[stratum] ?? 0n) * cost;
  return Number(halfUp(cost * 1000n - subsidy + contribution, 10n ** 9n));
}

const RULEBOOK = `format: 1
name: bill
units: [COP, m3]
get: [total]
inputs:
  G: { unit: COP/m3, default: 812.35 COP/m3 }
  T: { unit: COP/m3, default: 403.17 COP/m3 }
  D: { unit: COP/m3, default: 512.44 COP/m3 }
  rho: { unit: "%", default: 3.5% }
  fpc: { default: 1.0213 }
  stratum: { type: integer, one_of: [1, 2, 3, 4, 5, 6, 7] }
  consumption: { unit: m3, min: 0 }
rules:
  CUv:
    formula: round((G + T) / (1 - rho) + D * fpc, 2)
  cost:
    formula: CUv * consumption + 2875.10 COP
  subsidy_rate:
    formula: if stratum = 1 then 60% else if stratum = 2 then 50% else 0
  contribution_rate:
    formula: if stratum in [5, 6] then 20% else if stratum = 7 then 8.9% else 0
  total:
    formula: round(cost - subsidy_rate * min(consumption, 20 m3) * CUv + contribution_rate * cost)
`;

export function writeRows(path, heading, rows, lineOf, encoding = "utf8") {
  writeFileSync(path, `${heading}\n`, encoding);
  let pending = "";
  for (const row of rows) {
    pending += `${lineOf(row)}\n`;
    if (pending.length < 1 << 20) continue;
    appendFileSync(path, pending, encoding);
    pending = "";
  }
  appendFileSync(path, pending, encoding);
}

/** Gives the command's arguments, up to the rows. */
export function writePlainBills(folder, count) {
  writeFileSync(join(folder, "rulebook.yaml"), RULEBOOK);
  writeRows(
    join(folder, "rows.csv"),
    "account,stratum,consumption",
    bills(count),
    ({ account, stratum, consumption }) => `${account},${stratum},${consumption}`,
  );
  return ["batch", "--rules", ".", "--on", "2020-09", "rows.csv"];
}

const monthAt = (index) => new Date(Date.UTC(2015, index)).toISOString().slice(0, 7);

const MARKETS = Array.from({ length: 100 }, (_, index) => `Market ${index}`);
const MONTHS = Array.from({ length: 60 }, (_, index) => monthAt(index));

const nextPrice = randomFrom(2);
const price = (least, spread) => (least + nextPrice(spread * 100) / 100).toFixed(2);
const eachMonth = (cellsOf) =>
  MARKETS.flatMap((market) => MONTHS.map((month) => [market, month, ...cellsOf()].join()));

function writeGasBills(folder, count, shuffled, files) {
  for (const [name, lines] of Object.entries(files))
    writeFileSync(join(folder, name), `${lines.flat().join("\n")}\n`);
  writeRows(
    join(folder, "rows.csv"),
    "account,on,market,customer_class,stratum,consumption",
    bills(count),
    ({ account, month, market, stratum, consumption }) =>
      [
        account,
        MONTHS[shuffled ? month : Math.floor((60 * (account - FIRST_ACCOUNT)) / count)],
        MARKETS[market],
        stratum === 7 ? "commercial," : `residential,${stratum}`,
        consumption,
      ].join(),
  );
  return ["batch", "gas.yaml", "rows.csv"];
}

/** The case has the form of the September 2020 bill, with each market's charges given. Bills come month by month. */
export function writePublishedBills(folder, count) {
  return writeGasBills(folder, count, false, {
    "charges.csv": [
      "market,on,variable_charge,fixed_charge",
      eachMonth(() => [price(1500, 400), price(2500, 900)]),
    ],
    "subsidies.csv": [
      "market,on,stratum,equivalent_cost,subsidised_tariff",
      ...[1, 2].map((stratum) => eachMonth(() => [stratum, price(1900, 100), price(1000, 100)])),
    ],
    "gas.yaml": [
      "rulebook: co-gas",
      "lookups: [{ file: charges.csv, by: [market] }, { file: subsidies.csv, by: [market, stratum] }]",
    ],
  });
}

const NAMES = ["PEÑA MUÑOZ, JOSÉ", "GÓMEZ DÍAZ, ANA MARÍA", "RODRÍGUEZ, LUZ", "ÁLVAREZ RÍOS, IVÁN"];
const withPoints = (whole) => String(whole).replace(/\B(?=(?:\d{3}){1,3}$)/g, ".");

/** The published charges' bills as a billing system exports them. What was billed is made up, so nearly all differ. */
export function writeExportedBills(folder, count) {
  writePublishedBills(folder, 0);
  const lineOf = ({ account, market, stratum, consumption }) => {
    const month = Math.floor((60 * (account - FIRST_ACCOUNT)) / count);
    const last = new Date(Date.UTC(2015, month + 1, 0)).toISOString().slice(0, 10);
    return `${[
      account,
      `"${NAMES[account % 4]} ${account % 997}"`,
      `"CL ${account % 170} # ${account % 89}-${account % 61}; APTO ${account % 900}"`,
      last.split("-").reverse().join("/"),
      MARKETS[market],
      stratum === 7 ? "Comercial;" : `Residencial;${stratum}`,
      consumption.replace(/\.(\d\d)\d*/, ",$1"),
      `$ ${withPoints(3000 + Math.floor(1700 * consumption))},00`,
    ].join(";")}\r`;
  };
  const heading = "Cuenta;Nombre;Dirección;Fecha;market;customer_class;Estrato;Consumo;Facturado\r";
  writeRows(join(folder, "rows.csv"), heading, bills(count), lineOf, "latin1");
  return ["audit", "gas.yaml", "rows.csv", "--against", "total=Facturado", "--by", "month"];
}

/** Charges come from their components, and each subsidised tariff from last month's, back to 2014-12. Months are shuffled. */
export function writeDerivedBills(folder, count) {
  return writeGasBills(folder, count, true, {
    "costs.csv": [
      "market,on,G,T,D,Cf",
      eachMonth(() => [price(700, 400), price(300, 200), price(450, 150), price(2500, 900)]),
    ],
    "openings.csv": [
      "market,stratum,on,subsidised_tariff",
      ...MARKETS.map((market) =>
        [1, 2].map((stratum) => [market, stratum, monthAt(-1), price(700, 200)].join()),
      ),
    ],
    "ipc.csv": [
      "month,IPC",
      Array.from(
        { length: 63 },
        (_, index) => `${monthAt(index - 3)},${(82 + index * 0.35).toFixed(2)}`,
      ),
    ],
    "gas.yaml": [
      "rulebook: co-gas",
      "inputs: { rho: 3.5%, fpc: 1.0213, average_subsistence_consumption: 11.5, IPC: { file: ipc.csv } }",
      "lookups: [{ file: costs.csv, by: [market] }, { file: openings.csv, by: [market, stratum] }]",
    ],
  });
}
