export const problems = {
  "missing-key.on": [
    "el caso no tiene fecha efectiva",
    "Escriba `on: 2020-09` en el caso, o use --on.",
  ],
  "missing-key.get": [
    "no se pide nada",
    "Nombre los resultados en `get`, en el caso o en rulebook.yaml, o use --get.",
  ],
  "missing-key.lookup": [
    "una tabla de consulta necesita `file` o `rows`",
    "Escriba { file: cargos.csv, by: [market] }.",
  ],
  "missing-key.expect": [
    "este ejemplo no espera nada",
    "Póngale `expect`, `expect_error`, `expect_findings` o `expect_warnings`.",
  ],
  "unknown-name.input": [
    "el reglamento %{rulebook} no tiene nada llamado `%{name}`",
    "%{suggestion} Se distinguen mayúsculas y minúsculas. `vigencia show RESULTADO` lista los nombres detrás de un resultado.",
  ],
  "file.inline": [
    "aquí no se puede leer un archivo",
    "Ponga los valores en el propio caso. Solo se leen archivos para un caso cargado del disco.",
  ],
  "bad-value.date": [
    "`%{key}` es `%{text}`, que no es una fecha",
    "Escriba un día real, un mes o un año: 2020-09-30, 2020-09 o 2020.",
  ],
  "bad-value.history": [
    "una historia necesita su primer y su último periodo, en ese orden",
    "Por ejemplo: --from 2020-01 --to 2020-12.",
  ],
  "bad-value.option": [
    "la opción `%{name}` es `%{text}`",
    "Indique el día en que se eligió, como 2020-06-01, o `true` para el primer día en que se ofreció.",
  ],
  "bad-value.per": [
    "`%{name}` tiene un valor por %{per}, y `%{key}` no lo es",
    "Feche cada valor como %{example}. Para un valor que rige en cada %{per} de un lapso, escriba un intervalo: primero..último.",
  ],
  "bad-value.fill": [
    "`fill` no puede ser `%{text}`",
    "`fill: forward` mantiene cada valor hasta el siguiente.",
  ],
  "bad-value.noValues": ["`%{name}` no tiene valores", "Dele un valor, u omítalo."],
  "bad-value.more": ["%{message} (y siguen %{count} fallas más)", ""],
  "bad-value.backwards": [
    "`%{text}` va hacia atrás, del %{from} al %{to}",
    "Ponga primero el extremo anterior, o excluya este caso con una condición.",
  ],
  "ambiguous.overlap": [
    "`%{name}` tiene dos valores a la vez: para %{first} y para %{second}",
    "Conserve un solo valor para cada día.",
  ],
  "ambiguous.lookups": [
    "dos tablas de consulta dan `%{name}`",
    "Conserve su columna en solo una de ellas.",
  ],
  "missing-input.value": ["`%{name}`%{label} no tiene valor para %{periods}", "%{help}"],
  "missing-input.start": [
    "`%{name}` se calcula a partir de su propio pasado, y no tiene valor inicial",
    "Dé `%{name}` en `inputs` para %{period}, o para un periodo anterior.",
  ],
  "missing-input.cell": [
    "esta fila de `%{table}` no tiene `%{column}`",
    "Dele un valor en cada fila.",
  ],
  "missing-input.key": [
    "esta fila no tiene `%{name}`, por el que se elige",
    "Dé en cada fila un valor para cada nombre de `by`.",
  ],
  "missing-input.column": [
    "una fila no tiene `%{column}`",
    "Délo en cada fila que lo necesite, o compruébelo antes con given(…).",
  ],
  "missing-input.option": [
    "no se indica el día en que se eligió `%{option}`",
    "Escríbalo en `options`, o use --option %{option}=2020-06-01.",
  ],
  "not-in-force.name": ["`%{name}` no está vigente en %{periods}", "%{help}"],
  "no-case.cases": [
    "ninguno de los casos se cumple",
    "Revise los datos que los casos comprueban, o termine la regla con `otherwise`.",
  ],
  "no-case.band": [
    "`%{text}` es %{value}, que no cae en ningún rango",
    "Revise el valor, o termine los rangos con una fila sin límite. Los rangos marginales parten de cero.",
  ],
  "conflict.run": [
    "%{first} y %{second} definen `%{name}` el %{day}, y ninguna prevalece sobre la otra",
    "Elija solo una de sus opciones, o indique en el archivo posterior que modifica (`amends`) al anterior.",
  ],
  "cycle.run": [
    "el cálculo da vueltas en círculo: %{chain}",
    "Lea un periodo anterior en una de estas reglas, o dé uno de estos valores en el caso.",
  ],
  "limit.list": [
    "esta lista tendría más de %{listLength} valores",
    "Acorte el intervalo, o avance por un periodo más largo.",
  ],
  "limit.periods": [
    "la historia tiene más de %{periods} periodos",
    "Acerque `from` y `to`, o tome un periodo por año con `--every year`.",
  ],
  "limit.remarks": [
    "los hallazgos y advertencias de esta historia nombran más de %{remarks} pasos",
    "Cada periodo repite los de todos los periodos en que se apoya. Calcule una historia más corta y corrija su causa.",
  ],
  "limit.trace": [
    "la explicación tendría más de %{steps} pasos o %{values} valores",
    "Pida menos periodos o resultados, o dé un valor inicial más cercano. En JSON cada periodo repite los pasos en que se apoya; --shared-trace lista cada paso una sola vez.",
  ],
  "limit.steps": [
    "el cálculo necesita más de %{steps} pasos; iba por `%{name}` el %{day}",
    "Si una regla lee su propio pasado o futuro, dele un valor inicial cercano a la fecha pedida. Divida una historia larga.",
  ],
  "limit.operations": [
    "el cálculo necesita más de %{operations} operaciones",
    "Busque una comprensión o un intervalo dentro de otro, y convierta el interior en una regla, que se calcula una sola vez. Divida una historia larga.",
  ],
  "reconstructed.strict": [
    "el resultado se apoyaría en reglas reconstruidas: %{names}",
    "Dé sus valores publicados en el caso, o ejecute sin --strict.",
  ],
  "reconstructed.rules": [
    "el resultado se apoya en reglas inferidas, no leídas en la norma: %{names}",
    "`vigencia show NOMBRE` da la nota de cada una. --strict rechaza un resultado así.",
  ],
  "proposal.file": ["%{id} es una propuesta, no una norma", "Las cifras son una simulación."],
  "mid-period.change": [
    "dentro de %{period}, el %{day}, hubo un cambio en: %{names}",
    "Las reglas y los precios de un solo día no valen para todo el periodo. Pida un día.",
  ],
  "option-not-offered.option": [
    "la opción `%{option}` está elegida, pero ninguna resolución la ofrece el %{day}",
    "`vigencia timeline` muestra cuándo se ofrece.",
  ],
  "fallback.period": [
    "el caso fecha `%{name}`, pero no para %{periods}",
    "Délo para esos periodos.",
  ],
  "fallback.row": ["la tabla de consulta no da `%{name}`. %{row}", "Agregue la fila."],
  "fallback.held": [
    "la serie de `%{name}` se interrumpe el %{last}, y no tiene nada para %{periods}",
    "`fill` no cruza un hueco largo ni un final declarado. Agregue los valores que faltan.",
  ],
  "not-checked.check": [
    "`%{name}` no se comprobó contra `%{must}` en %{periods}",
    "A la comprobación le faltan datos: %{reasons}.",
  ],
  "check-failed.check": ["%{message} (%{periods})", "El %{day}, `%{must}` queda en `%{values}`."],
  "caution.check": ["%{message} (%{periods})", "El %{day}, `%{must}` queda en `%{values}`."],
  "unknown-name.report": [
    "el reglamento no declara el informe `%{name}`",
    "%{suggestion} Sus informes son: %{names}.",
  ],
  "type-mismatch.compared": [
    "`%{name}` es %{before} en un reglamento y %{after} en el otro",
    "Dos reglamentos solo pueden compararse si sus nombres significan lo mismo. Renómbrelo en uno.",
  ],
  "not-in-force.values": [
    "ninguno de los valores por fecha cubre el día",
    "Las entradas más cercanas rigen %{nearest}. %{hint}",
  ],
  "missing-input.row": [
    "%{lookup} no tiene ninguna fila con %{key} que dé %{names}",
    "%{nearest} Corrija la clave, o agregue la fila. %{otherwise}",
  ],
  "missing-input.rowForDay": [
    "%{lookup} tiene filas con %{key}, pero ninguna da %{names} para %{periods}",
    "Agregue una fila para esas fechas. %{otherwise}",
  ],
  "unknown-name.result": [
    "la ejecución no tiene el resultado `%{name}`",
    "%{suggestion} Sus resultados son: %{asked}. Pida otros en `get`.",
  ],
  "type-mismatch.result": [
    "el resultado `%{name}` es %{found}, no %{wanted}",
    "Léalo con el método de su tipo, o desde `results`.",
  ],
  "bad-value.period": [
    "`%{text}` no es el periodo de una factura",
    "Escriba su primer y su último día, como 2024-03-17..2024-04-15, o un mes.",
  ],
  "bad-value.noDays": [
    "sin el día que no cuenta, el periodo %{period} no tiene días",
    "Revise sus fechas, o quite `exclude`.",
  ],
  "bad-value.noBills": ["`bills` está vacío", "Escriba al menos una factura, o quite la clave."],
  "bad-value.datedInBill": [
    "una factura da un solo valor de `%{text}`, no valores por periodo",
    "Ponga los valores con fecha y los archivos en los `inputs` del caso.",
  ],
  "bad-value.whichBill": [
    "%{count} de las facturas tienen fecha en %{period}",
    "Con `bills`, `on` elige una factura por su fecha, y `from` y `to` eligen una o más.",
  ],
  "missing-key.period": [
    "la factura no tiene periodo ni fecha",
    "Escriba `period: 2024-03-17..2024-04-15`, o su mes en `on`.",
  ],
  "conflict.period": [
    "`period` fecha una sola factura, así que no va con `bills`, `from` ni `to`",
    "Para calcular una de las facturas de `bills`, dé su fecha en `on`.",
  ],
  "limit.bills": [
    "la cuenta tiene más de %{periods} facturas",
    "Compruebe que sea de un solo cliente.",
  ],
  "usage.billed": [
    "`%{name}` lo dan las facturas, así que no se pueden probar otros valores",
    "Use un caso con un solo `period`, y délo en `inputs`.",
  ],
  "missing-input.noBill": [
    "no hay factura en %{period}, así que no tiene periodo ni número",
    "Añada esa factura, o cuente facturas con `[b-1]`.",
  ],
  "missing-input.earlier": [
    "la factura %{number} de la cuenta no tiene otra %{distance} antes",
    "Añada las facturas anteriores, o haga que la regla consulte `bill_number`.",
  ],
  "missing-input.later": [
    "la factura %{number} de las %{count} de la cuenta no tiene otra %{distance} después",
    "Añada las facturas posteriores.",
  ],
  "missing-input.untied": [
    "la regla lee otra factura, y nada une esta fila a las demás",
    "Indique la columna de las cuentas con --account.",
  ],
  "missing-input.undated": [
    "la factura que hace falta puede ser la de %{place}, cuya fecha no se puede leer",
    "Corrija esa fila.",
  ],
  "missing-input.unbilled": [
    "%{account} no tiene factura en %{periods}, así que falta `%{name}` de entonces",
    "Añada esa factura, o dé `%{name}` de ese periodo en el caso. Si el valor de cada factura vale también entonces, use --constant %{name}.",
  ],
  "ambiguous.bills": [
    "varias facturas caen en %{period}: %{bills}",
    "Quite la que sobre, o haga que la regla cuente facturas con `[b-1]`.",
  ],
  "carried.amount": [
    "`%{name}` hace falta para otro periodo, y la fila solo da el suyo",
    "Para leerlo de las otras filas del cliente, use --account ENCABEZADO. Si es el mismo en todos los periodos, use --constant %{name}.",
  ],
  "carried.count": [
    "las reglas cuentan facturas, y la fila no está unida a ninguna otra",
    "Para unir las filas de un cliente, use --account ENCABEZADO.",
  ],
  "duplicate.sameDate": [
    "dos facturas de la cuenta tienen la misma fecha: %{first} y %{second}",
    "Puede que una se haya registrado dos veces.",
  ],
  "duplicate.overlap": [
    "los periodos de dos facturas se solapan: %{first} y %{second}",
    "Esos días se facturan dos veces.",
  ],
  "duplicate.sharedDay": [
    "un día está en los periodos de dos facturas: %{first} y %{second}",
    "Si el día de lectura figura en ambas, quítelo de una con --exclude from o --exclude to.",
  ],
  "gap.bills": ["ninguna factura cubre %{days}, entre %{first} y %{second}", ""],
  "mid-period.bill": [
    "dentro de %{period}, el %{day}, hubo un cambio en: %{names}",
    "Las reglas no dicen cómo repartirlo por días, como lo hacen `prorate` y `prevailing`.",
  ],
  "missing-input.empty": ["la celda de `%{name}` está vacía", "Escriba su valor."],
  "fallback.skipped": [
    "`%{name}` se lee para un periodo entre dos facturas, que no tiene ninguna",
    "Para leer la factura anterior, sea cual sea su mes, escriba `[b-1]`.",
  ],
  "fallback.empty": [
    "la celda de `%{name}` está vacía",
    'Llénela, o diga qué significa una celda vacía con --value "%{name}:=VALOR".',
  ],
  "caution.shadowed": [
    "`%{name}` viene dado, así que ambos cálculos conservan ese valor, aunque el segundo cambia su regla o lo que ella lee",
    "Para que ambos lo calculen, quítelo del caso, o use --ignore con su columna.",
  ],
  "no-case.table": [
    "ninguna fila de la tabla se cumple para %{example}",
    "Revise esos valores, o dé a la tabla una fila para ellos, o un `otherwise`.",
  ],
  "check-failed.given": [
    "%{message} (%{periods})",
    "El %{day} se da como %{value}, y su fórmula da %{limit}%{within}.",
  ],
  "ambiguous.cell": [
    '`%{key}` es "%{text}", y la tabla tiene "%{cell}"',
    "Escríbalo como en la tabla. Con `one_of` en el dato, no importan las mayúsculas ni las tildes.",
  ],
  "unused.chosen": [
    "la opción `%{option}` está elegida, pero no cambia ninguna de estas cifras",
    "Sus reglas no se aplican a este caso, o el caso da sus valores, o ningún resultado las lee. `vigencia explain --why` dice cuál es la razón.",
  ],
  "missing-input.blank": ["la celda de `%{name}` para %{periods} está vacía", "Llénela."],
  "carried.ownDay": [
    "`%{text}` queda dentro del periodo de la misma factura, y por eso vuelve a leer su propio `%{name}`",
    "Para leer la factura anterior, escriba `[b-1]`.",
  ],
  "ambiguous.otherMonth": [
    "una regla cuenta meses desde un día fuera del mes de la fecha de la factura, y por eso lee el valor de una factura distinta de la que leería en esa fecha",
    "Cuente facturas con `[b-1]`, o lea el valor fuera de `prorate` y `prevailing`.",
  ],
  "ambiguous.sharedMonth": [
    "la cuenta tiene otra factura en este mes, y una regla que cuenta meses la salta",
    "Cuente facturas con `[b-1]`.",
  ],
  "ambiguous.order": [
    "las reglas cuentan facturas, y dos de la cuenta van en un orden por sus fechas y en el contrario por sus periodos",
    "Corrija la fecha, u omítala para seguir los periodos.",
  ],
  "ambiguous.undated": [
    "las reglas cuentan facturas, y una de la cuenta no tiene fecha que la ubique",
    "Corrija la fila cuya fecha no se puede leer.",
  ],
  "gap.across": [
    "una regla lee el valor de otra factura a través de días que ninguna factura cubre",
    "Agregue la factura que falta.",
  ],
  "missing-input.oneDay": [
    "las reglas necesitan el periodo de la factura, y solo se dio un día",
    "Dé su primer y su último día: --period DESDE..HASTA, o las columnas `Desde` y `Hasta`. Para un mes entero, dé el mes.",
  ],
  "ambiguous.casePeriod": [
    "las reglas necesitan el periodo de la factura, y cada fila tiene su fecha pero el único periodo del caso",
    "Agregue las columnas `Desde` y `Hasta`, o quite el periodo del caso.",
  ],
  "ambiguous.spelling": [
    '"%{first}" se compara con "%{second}", que se escribe casi igual',
    'Escríbalos igual. Con `one_of` en el dato no importan mayúsculas ni tildes; en un archivo de filas, --value "NOMBRE:%{first}=%{second}" corrige una celda.',
  ],
  "conflict.column": [
    "una columna da `%{name}`, y las reglas dan otra cifra%{figures}",
    'Para calcularlo, use --ignore "%{heading}". Para tomar la columna como dada, use --map "%{name}=%{heading}".',
  ],
  "conflict.hidden": [
    "nada de lo que cambia el segundo cálculo llega a un resultado, porque estos valores vienen dados en lugar de sus reglas: %{names}",
    "Para que ambos los calculen, quítelos del caso, o use --ignore con sus columnas.",
  ],
  "not-in-force.option": [
    "la opción `%{option}` no rige el %{day}, así que no hay nada que comparar",
    "Compare en una fecha posterior, o elíjala desde un día anterior. `vigencia timeline` muestra cuándo se ofrece.",
  ],
  "missing-input.parts": [
    "`%{name}` no tiene valor para %{periods}, porque a su archivo le faltan algunos de esos días u horas",
    "Añada las filas que faltan. Si no hay más, como ocurre con las facturas, ponga `parts: some` junto a `file`.",
  ],
} as const;

