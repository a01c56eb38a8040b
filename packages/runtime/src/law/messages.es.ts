export const problems = {
  "usage.day": [
    "¿las normas de qué día?",
    "Indique la fecha: `--on 2024-06`, o `on` en un programa.",
  ],
  "unknown-name.resolution": [
    "el reglamento no tiene la resolución `%{id}`",
    "%{suggestion} Tiene: %{ids}.",
  ],
  "not-in-force.unpublished": [
    "%{id} aún no se había publicado el %{known}",
    "Se publicó el %{published}. Indique una fecha de conocimiento posterior, o ninguna.",
  ],
  "limit.affected": [
    "los cambios afectan a más de %{most} reglas, contadas de nuevo por cada cambio",
    "Compare dos normativas que difieran en menos reglas.",
  ],
} as const;
