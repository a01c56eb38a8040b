export const problems = {
  "usage.check": ["--check necesita el archivo que debe comprobar", "Indíquelo con --out."],
  "file.notTypes": [
    "%{path} no lo escribió `vigencia types`",
    "Indique otro archivo, o borre ese.",
  ],
} as const;

export const phrases = {
  "command.types": "escribe los tipos de un reglamento para TypeScript",
  "flag.out": "el archivo .ts que se escribe",
  "flag.check": "no escribe nada, y sale con 1 si el archivo no está al día",
  current: "%{path} está al día.",
  stale: "%{path} no está al día. Ejecute de nuevo la orden sin --check.",
  "command.lsp": "atiende a un editor con el Language Server Protocol",
  "flag.stdio": "usa la entrada y la salida estándar",
  "flag.client": "termina cuando termine este proceso",
} as const;
