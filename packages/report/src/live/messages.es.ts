import type { Translation } from "@vigencia/dsl";
import type * as en from "./messages.en.js";

export const phrases: Translation<typeof en.phrases> = {
  "sheet.results": "Resultados",
  "sheet.inputs": "Entradas",
  "sheet.steps": "Pasos",
  "sheet.lists": "Listas",
  name: "Nombre",
  day: "Fecha",
  period: "Periodo",
  symbol: "Símbolo",
  label: "Descripción",
  value: "Valor",
  unit: "Unidad",
  rule: "Regla",
  article: "Artículo",
  basis: "Fundamento",
  engine: "Valor del motor",
  agrees: "Coincide",
  remark: "Observación",
  source: "Fuente",
  checked: "Valor usado",
  owner: "Para el paso",
  position: "Elemento",
  yes: "sí",
  no: "NO",
  always: "todos los días",
  items: "elementos",
  frozen: "Valor, no fórmula: en todo o en parte, no tiene forma en una hoja de cálculo.",
  untaken: "Solo lo lee una rama no tomada.",
  given: "dado por el caso",
  circumstances: "Fechas y opciones",
  resolutions: "Resoluciones",
  findings: "Hallazgos, con las entradas exportadas",
  warnings: "Advertencias, con las entradas exportadas",
  use: "Cómo usar este libro",
  "use.inputs":
    "Cambie las celdas amarillas de Entradas y todas las cifras se recalculan. Cada fila de Pasos es una fórmula sobre otras celdas; Listas guarda sus rangos y sus partes largas.",
  "use.agrees":
    "El valor del motor es el exportado y no cambia. Coincide lo compara con la fórmula, a nueve cifras significativas, o a seis decimales si es cero.",
  "use.missing":
    "#N/D (#N/A) indica que una entrada no es válida, o que el cambio pide una regla, una fila o una fecha que este libro no contiene: ejecute el caso de nuevo. En Listas es normal en las ramas no tomadas.",
  "use.digits":
    "Una hoja de cálculo guarda unos 15 dígitos, así que una cifra justo en un umbral puede caer del otro lado. El ROUND interior de cada redondeo evita que eso le pase a un empate.",
  tally: "Pasos: %{steps}. Valores en vez de fórmulas: %{frozen}, sombreados en gris.",
};
