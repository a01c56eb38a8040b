export const problems = {
  "usage.rows": [
    "no se indicó un archivo de filas",
    "Indique un archivo CSV o XLSX después del caso.",
  ],
  "usage.row": [
    "el archivo de filas y --row van juntos",
    "Escriba: vigencia explain CASO FILAS --row 3",
  ],
  "usage.value": [
    "--value recibe NOMBRE:CELDA=VALOR, no `%{text}`",
    "Por ejemplo: --value customer_class:RES=residential.",
  ],
  "usage.nothing": [
    "no se pide nada de las filas",
    "Añada --out ARCHIVO para escribir sus resultados, o --sum NOMBRE para sumar uno.",
  ],
  "usage.needsRows": [
    "%{flag} es para comparar sobre un archivo de filas, y no se indicó ninguno",
    "Escriba: vigencia compare CASO FILAS …",
  ],
  "usage.against": [
    "una auditoría necesita la columna de la cifra facturada",
    "Use --against NOMBRE=ENCABEZADO, o escriba `against` dentro de `columns` en el caso.",
  ],
} as const;

export const phrases = {
  "command.audit": "calcula cada fila y la compara con la cifra facturada",
  "flag.out": "las filas con sus resultados: .csv, .tsv, .txt o .xlsx",
  "flag.map": "lee de esta columna un nombre, una opción, on, known, period, from o to",
  "flag.ignore": "copia esta columna sin leerla",
  "flag.locale": "cómo escribe el archivo números y fechas, como es-CO",
  "flag.sheet": "la hoja del libro",
  "flag.remarks": "añade una columna con los hallazgos y avisos de cada fila",
  "flag.against": "compara este resultado con esta columna",
  "flag.tolerance": "la mayor diferencia que aún coincide; 0 por defecto",
  "flag.by": "suma también por esta columna, o por month o year",
  "flag.row": "explica esta fila de un archivo de filas, contada desde 1",
  rows: "%{count} filas",
  stopped: "Detenido. No se cambió ningún archivo de salida.",
  seeRow: "`vigencia explain CASO FILAS --row N` muestra una fila en detalle.",
  rowOf: "Fila %{row} de %{path} (línea %{line})",
  "flag.value": "leer una celda escrita así como este valor del nombre",
  "command.batch": "calcular un caso por cada fila de un archivo CSV o un libro de cálculo",
  "flag.account": "la columna que une las filas de un cliente en una cuenta",
  "flag.jobs": "cuántos hilos calculan; por defecto, todos los núcleos que el archivo aproveche",
  "stage.read": "leyendo",
  "stage.group": "agrupando",
  "stage.compute": "calculando",
  "stage.write": "escribiendo",
  "flag.sum": "suma este resultado, o esta columna que se lee",
  "flag.mean": "da su promedio, como para una tasa o un precio",
  "flag.weight": "la columna que dice a cuántos representa cada fila",
  "flag.summary": "las sumas y los grupos, con subtotales: .csv, .xlsx o .html",
  "flag.causes":
    "suma las causas de cada fila; es lento, y va por defecto en un resumen .html o .xlsx",
  "flag.noCauses": "deja las causas fuera del resumen",
  "flag.ignoreRest": "ninguna de las columnas sin correspondencia debía leerse",
} as const;
