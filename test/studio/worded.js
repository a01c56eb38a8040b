/** A made-up rulebook with a label of each kind. */
export const WORDED = `format: 1
name: book
units: [COP, m3]
get: [total]
options:
  night: { label: { es: Tarifa nocturna, en: Night tariff } }
inputs:
  use: { label: { es: Consumo del mes, en: Use in the month }, unit: m3 }
  stratum: { label: { es: Estrato, en: Stratum }, type: integer, default: 1 }
  class:
    label: { es: Clase de usuario, en: Customer class }
    type: text
    default: home
    one_of: { home: { es: Residencial, en: Residential }, shop: { es: Comercial, en: Commercial } }
  works:
    label: { es: Obras, en: Works }
    type: table
    columns: { cost: { label: { es: Costo de la obra, en: Cost of the work }, unit: COP } }
rules:
  price:
    label: { es: Precio máximo, en: Highest price }
    symbol: P
    formula: 2.50 COP/m3
  total:
    label: { es: Total a pagar, en: Total to pay }
    formula: (price*use)  +  (0.5 COP) # As the law prints it.
`;
