export const problems = {
  "file.read": [
    "no se puede leer %{path}: %{reason}",
    "Revise la ruta. En un caso, parte de la carpeta del propio archivo del caso.",
  ],
  "file.write": ["no se puede escribir %{path}: %{reason}", "Lo que hubiera antes no ha cambiado."],
  "file.heldOpen": [
    "no se puede escribir %{path}: otro programa lo tiene abierto",
    "Ciérrelo allí e intente de nuevo. Si ningún programa lo tiene abierto, revise que tenga permiso para reemplazarlo. No fue modificado.",
  ],
  "file.keptBeside": [
    "no se puede escribir %{path}: otro programa lo tiene abierto, así que el resultado completo quedó en %{kept}",
    "Cierre %{path} en Excel, o donde esté abierto, y cambie el nombre de %{kept} para que lo reemplace. Si ningún programa lo tiene abierto, revise que tenga permiso para reemplazarlo.",
  ],
  "file.locked": [
    "otro proceso de Vigencia lleva más de %{seconds} segundos cambiando %{path}",
    "Intente de nuevo. Si ese proceso está atascado o en pausa, termínelo, y el bloqueo se libera. No se cambió nada.",
  ],
  "file.noLocks": [
    "no se puede bloquear %{path}: el paquete fs-native-extensions no carga en este sistema (%{system})",
    "Instale Vigencia de nuevo, con un Node de 64 bits en Windows, macOS o un Linux distinto de Alpine. No se cambió nada.",
  ],
  "file.notRegular": ["%{path} no es un archivo corriente", "Indique un archivo donde escribir."],
  "file.notEmpty": [
    "%{path} ya existe y no es una carpeta vacía",
    "Indique una carpeta nueva. No se cambió nada.",
  ],
  "file.noRulebook": [
    "no hay un rulebook.yaml en la carpeta `%{path}`",
    "Indique la carpeta de un reglamento o un reglamento incluido. `vigencia init CARPETA` crea uno.",
  ],
  "file.notACase": [
    "%{path} es un archivo de reglas, no un caso",
    "Un caso lleva `on` e `inputs`. Para usar un reglamento sin caso, use --rules CARPETA.",
  ],
  "missing-key.rulebook": [
    "no se indica ningún reglamento",
    "Escriba `rulebook: co-gas` o `rulebook: ./carpeta` en el caso, o use --rules.",
  ],
  "unknown-name.rulebook": [
    "no hay un reglamento llamado `%{name}`",
    "%{suggestion} Los incluidos son: %{bundled}. La ruta de una carpeta empieza por ./ o ../",
  ],
  "ambiguous.rulebook": [
    "`%{name}` es un reglamento incluido y también una carpeta de aquí",
    "Escriba ./%{name} para la carpeta, o %{bundled} para el incluido.",
  ],
  "usage.format": [
    "el nombre %{path} no indica en qué formato escribir",
    "Termínelo en uno de: %{formats}.",
  ],
  "usage.overwrite": [
    "%{path} es uno de los archivos que este comando lee",
    "Indique otro archivo para la salida. No se cambió nada.",
  ],
  "file.extendedMissing": [
    "no hay un rulebook.yaml en `%{path}`, que este reglamento extiende",
    "La ruta parte de la carpeta de este rulebook.yaml. Si ese reglamento cambió de lugar, escriba su nueva ruta.",
  ],
  "file.plan": [
    "%{path} debería contener un guardado interrumpido, y no se puede leer como tal",
    "Las reglas pueden estar guardadas a medias. Restaure la carpeta desde una copia, o revise sus archivos y elimine este.",
  ],
  "caution.unfinished": [
    "se interrumpió un guardado, y algunos de sus archivos aún no están en su lugar",
    "Vigencia lo lee como completo. Ejecute `vigencia serve` en esta carpeta para terminarlo, antes de editar o copiar sus archivos.",
  ],
  "caution.journalLine": [
    "la línea %{line} de la bitácora no es una anotación",
    "Fue editada o se dañó. Restáurela desde una copia.",
  ],
  "caution.journalDiffers": [
    "%{file} difiere de su última anotación en la bitácora, del %{day}",
    "Si el cambio es deliberado, hágalo en el estudio, para que quede registrado. Si no, restaure el archivo.",
  ],
  "caution.journalMissing": [
    "falta %{file}, que figura en la bitácora el %{day}",
    "Restaure el archivo. Una resolución termina por sus fechas o por otra, y su archivo se conserva.",
  ],
  "caution.journalNew": [
    "%{file} no tiene anotación en la bitácora",
    "Se agregó por fuera del estudio. Guárdelo en el estudio, para que quede registrado, o elimínelo.",
  ],
  "limit.memory": [
    "el trabajo no cabe en la memoria que Node permite",
    "Divida el trabajo, o permita más megabytes: dé a la variable NODE_OPTIONS el valor --max-old-space-size=8192.",
  ],
  "limit.accountRows": [
    "la cuenta `%{account}` tiene más de %{most} filas",
    "Una cuenta son las facturas de un cliente. Revise que --account nombre la columna del cliente, o quítelo si las filas son independientes.",
  ],
  "file.users": [
    "%{path} no es un archivo de usuarios",
    "Indique un archivo creado por `vigencia users add`, que lo crea si no existe.",
  ],
  "usage.userName": [
    "`%{name}` no puede ser el nombre de un usuario",
    "Use hasta 80 letras, dígitos, espacios y . @ _ ' + -, y empiece por una letra o un dígito.",
  ],
  "duplicate-key.user": [
    "%{path} ya tiene el usuario %{name}",
    "Para darle un token nuevo u otro rol, elimínelo y agréguelo de nuevo.",
  ],
  "unknown-name.user": ["%{path} no tiene el usuario %{name}", "Sus usuarios son: %{names}."],
} as const;

export const phrases = {
  noSuchFile: "no existe",
  isFolder: "es una carpeta",
  inTheWay: "otro archivo lo impide",
  device: "es un dispositivo",
  denied: "no hay permiso",
  busy: "otro programa lo tiene abierto",
  diskFull: "no queda espacio",
  writeAsPath: "¿Quiso decir `./%{name}`?",
} as const;
