export const problems = {
  "syntax.yaml": [
    "esto no es YAML válido (%{detail})",
    "Revise la sangría, y que cada comilla y cada corchete se cierren.",
  ],
  "syntax.tab": ["se usa un tabulador como sangría", "Use espacios para la sangría."],
  "syntax.oddSpace": [
    "esto es un espacio de no separación u otro espacio especial, que YAML no toma por un espacio",
    "Escriba un espacio normal en su lugar. El texto pegado de una página web o un PDF puede tener más.",
  ],
  "syntax.documents": [
    "el archivo contiene más de un documento YAML",
    "Quite la línea `---`, o ponga cada resolución en su propio archivo.",
  ],
  "syntax.quote": [
    "YAML lee parte de este valor como sintaxis propia (%{detail})",
    "Ponga todo el valor entre comillas simples, o escriba `>-` tras la clave y el valor en la línea siguiente.",
  ],
  "syntax.inline": [
    "una coma o un corchete parte este valor dentro de las llaves de YAML",
    "`x[m-1]` y `min(a, b)` no funcionan dentro de { }. Use el estilo de bloque, una clave por línea, o ponga el valor entre comillas.",
  ],
  "syntax.listFormula": [
    "`%{key}` empieza por `[`, así que YAML lo lee como una lista",
    "Ponga toda la fórmula entre comillas simples: '[1, 2]'.",
  ],
  "syntax.comment": [
    "YAML descarta como comentario todo desde este `#`",
    'Para conservarlo, escriba %{key}: "%{text}". Si es un comentario, empiécelo con una palabra.',
  ],
  "syntax.decimalComma": [
    "esta coma parece un separador decimal o de miles",
    "Escriba los números con punto y sin separador de miles, como 1500.5. Ponga un espacio tras la coma que separa valores.",
  ],
  "syntax.character": [
    "`%{text}` no significa nada en una fórmula",
    "Los operadores son + - * / ^ = != < <= > >=, `and`, `or`, `not` e `in`. Agrupe con ( ).",
  ],
  "syntax.openText": [
    "a este texto le falta la comilla de cierre",
    'Escriba un texto entre dos comillas: "primario".',
  ],
  "syntax.value": [
    "se esperaba un valor, pero se encontró %{found}",
    'Un valor es un número, un nombre, una fecha, un "texto" o una fórmula entre paréntesis.',
  ],
  "syntax.expected": [
    "se esperaba %{wanted}, pero se encontró %{found}",
    "Busque un paréntesis, una coma o un operador que falte justo antes de este punto.",
  ],
  "syntax.choice": [
    "se esperaba `%{wanted}`, pero se encontró %{found}",
    "Una elección tiene las tres partes: if a then b else c.",
  ],
  "syntax.leftOver": [
    "la fórmula ya está completa antes de %{found}",
    "¿Falta un operador, o sobra un paréntesis? Escriba el producto con *.",
  ],
  "syntax.month": [
    "`%{text}` puede ser un mes o una resta",
    "Un mes solo va en un subíndice. Escriba una fecha completa como %{text}-01, o ponga espacios alrededor del signo menos.",
  ],
  "syntax.grain": [
    "no se puede avanzar por `%{text}`",
    "Después de `by` va day, month, quarter o year.",
  ],
  "syntax.name": [
    "`%{text}` no puede ser un nombre",
    "Un nombre lleva letras, dígitos y _, y no empieza por un dígito. Estas palabras están reservadas: %{reserved}.",
  ],
  "syntax.unit": [
    "`%{text}` no es una unidad",
    'Escriba una unidad como COP, COP/m3 o 1/m3, o como "%" solo.',
  ],
  "syntax.case": [
    "un caso lleva `when` y `then`, o solo `otherwise`",
    "`otherwise` solo puede ser el último caso.",
  ],
  "syntax.band": [
    "un rango lleva un límite: `up_to` o `below`",
    "Solo la última fila puede ir sin ninguno.",
  ],
  "unknown-key.key": [
    "clave desconocida `%{key}`",
    "%{suggestion} Aquí las claves son: %{allowed}.",
  ],
  "duplicate-key.key": ["`%{key}` aparece dos veces", "Conserve una de las dos."],
  "duplicate-key.body": [
    "`%{name}` tiene `%{first}` y también `%{second}`",
    "Una regla tiene un solo cuerpo. Conserve uno de los dos.",
  ],
  "duplicate-key.inputAndRule": [
    "`%{name}` es dato y también regla en este archivo",
    "Conserve solo la regla: un caso puede dar el valor de cualquier regla.",
  ],
  "missing-key.key": ["a %{owner} le falta `%{key}`", "Agregue `%{key}`."],
  "missing-key.body": [
    "la regla `%{name}` no tiene cuerpo",
    "Póngale uno de estos: formula, values, cases, bands, table, repealed.",
  ],
  "missing-key.entries": ["`%{key}` está vacío", "Póngale al menos una entrada."],
  "missing-key.proposal": [
    "una propuesta debe tener `option`",
    "Declare una opción en rulebook.yaml y nómbrela aquí, para que la propuesta solo se aplique cuando se pida.",
  ],
  "unknown-name.name": [
    "nombre desconocido `%{name}`",
    "%{suggestion} Un nombre debe ser un dato o una regla del reglamento, y se distinguen mayúsculas y minúsculas.",
  ],
  "unknown-name.unitAsName": [
    "`%{name}` es una unidad, no un valor",
    "Una unidad va tras un número y no lleva espacios, como en `1 %{name}` o `5 COP/m3`.",
  ],
  "unknown-name.unit": [
    "unidad desconocida `%{name}`",
    "%{suggestion} Declárela en `units` de rulebook.yaml. Para multiplicar o dividir por un nombre, escriba * o / entre espacios.",
  ],
  "unknown-name.option": [
    "opción desconocida `%{name}`",
    "%{suggestion} Las opciones se declaran en `options` de rulebook.yaml.",
  ],
  "unknown-name.column": [
    "la tabla no tiene la columna `%{name}`",
    "%{suggestion} Sus columnas son: %{columns}.",
  ],
  "unknown-name.document": [
    "ninguna resolución se llama `%{id}`",
    "%{suggestion} Una resolución se nombra por su `id`.",
  ],
  "unknown-name.repealed": [
    "`%{name}` se deroga, pero ninguna resolución lo define",
    "Compare su escritura con la del archivo que se modifica.",
  ],
  "type-mismatch.shape": ["%{owner} debe ser %{wanted}", "Revise su sangría y sus corchetes."],
  "type-mismatch.rule": [
    "la regla %{owner} debe ser %{wanted}",
    "Escriba `formula:` en la línea siguiente, con sangría, y a continuación la fórmula.",
  ],
  "type-mismatch.key": ["`%{key}` no va con el tipo %{type}", "Quite `%{key}`, o cambie el tipo."],
  "type-mismatch.expected": [
    "se esperaba %{wanted}, pero esto es %{found}",
    "Nada cambia de tipo por sí solo. Revise el nombre, o use una comparación o una función que dé lo necesario.",
  ],
  "type-mismatch.operands": [
    "no se puede %{action} %{left} y %{right}",
    "Ambos deben ser del mismo tipo.",
  ],
  "type-mismatch.date": [
    "una fecha no puede usarse en aritmética",
    "Use add_days, add_months, days_between o months_between.",
  ],
  "type-mismatch.subscript": [
    "un subíndice debe nombrar un periodo o un día",
    "Escriba x[m-1], x[y-1], x[1999], x[1999-12] o x[una_fecha]. Para un elemento de una lista use nth(lista, 1), y agrupe con ( ).",
  ],
  "type-mismatch.arguments": [
    "`%{name}` no admite estos %{count} argumento(s)",
    "Llámelo como %{usage}.",
  ],
  "type-mismatch.uncalled": ["`%{name}` necesita argumentos", "Llámelo como %{name}(…)."],
  "type-mismatch.called": [
    "`%{name}` no lleva argumentos",
    "Para multiplicar, escriba * antes del paréntesis. Para otro periodo, escriba `%{name}[m-1]`.",
  ],
  "type-mismatch.given": [
    "`given` recibe un nombre",
    "Escriba given(x), given(x[m-1]) o given(fila.columna).",
  ],
  "type-mismatch.stated": [
    "`%{name}` se declara como %{wanted}, pero su fórmula da %{found}",
    "Corrija la fórmula, o el `type` o la `unit` declarados.",
  ],
  "type-mismatch.files": [
    "`%{name}` es %{found} aquí, pero %{wanted} en otro archivo",
    "Un nombre tiene un solo tipo en todos los archivos. Dele otro nombre a lo que sea distinto.",
  ],
  "type-mismatch.params": [
    "`%{name}` tiene otros parámetros en otro archivo",
    "Un nombre tiene los mismos parámetros en todos los archivos.",
  ],
  "unit-mismatch.operands": [
    "no se puede %{action} %{left} y %{right}",
    "Ambos necesitan la misma unidad, y nada se convierte solo. ¿Faltan paréntesis, una unidad o un factor?",
  ],
  "unit-mismatch.expected": [
    "se esperaba %{wanted}, pero esto es %{found}",
    "Nada se convierte solo. Escriba la unidad tras el número, o multiplique por el factor que fija la norma.",
  ],
  "unit-mismatch.stated": [
    "`%{name}` se declara como %{wanted}, pero su fórmula da %{found}",
    "Busque un factor o un paréntesis que falte en la fórmula, o corrija la `unit` declarada.",
  ],
  "unit-mismatch.files": [
    "`%{name}` es %{found} aquí, pero %{wanted} en otro archivo",
    "Un nombre tiene una sola unidad en todos los archivos. Conviértalo, o dele otro nombre.",
  ],
  "unit-mismatch.power": [
    "esta potencia de %{unit} no tiene unidad",
    "Eleve una cantidad solo a un número escrito, o divida antes por su unidad.",
  ],
  "unit-mismatch.given": [
    "`%{name}` es %{wanted}, pero el valor es ⟪%{text}⟫",
    "Nada se convierte solo. Dé el valor como %{wanted}.",
  ],
  "cycle.rules": ["el cálculo da vueltas en círculo %{when}: %{chain}", "%{wayOut}"],
  "cycle.rank": [
    "los archivos prevalecen unos sobre otros en círculo: %{loop}",
    "Solo el archivo posterior nombra al anterior en `amends`, `replaces` o `incorporates`. No puede además ceder ante ese, ni ante uno que esté por debajo.",
  ],
  "conflict.definitions": [
    "%{first} y %{second} definen `%{name}` %{when}, y ninguna prevalece sobre la otra",
    "Indique en el archivo posterior que modifica (`amends`) o sustituye (`replaces`) al anterior, o que cede ante él (`yields_to`), o cierre el `valid` del anterior.",
  ],
  "conflict.conditions": [
    "%{first} y %{second} definen `%{name}` para los mismos casos %{when}, y ninguna prevalece sobre la otra",
    "%{example} En esos casos no podría calcularse ninguna cifra que lo necesite. Indique en el archivo posterior que modifica (`amends`) al anterior o que cede ante él (`yields_to`), o dé a ambos un `applies` que los separe.",
  ],
  "conflict.periods": [
    "los periodos %{first} y %{second} se superponen",
    "Cada día solo puede tener un valor. Termine el primer periodo antes de que empiece el segundo.",
  ],
  "conflict.version": [
    "dos archivos son la versión %{version} de %{id}",
    "Una corrección lleva una `version` mayor. Un cambio de la norma lleva su propio `id`.",
  ],
  "conflict.versionOrder": [
    "la versión %{version} de %{id} se publica antes que una versión anterior",
    "`published` es el día en que se conoció esa versión.",
  ],
  "conflict.builtIn": ["`%{name}` es una función incorporada", "Dele otro nombre a la regla."],
  "conflict.per": [
    "`%{name}` es por %{per} aquí, pero por %{other} en otro archivo",
    "Un nombre tiene un solo `per` en todos los archivos. Omítalo si cambió.",
  ],
  "bad-value.format": [
    "esta versión de Vigencia lee el formato 1, no `%{text}`",
    "Escriba `format: 1`, o actualice Vigencia si el reglamento es más reciente.",
  ],
  "bad-value.version": ["`%{text}` no es una versión", "Una versión es un número entero desde 1."],
  "bad-value.day": [
    "⟪%{text}⟫ no es un día del calendario",
    "Escriba un día real como año-mes-día, por ejemplo 2020-09-30, desde el año 1800.",
  ],
  "bad-value.period": [
    "⟪%{text}⟫ no es un periodo",
    "Escriba 2020, 2020-09, 2020-09-30, o un intervalo: 2020-01..2020-06, 2020.. o ..2020.",
  ],
  "bad-value.validity": [
    "la vigencia termina antes de empezar",
    "`to` es el último día de vigencia, y no puede ser anterior a `from`.",
  ],
  "bad-value.choice": ["%{owner} no puede ser ⟪%{text}⟫", "%{suggestion} Puede ser: %{allowed}."],
  "bad-value.neverEqual": [
    "%{text} no está entre los valores que esto puede tener",
    "%{suggestion} Son: %{allowed}.",
  ],
  "bad-value.min": [
    "`%{name}` es %{value}, por debajo de su mínimo de %{limit}",
    "Revise el valor y su unidad.",
  ],
  "bad-value.max": [
    "`%{name}` es %{value}, por encima de su máximo de %{limit}",
    "Revise el valor y su unidad.",
  ],
  "bad-value.whole": [
    "`%{text}` debe ser un número entero, pero es %{value}",
    "Dé un número entero, o redondéelo en una regla.",
  ],
  "bad-value.number": [
    "`%{name}` debe ser un número, pero es ⟪%{text}⟫",
    "Escriba dígitos con punto decimal, como 1500.5.",
  ],
  "bad-value.comma": [
    "`%{name}` es ⟪%{text}⟫, que no se puede leer como un número",
    "Escriba el número con punto decimal y sin separador de miles, como 1500.5.",
  ],
  "bad-value.type": ["`%{name}` debe ser %{wanted}, pero es ⟪%{text}⟫", "Délo como %{wanted}."],
  "bad-value.blank": ["`%{name}` está vacío", "Dele un valor, u omítalo."],
  "bad-value.float": [
    "el número de JavaScript %{value} puede no ser la cifra que se quería",
    "Páselo como cadena o como Decimal, que conservan todos los dígitos.",
  ],
  "bad-value.data": [
    "este no es un valor que un caso pueda contener",
    'Use cadenas, números, booleanos, Decimal, arreglos y objetos simples. Escriba una fecha como "2020-09-30".',
  ],
  "bad-value.columnDefault": [
    "el valor por defecto de una columna debe ser un valor escrito",
    "Escriba un número, una fecha, `true` o `false`.",
  ],
  "bad-value.bandOrder": [
    "el límite de rango %{limit} no supera a %{previous}",
    "Cada límite debe ser mayor que el anterior.",
  ],
  "bad-value.power": [
    "%{base} elevado a %{exponent} no tiene valor",
    "Excluya este caso con una condición.",
  ],
  "bad-value.empty": [
    "`%{name}(%{text})` no tiene valor, porque la lista está vacía",
    "Indique qué vale con una lista vacía: if count(…) = 0 then … else …",
  ],
  "bad-value.lengths": [
    "hay %{values} valores pero %{weights} pesos",
    "Construya ambas listas con las mismas filas.",
  ],
  "bad-value.position": [
    "no hay posición %{position} en una lista de %{length}",
    "Las posiciones se cuentan desde 1.",
  ],
  "division-by-zero.operand": [
    "división por cero: `%{text}` es 0",
    "Revise los valores que lo producen, o indique en la regla qué vale cuando es 0.",
  ],
  "division-by-zero.empty": [
    "`%{name}(%{text})` no tiene valor, porque la lista está vacía",
    "Indique qué vale con una lista vacía: if count(…) = 0 then … else …",
  ],
  "ambiguous.percent": [
    "`%{name}` es un porcentaje, y %{text} no lleva el signo",
    "Escriba %{small} o %{large}, según corresponda.",
  ],
  "ambiguous.anchor": [
    "`%{name}` puede ser el periodo actual o la fecha llamada `%{name}`",
    "Para la fecha, escriba [(%{name})]. Si no, dele otro nombre a la fecha.",
  ],
  "type-mismatch.bills": [
    "un rango de facturas cuenta facturas en ambos extremos, y no admite `by`",
    "Escríbalo como `x[b-6..b-1]`.",
  ],
  "ambiguous.range": [
    "los dos extremos de este intervalo son periodos de distinta duración",
    "Indique cómo avanzar: `by day`, `by month`, `by quarter` o `by year`.",
  ],
  "limit.file": [
    "el archivo supera los %{fileSize} caracteres",
    "Divídalo, o pase las series largas a un archivo CSV.",
  ],
  "limit.marks": [
    "el archivo tiene más de %{marks} saltos de línea, separadores y operadores",
    "Pase las series y tablas largas a archivos CSV.",
  ],
  "limit.rulebook": [
    "con este archivo, el reglamento supera los %{ruleFiles} archivos, los %{rulebookSize} caracteres o los %{marks} saltos de línea, separadores y operadores",
    "Divídalo en varios reglamentos, o pase las series y tablas largas a archivos CSV.",
  ],
  "limit.incorporated": [
    "los archivos incorporan más de %{incorporated} definiciones en total",
    "Un archivo arrastra todo lo que incorpora: nombre solo el último de una cadena, o use `amends`.",
  ],
  "limit.workbook": [
    "el libro tendría más de %{workbookRows} filas de datos, pasos y listas",
    "Pida menos periodos o resultados, o escriba el informe en HTML.",
  ],
  "limit.aliases": [
    "los alias de YAML repiten más de %{aliasedNodes} valores",
    "Escriba la parte repetida una sola vez, como regla propia.",
  ],
  "limit.nesting": [
    "esto tiene más de %{nesting} niveles de anidación",
    "Convierta algunas de sus partes en reglas propias.",
  ],
  "limit.formula": [
    "esta fórmula tiene más de %{formulaDepth} operadores seguidos",
    "Convierta algunas de sus partes en reglas propias.",
  ],
  "limit.number": [
    "este número es demasiado grande, pequeño o largo",
    "Un número tiene como máximo %{digits} cifras significativas, y está entre 1e-%{exponent} y 1e%{exponent}.",
  ],
  "limit.date": [
    "esta fecha está fuera de los años %{firstYear} a %{lastYear}",
    "Revise la fecha o el desplazamiento.",
  ],
  "file.noRulebook": [
    "no hay un rulebook.yaml",
    "Un reglamento es una carpeta con un rulebook.yaml. `vigencia init DIR` crea uno.",
  ],
  "file.caseAmongRules": [
    "esto parece un caso, pero todo archivo YAML junto a rulebook.yaml es una resolución",
    "Muévalo a la carpeta `cases` del reglamento.",
  ],
  "no-cite.rule": [
    "la regla `%{name}` no cita ningún artículo",
    "Agregue `cite`, para que un auditor pueda hallar su fuente.",
  ],
  "unused.option": [
    "nada depende de la opción `%{name}`",
    "Nómbrela como `option` de un archivo o una regla, o quítela.",
  ],
  "ambiguous.bareRate": [
    "%{text} representa un porcentaje, y no lleva el signo",
    "Escriba %{small} o %{large}, según corresponda.",
  ],
  "syntax.section": [
    "una sección lleva exactamente uno de `figures`, `table` y `diagram`",
    "`vary` y `each` solo van con una tabla o un diagrama.",
  ],
  "syntax.tag": [
    "YAML toma `%{tag}` por una etiqueta, y la deja fuera del valor",
    "Para negar una condición escriba `not`, como en `not exento`. Si no, quite la etiqueta, o ponga todo el valor entre comillas.",
  ],
  "caution.loneEntry": [
    "esta entrada de `%{name}` rige solo en %{period}, y justo después no rige ninguna",
    "Si cada valor dura hasta el siguiente, escriba su periodo como un rango: `%{lasting}`.",
  ],
  "file.noExtended": [
    "faltan los archivos de `%{text}`, que este reglamento extiende",
    "Inclúyalos también, cada uno con `%{prefix}` antes de su nombre.",
  ],
  "cycle.extends": [
    "los reglamentos se extienden unos a otros en círculo: %{chain}",
    "Quite uno de estos `extends`.",
  ],
  "conflict.rulebook": [
    "este reglamento y uno que extiende se llaman ambos `%{name}`",
    "Dé a este su propio nombre, para que cada paso diga de cuál viene.",
  ],
  "conflict.option": [
    "la opción `%{name}` ya está declarada en el reglamento que se extiende",
    "Para usar esa opción, quite esta declaración. Para otra, elija otro nombre.",
  ],
  "conflict.calendar": [
    "el calendario `%{name}` ya está declarado en el reglamento que se extiende",
    "Para usar ese calendario, quite esta declaración. Para otro, elija otro nombre.",
  ],
  "conflict.outranked": [
    "%{id} también define `%{name}`, y prevalece sobre esta definición, porque una resolución está por encima de rulebook.yaml",
    "Pase la definición a una resolución con `amends: [%{id}]`. Si solo debe regir donde no rige ninguna resolución, agréguele `yields: true`.",
  ],
  "ambiguous.misnamed": [
    "nada usa `%{name}`, que podría estar escrito en lugar de `%{other}`",
    "%{suggestion} Si es un nombre nuevo, agregue `new: true` a su definición.",
  ],
  "ambiguous.idleAmendment": [
    "%{id} modifica %{amended} pero no cambia nada allí, y nada usa `%{name}`",
    "Dele el nombre de la regla que cambia, como %{names}. Si es un nombre nuevo, agregue `new: true` a su definición.",
  ],
  "ambiguous.thousands": [
    "el separador de %{text} puede ser de miles o decimal",
    "Escriba %{whole} si es de miles, o %{decimal} si es decimal.",
  ],
  "file.inSubfolder": [
    "%{file} es una resolución en una subcarpeta, y solo se cargan los archivos que están junto a rulebook.yaml",
    "Muévala junto a %{root}. Si no es parte del reglamento, agregue `ignore: [%{entry}]` a %{root}.",
  ],
  "file.notYamlName": [
    "%{file} es una resolución, y no se carga porque su nombre no termina en .yaml",
    "Cambie su nombre a %{renamed}. Si no es parte del reglamento, agregue `ignore: [%{entry}]` a %{root}.",
  ],
  "not-checked.subfolder": [
    "la carpeta del reglamento es demasiado grande para buscar resoluciones en todo %{file}",
    "Si no contiene ninguna, agregue `ignore: [%{entry}]` a %{root}.",
  ],
  "syntax.comparison": [
    "YAML toma como suyo el signo con que empieza `%{cell}`",
    "Ponga la celda entre comillas: '%{cell}'.",
  ],
  "syntax.keyCell": [
    "esta no es una celda de clave",
    "Escriba un valor, una lista de valores, un rango como 3..6, una comparación como '< 1000 m', o any.",
  ],
  "syntax.valueCell": [
    "una celda de valor es una sola fórmula",
    "Ponga entre comillas la fórmula que tenga corchetes o comas. ¿Las claves de esta fila corresponden a `by`?",
  ],
  "syntax.tableRow": [
    "esta fila tiene %{count} celda(s), pero necesita %{wanted}: %{keys} de clave y %{values} de valor",
    "Escriba los decimales con punto, y ponga entre comillas la fórmula que tenga una coma.",
  ],
  "syntax.across": [
    "`across` tiene una sola clave, con la lista de sus columnas",
    "Escríbalo como across: { municipio: [Cali, Palmira] }. Las demás claves van en `by`.",
  ],
  "type-mismatch.textRange": [
    "`%{text}` es un rango o un orden, pero su clave es un texto",
    "Enumere los textos, como en [a, b], o haga de la clave un número. Para este mismo texto, escriba '\"%{text}\"'.",
  ],
  "ambiguous.any": [
    "`any` puede ser cualquier valor, o el valor que se llama así",
    "Para ese valor escriba '\"any\"'. Para todos, enumérelos.",
  ],
  "ambiguous.dashedRange": [
    "`%{text}` puede ser un rango o una resta",
    "Escriba el rango con dos puntos seguidos, como en 3..6.",
  ],
  "bad-value.truthCell": [
    "la clave de esta celda es verdadera o falsa, y no puede ser `%{text}`",
    "Escriba true, false o any.",
  ],
  "bad-value.emptyRange": [
    "ningún valor cabe en `%{text}`",
    "Escriba primero el extremo menor, y dé a ambos la misma unidad o signo.",
  ],
  "conflict.rows": [
    "las filas %{first} y %{second} de la tabla se cumplen ambas para %{example}",
    "Restrinja una de ellas; un rango a..b incluye sus dos extremos. Si debe ganar la primera, escriba `match: first`, o `match: sum` para sumarlas.",
  ],
  "conflict.columns": [
    "las columnas %{first} y %{second} de la tabla se cumplen ambas para %{example}",
    "Restrinja una de ellas; un rango a..b incluye sus dos extremos. Si debe ganar la primera, escriba `match: first`, o `match: sum` para sumarlas.",
  ],
  "gap.table": [
    "la tabla de `%{name}` no tiene fila para %{examples}",
    "Agregue una fila o un `otherwise`. Si ningún caso puede ser así, dé al dato su `min`, `max`, `one_of` o `type: integer`.",
  ],
  "unused.row": [
    "ningún caso llega a la fila %{row} de la tabla de `%{name}`",
    "Sus claves no pueden tener esos valores, o las filas anteriores toman todos sus casos.",
  ],
  "conflict.calendarWord": [
    "`%{name}` ya tiene un significado en un subíndice",
    "Dé otro nombre al calendario.",
  ],
  "conflict.calendarName": [
    "`%{name}` es a la vez un calendario y un dato o una regla",
    "Dé otro nombre a uno de los dos.",
  ],
  "bad-value.months": [
    "los períodos de un calendario no pueden durar `%{text}` meses",
    "Escriba un número entero de 1 a %{most}.",
  ],
  "ambiguous.calendar": [
    "el calendario `%{calendar}` empieza en `%{name}`, que aquí es también una variable",
    "Dé otro nombre al parámetro o a la variable.",
  ],
  "unknown-name.calendarAsName": [
    "`%{name}` es un calendario, no un valor",
    "Úselo en un subíndice, o escriba `start_of(%{name})` o `end_of(%{name})`.",
  ],
  "unknown-name.calendar": [
    "`%{name}` recibe un calendario",
    "%{suggestion} Los calendarios se declaran en `calendars`, en rulebook.yaml.",
  ],
  "bad-value.places": [
    "`%{text}` no es un número de decimales",
    "Escriba un número entero de 0 a %{most}. Para cambiar la cifra misma, use `round`.",
  ],
  "missing-key.given": ["`within` va con `given`", "Agregue given: at_most, at_least o equal."],
  "bad-value.within": [
    "`within` no puede ser negativo",
    "Es el margen en que puede diferir un valor dado.",
  ],
  "ambiguous.listOfTests": [
    "esta celda se cumpliría para valores que parece excluir",
    "Una lista se cumple con cualquiera de sus elementos. Para exigirlos todos, únalos con `and`, como en '!= a and != b' o '> 5 and < 9'. Un texto con comas o signos va entre comillas dobles.",
  ],
  "ambiguous.wildcard": [
    "`%{text}` puede ser cualquier valor, o ese mismo texto",
    "Para cualquier valor escriba any. Para el texto, escriba '\"%{text}\"'.",
  ],
  "ambiguous.nameCell": [
    "`%{text}` puede ser ese mismo texto, o el valor que lleva ese nombre",
    "Para el texto, escriba '\"%{text}\"'. Para comparar la clave con ese valor, ponga la comparación en `by`, con las celdas true y false.",
  ],
  "ambiguous.spelling": [
    "`%{text}` y `%{other}` solo difieren en mayúsculas, tildes o espacios",
    "Escríbalos igual. Si son dos valores distintos, enumérelos en el `one_of` de la clave.",
  ],
  "unused.case": [
    "este caso de `%{name}` repite una condición anterior, y nunca se toma",
    "Corrija su condición, o quítelo.",
  ],
} as const;

