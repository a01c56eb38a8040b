export const problems = {
  "usage.renameBroken": [
    "el reglamento tiene errores, así que no se pueden hallar todos los usos del nombre",
    "Corríjalos primero.",
  ],
  "usage.renameExtended": [
    "`%{name}` es de un reglamento que este extiende",
    "Solo allí se puede renombrar.",
  ],
  "unknown-name.rename": [
    "el reglamento no define `%{name}`",
    "Solo se pueden renombrar sus propios nombres.",
  ],
  "syntax.rename": [
    "`%{name}` no puede ser un nombre",
    "Un nombre tiene letras, dígitos y _, y no empieza por un dígito.",
  ],
  "syntax.renameCase": ["%{file} tiene el nombre, y no es YAML válido", "Corríjalo primero."],
  "conflict.rename": ["`%{name}` ya significa algo donde se usa el nombre", "Elija otro."],
} as const;

export const phrases = {
  changeTo: "Cambiar por %{name}",
} as const;
