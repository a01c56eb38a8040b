export const problems = {
  "usage.command": [
    "no existe el comando `%{text}`",
    "%{suggestion} `vigencia --help` lista los comandos.",
  ],
  "usage.flag": [
    "no existe la opción `%{text}`",
    "%{suggestion} `%{command} --help` lista las opciones.",
  ],
  "usage.excess": [
    "hay demasiados argumentos",
    "Ponga entre comillas un valor con espacios. Vea `%{command} --help`.",
  ],
  "usage.missing": ["falta `%{text}`, o su valor", "Vea `%{command} --help`."],
  "usage.choice": ["`%{text}` no puede ser `%{value}`", "Puede ser: %{choices}."],
  "usage.assignment": [
    "%{flag} recibe NOMBRE=VALOR, no `%{text}`",
    "Escriba el nombre, = y el valor, sin espacios entre ellos.",
  ],
  "usage.count": ["%{flag} recibe un número entero, no `%{text}`", "Por ejemplo: %{flag} 2."],
  "usage.onAndFrom": ["--on pide una fecha, y --from y --to una historia", "Use lo uno o lo otro."],
  "usage.every": ["--every solo se usa con una historia", "Añada --from y --to, u omítalo."],
  "missing-key.examples": [
    "no hay nada que probar",
    "Agregue `examples` a un archivo de reglas, o casos con `expect` a la carpeta `cases` del reglamento.",
  ],
  "file.output": [
    "no se puede escribir en la salida estándar (%{code})",
    "Revise el disco o la tubería a donde va.",
  ],
  "internal.bug": [
    "Vigencia falló por un defecto propio: %{detail}",
    "Por favor repórtelo, con el comando y sus archivos. VIGENCIA_DEBUG=1 muestra dónde ocurrió.",
  ],
  "usage.compare": [
    "no hay con qué comparar",
    "Use --vs-on, --vs-known, --vs-option, --vs-rules, --vs-set, --vs-data o --vs.",
  ],
  "ambiguous.thousands": [
    "el punto de `%{text}` podría separar miles o decimales",
    "Escriba %{thousands} o %{decimal}.",
  ],
  "usage.flagAndBill": [
    "tanto %{flag} como las facturas del caso dan `%{name}`",
    "Quite la opción, o quítelo de las facturas. `compare` con --vs-set prueba otro valor en una factura.",
  ],
} as const;

export const phrases = {
  about:
    "Un motor de reglas para tarifas reguladas: cifras exactas por fecha, con cada paso explicado.",
  statuses: "Código de salida: 0 hecho; 1 hecho, y la respuesta es no; 2 no se pudo calcular.",
  "title.usage": "Uso:",
  "title.options": "Opciones:",
  "title.commands": "Comandos:",
  "title.examples": "Ejemplos:",
  "command.run": "calcula los resultados de un caso, para una fecha o mes a mes",
  "command.explain": "muestra cada paso detrás de los resultados de un caso",
  "command.check": "carga un reglamento e informa de todas sus fallas",
  "command.test": "ejecuta ejemplos y casos, e informa de lo que ejercitan",
  "command.timeline": "lista qué rige y cuándo",
  "command.show": "muestra las definiciones de un nombre en el tiempo, y los datos que necesita",
  "command.init": "crea un reglamento inicial en una carpeta nueva",
  "flag.rules": "la carpeta de un reglamento o un nombre incluido",
  "flag.on": "el día, mes o año efectivo",
  "flag.known":
    'usa solo los archivos publicados hasta este día, o una versión anterior, como "RES-002 v1"',
  "flag.option": "elige una opción, en un día o desde el primero; =false la quita",
  "flag.set": "da un valor, como rho=3.5%",
  "flag.data": "lee una serie o una tabla de un archivo",
  "flag.get": "los resultados deseados, separados por comas",
  "flag.strict":
    "rechaza un resultado que se apoye en una regla reconstruida o en un valor arrastrado",
  "flag.from": "el primer periodo de una historia",
  "flag.to": "el último periodo de una historia",
  "flag.every": "month (por defecto) o year",
  "flag.depth": "niveles de pasos que se muestran",
  "flag.unfold": "muestra cada periodo de una recurrencia y de una lista",
  "flag.lang": "en o es; por defecto, según el entorno",
  "flag.json": "imprime un objeto JSON",
  "flag.help": "muestra la ayuda",
  "flag.version": "muestra la versión",
  checked:
    "%{name} carga. Archivos: %{files}, reglas: %{rules}, datos: %{inputs}, advertencias: %{warnings}.",
  tested: "Ejemplos: %{passed} pasan, %{failed} fallan.",
  initialised:
    "Se creó un reglamento en %{folder}, con una tarifa de agua inventada para editar. Pruebe:\n\n  vigencia explain %{bill}\n  vigencia test %{folder}",
  "command.compare":
    "calcula un caso o un archivo de filas de dos maneras, y dice qué movió cada cifra",
  "command.report": "genera un informe que el reglamento declara",
  "flag.vsOn": "la fecha efectiva del segundo cálculo",
  "flag.vsKnown": "la fecha de conocimiento del segundo cálculo",
  "flag.vsOption": "una opción del segundo cálculo; =false la quita",
  "flag.vsRules": "el reglamento del segundo cálculo",
  "flag.vsSet": "un valor del segundo cálculo",
  "flag.vsData": "una serie o una tabla del segundo cálculo",
  "flag.vs": "otro archivo de caso, como segundo cálculo",
  "flag.reportOut": "lo escribe como .html, .xlsx, .csv o .md",
  "flag.explainOut":
    "escribe un informe de auditoría (.html, .md, .docx) o una hoja de cálculo viva (.xlsx)",
  written: "Se escribió %{path}.",
  "flag.period": "el primer y el último día del periodo de la factura",
  "flag.exclude": "el extremo de cada periodo que no cuenta como día suyo",
  "flag.constant": "una cantidad de la factura que vale también en periodos sin factura",
  "flag.vsPeriod": "el periodo facturado del segundo cálculo",
  "flag.sharedTrace": "con --json, lista los pasos una sola vez para todos los cálculos",
  "flag.extends": "parte de este reglamento, incluido o en una carpeta, en vez de empezar de cero",
  "extension.started":
    "Se creó en %{folder} un reglamento que extiende %{extended} y aún no cambia ninguna de sus cifras.\n%{sample} muestra cómo modificar una regla. Pruebe:\n\n  vigencia timeline %{folder}\n  vigencia test %{folder}",
  "extension.amendment":
    "Una resolución inventada que modifica una regla desde una fecha. Escriba su id, fechas, regla y fórmula,\ny termine el nombre del archivo en .yaml. `vigencia show REGLA` dice qué resolución va en `amends`.",
  "extension.rule":
    "Una regla inventada que nada usa. Ponga en su lugar sus propios datos, opciones y reglas.",
  "extension.case": "Una regla inventada de este reglamento",
  "flag.names":
    "muestra los identificadores y las fórmulas como están en los archivos, en vez de etiquetas y palabras",
  "flag.why": "nombra todas las definiciones que no se aplicaron",
  "flag.assume":
    "dar algo por cierto donde el cálculo se rechazaría; el error dice qué lo resuelve",
} as const;
