export const problems = {
  "unknown-name.heading": [
    "el archivo no tiene la columna `%{heading}`",
    "%{suggestion} Sus encabezados son: %{headings}.",
  ],
  "ambiguous.heading": [
    "varias columnas se llaman `%{heading}`",
    "Dé a cada una su propio encabezado.",
  ],
  "ambiguous.names": [
    "la columna `%{heading}` podría ser cualquiera de: %{names}",
    'Diga cuál, como en --map "%{name}=%{heading}", o use --ignore "%{heading}".',
  ],
  "ambiguous.twice": [
    "tanto `%{first}` como `%{heading}` podrían ser `%{name}`",
    'Diga cuál, como en --map "%{name}=%{first}".',
  ],
  "type-mismatch.column": [
    "`%{name}` es una tabla o lleva argumentos, así que una celda no puede darlo",
    "Póngalo en el caso.",
  ],
  "type-mismatch.against": [
    "`%{name}` no es un número, así que no tiene diferencia",
    "Audite un resultado que sea un monto o una tasa.",
  ],
  "usage.resultAsInput": [
    "`%{name}` se leería de una columna que es un resultado o una cifra facturada",
    "Una columna es un dato o se comprueba, nunca ambas cosas. Quítela de --map.",
  ],
  "missing-input.columns": [
    "ninguna columna se llama como un dato, una regla, una opción o una fecha",
    "Asócielas con --map NOMBRE=ENCABEZADO. Los encabezados son: %{headings}.",
  ],
  "missing-input.billed": [
    "`%{heading}` está vacía, así que no hay con qué comparar",
    "Escriba la cifra facturada.",
  ],
  "missing-input.weight": [
    "`%{heading}` está vacía, así que la fila no tiene peso",
    "Escriba a cuántos representa la fila; 0 la deja fuera de las sumas.",
  ],
  "bad-value.weight": ["el peso %{text} es negativo", "Un peso dice a cuántos representa la fila."],
  "unit-mismatch.rate": [
    "`%{name}` es una tasa o un precio, en %{unit}, así que su suma no significa nada",
    "Pida su promedio con --mean %{name}, que también admite --weight.",
  ],
  "type-mismatch.summed": [
    "`%{name}` no es un número, así que no tiene suma ni promedio",
    "Para contar las filas según su valor, use --by.",
  ],
  "usage.unreadSum": [
    "la columna `%{heading}` no se lee, así que no se puede sumar",
    'Sume un resultado o un dato. Una columna da un dato con --map "NOMBRE=%{heading}".',
  ],
  "usage.oneDate": [
    "otra fecha u otro periodo pondría todas las facturas de una cuenta en un mismo día",
    "Quite --account. Para probar otras reglas en las fechas de las facturas, use --vs-known, --vs-option o --vs-rules.",
  ],
  "caution.samePeriod": [
    "el segundo cálculo mueve la fecha de cada fila y no su periodo, así que lo que las reglas calculan sobre el periodo queda igual",
    "Para mover ambos, use --vs-period.",
  ],
  "usage.sameOutput": [
    "%{path} se nombra para dos de los archivos por escribir",
    "Dé a cada uno su propio nombre.",
  ],
  "usage.noTotals": [
    "se pide un resumen, y nada se suma",
    "Agregue --sum NOMBRE, --mean NOMBRE o --by ENCABEZADO.",
  ],
  "bad-value.row": [
    "no hay fila %{row}: el archivo tiene %{count}",
    "Las filas se cuentan desde 1, sin encabezados, filas vacías ni notas.",
  ],
  "bad-value.tolerance": [
    "`%{text}` no es una tolerancia",
    "Escriba un número no negativo, con punto decimal, en la unidad del resultado: 1, 0.5 o 0.05%.",
  ],
  "limit.difference": [
    "la diferencia con `%{heading}` es demasiado grande o pequeña",
    "Revise la cifra facturada.",
  ],
  "unused.column": [
    "la columna `%{heading}` no se lee, y el caso trae un valor de nombre parecido",
    '%{suggestion} Asóciela con --map, o use --ignore "%{heading}".',
  ],
  "unused.dates": [
    "la columna `%{heading}` tiene fechas y no se lee, así que todas las filas tienen la fecha del caso",
    'Si fecha las filas, use --map "on=%{heading}". Si no, use --ignore "%{heading}".',
  ],
  "unused.period": [
    "las reglas necesitan el periodo de cada factura, y lo suple su fecha, mientras que estas fechas no se leen: %{headings}",
    'Si dan el periodo, use --map "from=ENCABEZADO" --map "to=ENCABEZADO". Si no, use --ignore con cada una.',
  ],
  "unused.standIn": [
    "ninguna columna da %{names}, así que se usa el caso o un valor por defecto, y no se lee una columna que podría darlo: %{headings}",
    'Si una columna da uno de esos nombres, use --map "NOMBRE=%{heading}". Si no, use --ignore "%{heading}".',
  ],
  "caution.casePeriod": [
    "todas las filas se facturan por el único periodo del caso, sea cual sea su fecha en `%{heading}`",
    "Añada las columnas `desde` y `hasta`, o quite `period` del caso.",
  ],
  "caution.oneDay": [
    "las reglas necesitan el periodo de cada factura, y ninguna columna lo da, así que es solo el día de `%{heading}`",
    'Añada las columnas `desde` y `hasta`. Si cada factura es de un día, use --map "period=%{heading}".',
  ],
  "caution.labelledRule": [
    "la columna `%{heading}` se lee como `%{name}`, así que esa regla no se calcula y un error en ella no se vería",
    'Para calcular la regla, use --ignore "%{heading}". Para tomar la columna como dada, use --map "%{name}=%{heading}".',
  ],
  "ambiguous.point": [
    "`%{text}` y sus semejantes se leyeron con punto decimal, que podría ser de miles",
    "Nada más en el archivo lo aclara. Use `%{comma}` si es de miles, o `%{point}` si es decimal.",
  ],
  "missing-input.end": [
    "un periodo necesita sus dos extremos, y ninguna columna da `%{end}`",
    'Indíquela también, como en --map "%{end}=COLUMNA".',
  ],
  "usage.jobs": ["`%{text}` no es un número de hilos", "Escriba un número entero de 1 a %{most}."],
  "internal.thread": [
    "un hilo del lote se detuvo antes de terminar: %{reason}",
    "No se escribió nada. Si se agotó la memoria, intente de nuevo con --jobs 1.",
  ],
  "usage.auditOrCompare": [
    "las filas se auditan o se comparan, no ambas cosas a la vez",
    "Omita `against` o `changes`.",
  ],
  "caution.summedTotal": [
    "una fila con nombre de total está en las sumas, como una fila más",
    "Si es el total de otras filas, se cuentan dos veces: quítela del archivo.",
  ],
} as const;

export const phrases = {
  sheet: "Resultados",
} as const;
