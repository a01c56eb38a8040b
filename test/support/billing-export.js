// A gas retailer's billing export for September 2020. The prices by the m3 are those of co-gas's
// sheet for that month; the fixed charge, the customers, their readings and the billing errors are made up.

const VARIABLE_CHARGE = 1660;
const SUBSIDISED_TARIFFS = { 1: 784, 2: 976 };
const SUBSISTENCE = 20;

const fixedCharge = (stratum) => (SUBSIDISED_TARIFFS[stratum] ? 0 : 2400);

/** Ley 142/1994, art. 89: 20% for strata 5 and 6, and 8.9% for shops. */
function contributionRate(use, stratum) {
  if (use === "COM") return 0.089;
  return stratum >= 5 ? 0.2 : 0;
}

function contributionOf({ use, stratum, consumption }) {
  const cost = consumption * VARIABLE_CHARGE + fixedCharge(stratum);
  return Math.round(cost * contributionRate(use, stratum));
}

function lawfulTotal(bill) {
  const { stratum, consumption } = bill;
  const tariff = SUBSIDISED_TARIFFS[stratum];
  const subsidised = tariff ? Math.min(consumption, SUBSISTENCE) : 0;
  const cost = subsidised * (tariff ?? 0) + (consumption - subsidised) * VARIABLE_CHARGE;
  return cost + fixedCharge(stratum) + contributionOf(bill);
}

/** One in seven accounts is overcharged by its own number, and one in fifty undercharged by 500. */
function errorOf(number) {
  if (number % 7 === 0) return number;
  return number % 50 === 0 ? -500 : 0;
}

/** Each account's bill, with the `lawful` total and the `error` that was added to it. */
export function billsOf(count) {
  return Array.from({ length: count }, (_, index) => {
    const number = index + 1;
    const use = number % 10 === 0 ? "COM" : "RES";
    const stratum = use === "COM" ? 0 : 1 + (number % 6);
    const consumption = 5 + ((number * 13) % 40);
    const lawful = lawfulTotal({ use, stratum, consumption });
    const account = String(number).padStart(7, "0");
    return { number, account, use, stratum, consumption, lawful, error: errorOf(number) };
  });
}

const SPARE = {
  Nombre: ({ number }) => `Suscriptor ${number}`,
  Dirección: ({ number }) => `CL ${number % 90} # ${number % 40}-${number % 70}`,
  Barrio: ({ number }) => ["El Prado", "San José", "La Esperanza"][number % 3],
  Municipio: () => "Neiva",
  Departamento: () => "Huila",
  "Código DANE": () => "41001",
  Ciclo: ({ number }) => 11 + (number % 12),
  Ruta: ({ number }) => `R-${number % 60}`,
  Medidor: ({ number }) => `M${800000 + number}`,
  Marca: ({ number }) => ["Metrex", "Itron"][number % 2],
  "No. factura": ({ number }) => `FV-${2000000 + number}`,
  Vencimiento: () => "15/10/2020",
  Estado: () => "Activo",
  Zona: ({ number }) => (number % 9 === 0 ? "R" : "U"),
  Teléfono: () => "",
  Correo: () => "",
  "Saldo anterior": () => 0,
  Financiación: () => 0,
  Seguro: () => 0,
  Observaciones: () => "",
};

const READ = {
  Cuenta: ({ account }) => account,
  Periodo: () => "2020-09",
  Uso: ({ use }) => use,
  Estrato: ({ stratum }) => stratum,
  "Lectura anterior": ({ number }) => 1000 + number,
  "Lectura actual": ({ number, consumption }) => 1000 + number + consumption,
  "Consumo m3": ({ consumption }) => consumption,
  "Cargo variable": () => VARIABLE_CHARGE,
  "Cargo fijo": ({ stratum }) => fixedCharge(stratum),
  Contribuciones: contributionOf,
  "Total facturado": ({ lawful, error }) => lawful + error,
};

/** The headings, and then a row for each bill. */
export function exportOf(bills) {
  const columns = { ...READ, ...SPARE };
  const rows = bills.map((bill) => Object.values(columns).map((cellOf) => cellOf(bill)));
  return [Object.keys(columns), ...rows];
}

export const csvOf = (rows) => rows.map((cells) => `${cells.join(";")}\r\n`).join("");