export const phrases = {
  didYouMean: "¿Quiso decir `%{name}`?",
  firstHere: "escrito antes aquí",
  overlapsThis: "se superpone con este",
  otherDefinition: "la otra definición",
  otherFile: "el otro archivo",
  needs: "%{name} necesita %{other}",
  needsItself: "`%{name}` necesita su propio valor",
  needsInTurn: "`%{name}` necesita %{others}, que a su vez necesita `%{name}`",
  whichNeeds: "%{first}, que necesita %{next}",
  throughOthers: "%{count} reglas más, una tras otra, hasta `%{name}`",
  "wayOut.total":
    "En `%{reader}`, escriba %{formula} en lugar de `%{name}`: es su valor antes de `%{term}`.",
  "wayOut.earlier":
    "En `%{reader}`, escriba %{formula} en lugar de `%{name}`: es su fórmula sin este cambio.",
  "wayOut.parts":
    "En `%{reader}`, escriba en lugar de `%{name}` una cifra, o las partes de que se compone. Para su valor en una fecha anterior, escriba `%{earlier}`.",
  "wayOut.condition":
    "Una regla que el `applies` de su propio archivo necesita lleva `applies: true`. Una condición no puede leer la regla a la que se aplica.",
  bothApply: "Ambas aplican, por ejemplo, cuando `%{example}`.",
  thisFile: "este archivo",
  theEnd: "el final de la fórmula",
  anOperator: "un operador",
  aName: "un nombre",
  aMapping: "claves con valores",
  aList: "una lista",
  aScalar: "un solo valor",
  aPercentage: "un porcentaje",
  plain: "un número sin unidad",
  number: "un número",
  days: "un número de días",
  ordered: "un número o una fecha",
  numbers: "una lista de números",
  sortable: "una lista de números, fechas o textos",
  boolean: "verdadero o falso",
  text: "un texto",
  date: "una fecha",
  list: "una lista",
  listOf: "una lista (cada uno %{item})",
  table: "una tabla",
  row: "una fila de tabla",
  unknown: "cualquier cosa",
  toAdd: "sumar",
  toSubtract: "restar",
  toCompare: "comparar",
  toChoose: "elegir entre",
  toCombine: "combinar",
  toList: "formar una lista con",
  fromTo: "del %{from} al %{to}",
  from: "desde el %{from}",
  until: "hasta el %{to}",
  always: "todos los días",
  withOption: "%{when}, con la opción %{option}",
  extendsHere: "extiende el siguiente",
  inExtended: "en el reglamento que se extiende",
  staysInForce: "esto queda como estaba",
  extraCell: "sobra",
  otherText: "%{key} = cualquier otro texto",
  everyCase: "todo caso",
} as const;
