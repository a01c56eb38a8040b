export const problems = {
  "file.read": [
    "no se puede leer %{path}: %{reason}",
    "Revise la ruta. En un caso, parte de la carpeta del propio archivo del caso.",
  ],
  "file.write": ["no se puede escribir %{path}: %{reason}", "Lo que hubiera antes no ha cambiado."],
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
