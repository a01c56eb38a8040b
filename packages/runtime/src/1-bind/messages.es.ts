export const problems = {
  "unknown-name.version": ["el reglamento no tiene %{named}", "Tiene: %{all}."],
  "bad-value.twoVersions": ["se piden dos versiones de %{id}", "Indique solo una."],
  "bad-value.laterVersion": [
    "%{named} aún no se había publicado el %{known}",
    "Se publicó el %{published}. Dé una fecha de conocimiento posterior, o una versión anterior.",
  ],
} as const;
