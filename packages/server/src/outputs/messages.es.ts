export const problems = {
  "usage.noDraft": ["el borrador no cambia ninguna regla", "Cambie primero una regla."],
  "usage.sameRuns": ["no hay nada que comparar", "Cambie una regla, o elija una opción."],
  "usage.noSample": [
    "este reglamento no trae un ejemplo con un archivo de filas",
    "Elija un archivo propio.",
  ],
  "usage.noTotals": [
    "este archivo se recalculó sin nada que sumar",
    "Indique qué columna trae lo facturado.",
  ],
} as const;

export const phrases = {
  examplesFail: "Las reglas no dan las cifras que indican estos ejemplos: %{names}.",
} as const;
