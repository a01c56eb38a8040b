export const problems = {
  "file.damaged": ["el libro %{name} está dañado o incompleto", "Descárguelo o guárdelo de nuevo."],
  "file.changed": [
    "%{name} cambió mientras se leía",
    "Inténtelo de nuevo cuando nada lo esté escribiendo.",
  ],
  "limit.held": [
    "una tabla que se mantiene en memoria tiene más de %{rows} filas, %{cells} celdas o %{characters} caracteres",
    "Deje solo las filas y columnas que el caso necesita. `vigencia batch` admite cualquier número de filas.",
  ],
  "limit.row": [
    "una fila tiene más de %{characters} caracteres o %{columns} columnas",
    "Compruebe que el archivo es una tabla, con una fila por línea.",
  ],
  "limit.unpacked": [
    "una parte del libro ocupa más de %{limit} bytes al descomprimirse",
    "Guarde la hoja como CSV, que puede tener cualquier tamaño.",
  ],
  "syntax.quote": [
    "una comilla de esta fila no se cierra donde termina su celda",
    'Quítela, o ponga toda la celda entre comillas y duplique las de dentro: "a ""b"" c".',
  ],
  "syntax.cells": [
    "esta fila tiene %{count} celdas, y hay %{width} encabezados",
    'Una celda que contiene el separador necesita comillas, como en "1,5".',
  ],
  "syntax.beyond": [
    "esta celda está en una columna sin encabezado",
    "Póngale un encabezado a la columna, o borre la celda.",
  ],
  "syntax.noHeading": [
    "el archivo no tiene una fila de encabezados",
    "Ponga sobre los datos una fila con el nombre de cada columna.",
  ],
  "ambiguous.encoding": [
    "esta línea no está en UTF-8, aunque otras partes del archivo sí",
    "Vuelva a escribir sus letras con tilde, y guarde todo el archivo como UTF-8.",
  ],
  "ambiguous.sheets": [
    "no está claro qué hoja leer: %{sheets}",
    "Indique una: `sheet: NOMBRE` junto a `file`, o --sheet NOMBRE en un lote.",
  ],
  "ambiguous.dating": [
    "varias columnas podrían fechar una fila: %{headings}",
    "Indique una: `map: { on: ENCABEZADO }` junto a `file`, o --map on=ENCABEZADO en un lote.",
  ],
  "ambiguous.mark": [
    "⟪%{text}⟫ podría llevar un separador decimal o uno de miles",
    "Use `%{comma}` si el separador decimal del archivo es la coma, o `%{point}` si es el punto.",
  ],
  "ambiguous.marks": [
    "el archivo usa los dos separadores decimales: coma en ⟪%{text}⟫ y punto en ⟪%{other}⟫",
    "Corrija las celdas erróneas. `%{comma}` indica que vale la coma, y `%{point}` el punto.",
  ],
  "ambiguous.order": [
    "⟪%{text}⟫ podría empezar por el día o por el mes",
    "Use `%{dayFirst}` si empieza por el día, o `%{monthFirst}` si empieza por el mes.",
  ],
  "ambiguous.orders": [
    "el archivo empieza por el mes en ⟪%{text}⟫, y por el día en ⟪%{other}⟫",
    "Corrija las celdas erróneas. `%{dayFirst}` indica que va primero el día, y `%{monthFirst}` el mes.",
  ],
  "ambiguous.swapped": [
    "esta fecha puede tener el día y el mes invertidos, pues las que son como ⟪%{text}⟫ quedaron como texto",
    "Ocurre cuando una hoja de cálculo abre las fechas en otro orden. Use el archivo original, o vuelva a escribirlas.",
  ],
  "ambiguous.year": [
    "⟪%{text}⟫ no tiene un año de cuatro cifras",
    "Escriba el año completo. Con `%{dayFirst}` o `%{monthFirst}`, las dos últimas cifras son un año entre 1969 y 2068.",
  ],
  "ambiguous.percent": [
    "⟪%{text}⟫ podría ser un porcentaje o una fracción",
    'Ponga % en las celdas o en el encabezado. En una serie, `unit: "%"` dice lo mismo, y `unit: 1` que son fracciones.',
  ],
  "ambiguous.columns": [
    "varias columnas podrían ser `%{name}`: %{headings}",
    "Indique una, como en `column: %{example}` junto a `file`.",
  ],
  "ambiguous.heading": [
    "la columna ⟪%{heading}⟫ podría ser cualquiera de %{names}",
    "Indique cuál con `map: { NOMBRE: ENCABEZADO }` junto a `file`.",
  ],
  "ambiguous.twice": [
    "las columnas ⟪%{first}⟫ y ⟪%{second}⟫ corresponden ambas a `%{name}`",
    "Cambie el nombre de una, o póngala en `ignore` junto a `file`.",
  ],
  "ambiguous.total": [
    "la fila ⟪%{text}⟫ podría ser un dato, o la suma de otras filas",
    "Quítela si es una suma. Si es un dato, dele un nombre más completo, o en un lote use --assume every-row.",
  ],
  "file.binary": [
    "%{name} contiene bytes nulos, que un texto no tiene",
    "Si es una tabla, ábrala en una hoja de cálculo y guárdela como XLSX o CSV.",
  ],
  "ambiguous.values": [
    "`%{name}` tiene dos valores para %{period}: %{first} y %{second}",
    "Quite la fila errónea.",
  ],
  "unknown-name.sheet": [
    "el libro no tiene una hoja llamada `%{name}`",
    "%{suggestion} Sus hojas son %{sheets}.",
  ],
  "unknown-name.heading": [
    "%{file} no tiene una columna con el encabezado ⟪%{heading}⟫",
    "%{suggestion} Sus encabezados son %{headings}.",
  ],
  "unknown-name.column": [
    "la columna ⟪%{heading}⟫ no corresponde a ningún nombre",
    "%{suggestion} Junto a `file`, `map: { NOMBRE: ENCABEZADO }` le da un nombre, e `ignore: [%{quoted}]` la omite.",
  ],
  "unknown-name.mapped": [
    "`%{name}` no es un nombre que este archivo pueda dar",
    "%{suggestion} Escriba `map: { NOMBRE: ENCABEZADO }`, con el nombre primero.",
  ],
  "unknown-key.source": [
    "`%{key}` no es una clave de este tipo de archivo",
    "%{suggestion} Las claves son: %{keys}.",
  ],
  "missing-key.column": [
    "el archivo no tiene una columna para `%{name}`",
    "Sus encabezados son %{headings}. `map: { %{name}: ENCABEZADO }` junto a `file` indica una.",
  ],
  "bad-value.setting": [
    "`%{key}` no está escrito como se espera",
    "Escríbalo como en `%{example}`.",
  ],
  "bad-value.locale": [
    "`%{locale}` no es una configuración regional conocida",
    "Indique un idioma y un país, como es-CO o en-US.",
  ],
  "bad-value.number": [
    "⟪%{text}⟫ no es un número",
    "Escriba un número, o deje la celda vacía si no lo hay.",
  ],
  "bad-value.mark": [
    "⟪%{text}⟫ no concuerda con el separador decimal del archivo, que es `%{mark}`",
    "Corrija la celda. Si el separador no es ese, use `%{comma}` para la coma o `%{point}` para el punto.",
  ],
  "bad-value.date": [
    "⟪%{text}⟫ no es una fecha",
    "Escriba un día, un mes o un año, como 2020-09-30, 2020-09 o 2020.",
  ],
  "bad-value.notADay": [
    "⟪%{text}⟫ no es un día concreto",
    "Escriba también el día, como en 2020-09-30.",
  ],
  "bad-value.order": [
    "⟪%{text}⟫ no concuerda con el orden de día y mes del archivo",
    "Corrija la celda. Si el orden no es ese, use `%{dayFirst}` para el día primero o `%{monthFirst}` para el mes.",
  ],
  "bad-value.span": ["⟪%{text}⟫ no es un periodo", "No puede terminar antes de empezar."],
  "bad-value.undated": [
    "esta fila tiene un valor pero no una fecha",
    "Complete su fecha, o quite la fila.",
  ],
  "bad-value.noRows": [
    "el archivo no tiene valores bajo sus encabezados",
    "Compruebe que son el archivo, la hoja y la columna correctos.",
  ],
  "bad-value.boolean": [
    "⟪%{text}⟫ no es ni sí ni no",
    "Escriba sí o no, verdadero o falso, true o false, o 1 o 0.",
  ],
  "bad-value.errorCell": [
    "la celda contiene el error ⟪%{text}⟫",
    "Corrija su fórmula en la hoja de cálculo, o escriba su valor.",
  ],
  "bad-value.formula": [
    "la fórmula ⟪%{text}⟫ se guardó sin su resultado",
    "Abra el libro en una hoja de cálculo y guárdelo de nuevo.",
  ],
  "unit-mismatch.heading": [
    "la columna ⟪%{heading}⟫ indica otra unidad, y se necesita %{wanted}",
    "Nada se convierte solo. Convierta los valores, o corrija el encabezado si está mal.",
  ],
  "unit-mismatch.setting": [
    "la unidad del archivo es ⟪%{unit}⟫, y se necesita %{wanted}",
    "Nada se convierte solo. Convierta los valores, o corrija la unidad si está mal.",
  ],
  "file.notATable": [
    "%{name} no es un archivo CSV ni un libro de cálculo",
    "Ábralo en una hoja de cálculo, y guárdelo como XLSX o CSV.",
  ],
  "file.html": [
    "%{name} es una página web (HTML), aunque su nombre diga otra cosa",
    "Muchos sistemas la exportan como .xls. Ábrala en una hoja de cálculo y guárdela como XLSX o CSV. Si es una página de error, descargue de nuevo el archivo.",
  ],
  "file.xml": [
    "%{name} es texto XML, aunque su nombre diga otra cosa",
    "Ábralo en una hoja de cálculo, y guárdelo como XLSX o CSV.",
  ],
  "file.password": ["%{name} tiene contraseña", "Guárdelo sin contraseña, o como CSV."],
  "limit.merged": [
    "una hoja tiene más de %{mergedRanges} rangos combinados",
    "Guarde la hoja como CSV, con todas las celdas llenas.",
  ],
  "limit.repeated": [
    "una hoja repite más de %{repeatedCells} celdas llenas",
    "Guarde la hoja como XLSX o CSV.",
  ],
  "syntax.twoHeadings": [
    "el archivo tiene dos filas de encabezados, en las líneas %{first} y %{second}",
    "Únalas en una sola fila, con un encabezado propio para cada columna.",
  ],
  "syntax.datesAcross": [
    "los encabezados del archivo son fechas, y solo una serie se lee así",
    "Dé a cada fecha su propia fila, bajo un encabezado como `Fecha`.",
  ],
  "bad-value.emptySheet": ["la hoja `%{name}` está vacía", "Las hojas del libro son %{sheets}."],
  "bad-value.combine": ["`combine` no puede ser ⟪%{text}⟫", "%{suggestion} Puede ser: %{ways}."],
  "ambiguous.parts": [
    "las filas de `%{name}` son partes de un día: %{period} tiene varias, a distintas horas",
    "Diga cómo forman un solo valor, con `combine: sum` junto a `file`. También puede ser mean, max, min, first o last.",
  ],
  "ambiguous.partsInLookup": [
    "las filas son partes de un día: una clave tiene varias para %{period}, a distintas horas",
    "Deje una fila por clave y fecha. Una serie puede sumar filas así, con `combine`.",
  ],
  "ambiguous.moment": [
    "`%{name}` tiene dos filas para la misma fecha y hora",
    "Quite la repetida o la errada. Si se atrasó el reloj, escriba cada hora con su desfase.",
  ],
  "unknown-name.spelt": [
    "ninguna columna del archivo da `%{name}`, así que no se pueden dar valores a sus celdas",
    "%{suggestion}",
  ],
  "unit-mismatch.row": [
    "la fila de unidades tiene ⟪%{unit}⟫ bajo ⟪%{heading}⟫, donde se necesita %{wanted}",
    "Nada se convierte. Convierta los valores, o corrija la unidad si está mal.",
  ],
  "file.damagedXls": [
    "%{name} es un libro .xls dañado o incompleto",
    "Descárguelo o guárdelo de nuevo.",
  ],
  "file.otherArchive": [
    "%{name} no es un libro XLSX, XLS ni ODS",
    "Guarde un archivo .xlsb como .xlsx, .ods o CSV. Descomprima antes un archivo .zip.",
  ],
  "ambiguous.whole": [
    "esta fila de `%{name}` es de todo %{period}, y otras son de partes de ese periodo",
    "Quítela si es su total. Si no, déle su propia fecha u hora.",
  ],
  "bad-value.emptyPart": [
    "esta parte no tiene valor, así que su periodo tampoco, y ningún otro lo tiene",
    "Llénela, con 0 si ese es su valor.",
  ],
  "ambiguous.rows": [
    "varias filas se llaman `%{name}`",
    "Elija una por una celda que solo ella tenga, con `column` junto a `file`, o quite las demás.",
  ],
  "ambiguous.merged": [
    "todo lo que se lee de esta fila está combinado con la fila de arriba, que contaría dos veces",
    "Quite la fila, o separe sus celdas si es una fila aparte.",
  ],
  "ambiguous.utc": [
    "⟪%{text}⟫ está en UTC, así que no se sabe su día local",
    "En una serie, indique el lugar cuyos días cuentan, como `timezone: America/Bogota` junto a `file`. En otros archivos, escriba la fecha local.",
  ],
  "ambiguous.continued": [
    "la hoja ⟪%{second}⟫ no tiene encabezados, y sus filas podrían continuar las de ⟪%{first}⟫",
    'Para leerlas todas, ponga `sheet: "*"` junto a `file`, o --sheet "*" en un lote. Para leer solo la primera, nómbrela: "%{first}".',
  ],
  "ambiguous.stamps": [
    "esta fila es de medianoche, y su intervalo podría empezar o terminar entonces",
    "Ponga `stamps: end` junto a `file` si cada hora es el fin de su intervalo, o `stamps: start` si es el inicio.",
  ],
  "ambiguous.day": [
    "`%{name}` tiene dos filas para la misma fecha",
    "Quite la repetida. Si las filas llegan en días cualesquiera, como las facturas, ponga `parts: some` junto a `file`.",
  ],
  "missing-input.parts": [
    "`%{name}` no tiene valor para %{period}, porque al archivo le faltan algunos de sus días u horas",
    "Añada las filas que faltan. Si no hay más, como ocurre con las facturas, ponga `parts: some` junto a `file`.",
  ],
  "ambiguous.validity": [
    "las fechas de ⟪%{heading}⟫ podrían indicar cuándo rige cada valor",
    "Indique el primer y el último día con `map: { from: ENCABEZADO, to: ENCABEZADO }` junto a `file`, o excluya la columna con `ignore: [%{quoted}]`.",
  ],
  "ambiguous.keys": [
    "un mismo periodo tiene filas que difieren en ⟪%{heading}⟫: %{values}",
    "Conserve solo algunas, como con `where: { %{quoted}: %{example} }` junto a `file`. Si todas son de la serie, ponga `ignore: [%{quoted}]`.",
  ],
  "ambiguous.loneColumn": [
    "la única columna de valores es ⟪%{heading}⟫, que podría no ser `%{name}`",
    "Si lo es, ponga `column: %{quoted}` junto a `file`.",
  ],
  "bad-value.where": [
    "ninguna fila tiene ⟪%{text}⟫ en ⟪%{heading}⟫",
    "La columna contiene %{values}.",
  ],
  "bad-value.keyless": [
    "esta fila no tiene nada en ⟪%{heading}⟫, así que no se puede saber si conservarla",
    "Llene la celda, o quite la fila.",
  ],
} as const;

export const phrases = {
  more: "%{message} (y %{count} más)",
  otherValue: "el otro valor",
  withSet:
    '%{help} --data solo admite una ruta; en su lugar, escriba --set "%{name}={file: %{file}, %{setting}}".',
} as const;