export const phrases = {
  day: "día",
  month: "mes",
  quarter: "trimestre",
  year: "año",
  everyDay: "todos los días",
  otherValue: "el otro valor",
  otherDefinition: "la otra definición",
  notYet: "no rige hasta el %{day}",
  ended: "rigió hasta el %{day}",
  notChosen: "la opción %{option} no está elegida",
  chosenLater: "la opción %{option} no se eligió hasta el %{day}",
  outranked: "%{by} prevalece",
  replaced: "sustituida por %{by}",
  conditionFails: "no se cumple `%{condition}`",
  unpublished: "no se publicó hasta el %{day}",
  corrected: "corregida por una versión posterior",
  inForce: "vigente %{when}",
  chosenOn: "la opción %{option} se eligió el %{day}",
  chosen: "la opción %{option} está elegida",
  conditionHolds: "se cumple `%{condition}`",
  incorporated: "incorporada de %{origin}",
  addPeriods: "El caso solo da `%{name}` para otros periodos. Agregue estos.",
  giveIt: "Délo en `inputs`, o use --set %{name}=VALOR.",
  giveReader: "O dé directamente la cifra que depende de él: %{names}.",
  giveOpening: "O dé un valor inicial de `%{name}` para %{period}.",
  offer: "%{id} lo define %{when}.",
  offerBut: "%{id} lo define %{when}, pero: %{reason}.",
  repealedBy: "%{id} lo deroga %{when}.",
  notKnownYet: "Ninguna resolución publicada hasta el %{known} lo define.",
  inRule: "%{message} (en `%{name}`, %{periods})",
  doesNotHold: "no se cumple `%{must}`",
  wrongValue: "%{name}: se esperaba %{wanted}, se obtuvo %{found}",
  noError: "se esperaba un error%{code}, pero el cálculo dio sus cifras",
  wrongFindings: "se esperaban %{wanted} hallazgo(s), hubo %{found}. %{which}",
  noWarning: "se esperaba una advertencia%{code}, y no la hubo",
  notGiven: "no dado",
  inputChanged: "%{name} cambió de %{before} a %{after}",
  sourceChanged: "%{name} tiene otra fuente: %{before}, luego %{after}",
  dateChanged: "%{name} se calcula para otro periodo: %{before}, luego %{after}",
  conditionsChanged:
    "%{name} tiene la misma regla con otras condiciones: %{before}, luego %{after}",
  inputDiffers: "%{name} cambió",
  sourceDiffers: "%{name} tiene otra fuente",
  dateDiffers: "%{name} se calcula para otro periodo",
  conditionsDiffers: "%{name} tiene la misma regla con otras condiciones",
  "side.before": "antes: %{message}",
  "side.after": "después: %{message}",
  ruleReplaced: "%{name}: %{after} reemplazó a %{before}",
  ruleRewritten: "%{name}: la fórmula de %{rule} cambió de `%{before}` a `%{after}`",
  questionReadsDate: "la propia pregunta lee otro periodo",
  compareMethod:
    "Método: desde el primer cálculo se aplica un cambio a la vez y se recalculan los resultados: primero los datos, luego los periodos y luego las reglas. Así los montos suman la diferencia, y si dos cambios interactúan el posterior lleva su efecto conjunto.",
  writeRange: "Si el valor anterior dura más que eso, escriba su periodo como `%{range}`.",
  noRow: "Ninguna fila tiene %{key}.",
  nearestKeys: "Las claves más parecidas son %{keys}.",
  theLookup: "la tabla de consulta",
  lookupIn: "la tabla de consulta de %{place}",
  giveNeeds: "Si el reglamento debe calcularlo, dé %{names}.",
  inPeriods: "%{message} [en %{count} periodos, de %{first} a %{last}]",
  theAccount: "la cuenta",
  account: "la cuenta %{account}",
  inBill: "hace falta la factura de %{bill}, y en ella: %{message}",
  "given.at_most": "`%{name}` se da por encima del máximo que da su fórmula",
  "given.at_least": "`%{name}` se da por debajo del mínimo que da su fórmula",
  "given.equal": "`%{name}` se da con un valor distinto del que da su fórmula",
  margin: ", con un margen de %{within}",
  bothFigures: ": %{given} en la fila, y %{computed} sin ella",
} as const;
