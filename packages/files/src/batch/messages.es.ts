export const problems = {
  "unknown-name.heading": [
    "el archivo no tiene la columna ⟪%{heading}⟫",
    "%{suggestion} Sus encabezados son: %{headings}.",
  ],
  "ambiguous.heading": [
    "varias columnas se llaman ⟪%{heading}⟫",
    "Dé a cada una su propio encabezado.",
  ],
  "ambiguous.names": [
    "la columna ⟪%{heading}⟫ podría ser cualquiera de: %{names}",
    'Diga cuál, como en --map "%{name}=%{heading}", o use --ignore "%{heading}".',
  ],
  "ambiguous.twice": [
    "tanto ⟪%{first}⟫ como ⟪%{heading}⟫ podrían ser `%{name}`",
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
    "⟪%{heading}⟫ está vacía, así que no hay con qué comparar",
    "Escriba la cifra facturada.",
  ],
  "missing-input.weight": [
    "⟪%{heading}⟫ está vacía, así que la fila no tiene peso",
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
    "la columna ⟪%{heading}⟫ no se lee, así que no se puede sumar",
    'Sume un resultado o un dato. Una columna da un dato con --map "NOMBRE=%{heading}".',
  ],
  "usage.oneDate": [
    "otra fecha u otro periodo pondría todas las facturas de una cuenta en un mismo día",
    "Quite --account. Para probar otras reglas en las fechas de las facturas, use --vs-known, --vs-option o --vs-rules.",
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
    "⟪%{text}⟫ no es una tolerancia",
    "Escriba un número no negativo, con punto decimal: 0.5 en la unidad del resultado, o 1% del resultado.",
  ],
  "limit.difference": [
    "la diferencia con ⟪%{heading}⟫ es demasiado grande o pequeña",
    "Revise la cifra facturada.",
  ],
  "missing-input.end": [
    "un periodo necesita sus dos extremos, y ninguna columna da `%{end}`",
    'Indíquela también, como en --map "%{end}=COLUMNA".',
  ],
  "usage.jobs": ["⟪%{text}⟫ no es un número de hilos", "Escriba un número entero de 1 a %{most}."],
  "internal.thread": [
    "un hilo del lote se detuvo antes de terminar: %{reason}",
    "No se escribió nada. Si se agotó la memoria, intente de nuevo con --jobs 1.",
  ],
  "usage.auditOrCompare": [
    "las filas se auditan o se comparan, no ambas cosas a la vez",
    "Omita `against` o `changes`.",
  ],
  "ambiguous.spelt": [
    "las filas necesitan `%{name}`, y la columna ⟪%{heading}⟫, que no se lee, se llama casi igual",
    'Si lo da, use --map "%{name}=%{heading}". Si no, use --ignore "%{heading}".',
  ],
  "ambiguous.choices": [
    "las filas necesitan `%{name}`, y la columna ⟪%{heading}⟫, que no se lee, trae sus valores, como ⟪%{text}⟫",
    'Si lo da, use --map "%{name}=%{heading}". Si no, use --ignore "%{heading}".',
  ],
  "ambiguous.dates": [
    "ninguna columna fecha las filas, y estas columnas de fechas no se leen: %{headings}",
    'Si alguna fecha las filas, use --map "on=%{heading}". Si todas tienen la fecha del caso, use --ignore-rest.',
  ],
  "ambiguous.figures": [
    "cada factura tiene su propio valor de `%{name}`, ninguna columna lo da, y estas columnas de cifras no se leen: %{headings}",
    'Si alguna lo da, use --map "%{name}=%{heading}". Si todas las filas tienen el valor del caso, use --ignore-rest.',
  ],
  "ambiguous.samePeriod": [
    "el segundo cálculo mueve la fecha de cada fila y no su periodo, así que lo que las reglas calculan sobre el periodo quedaría igual",
    "Para mover ambos, use --vs-period.",
  ],
  "usage.flagAndColumn": [
    "tanto %{flag} como la columna “%{heading}” dan `%{name}`",
    'Quite la opción, o use --ignore "%{heading}".',
  ],
  "ambiguous.tolerance": [
    "`%{name}` es un porcentaje, así que la tolerancia %{text} podría ser una fracción o puntos porcentuales",
    "Para puntos, escriba %{text}%.",
  ],
  "ambiguous.summedTotal": [
    "la fila se llama como un total, y se sumaría como una fila más",
    "Si es el total de otras filas, quítela del archivo.",
  ],
  "ambiguous.period": [
    "las reglas necesitan el periodo de cada factura, y las columnas `%{from}` y `%{to}` no se leen",
    'Si lo dan, use --map "period_start=%{from}" --map "period_end=%{to}". Si cada factura es del mes o del día de su fecha, use --ignore-rest.',
  ],
  "bad-value.plainDate": [
    "⟪%{text}⟫ no es una fecha simple",
    "Se lee sin el supuesto `plain-dates`.",
  ],
} as const;

export const phrases = {
  sheet: "Resultados",
  "aspect.computed": "%{name}, calculado",
  "aspect.before": "%{name}, antes",
  "aspect.after": "%{name}, después",
  "aspect.difference": "%{name}, diferencia",
  "added.difference": "Diferencia",
  "added.on": "Fecha",
  "added.remarks": "Observaciones",
  "added.error": "Motivo del fallo",
  "added.draft": "Borrador",
  "stated.ignore": "la columna “%{heading}” no da nada",
  "stated.rest": "las columnas que no se leen no dan nada",
  "stated.given": "la columna “%{heading}” da `%{name}`, sin importar lo que dé su regla",
  "stated.empty": "una celda vacía de `%{name}` vale %{value}",
  "stated.value": "“%{cell}” en una celda de `%{name}` vale %{value}",
  "stated.noValue": "“%{cell}” en una celda de `%{name}` no da ningún valor",
  "stated.locale": "los números y las fechas están escritos como en %{locale}",
  "stated.sheet": "las filas son las de la hoja %{sheet}",
} as const;
