export const problems = {
  "usage.language": ["no hay mensajes en `%{text}`", '`lang` es "en" o "es".'],
  "usage.rulebook": [
    "esto no es un reglamento",
    "Pase lo que dio loadRulebook, loadCase o compileRulebook.",
  ],
  "usage.choice": ["`%{text}` no puede ser `%{value}`", "Puede ser: %{choices}."],
  "unknown-key.option": ["no existe la opción `%{key}`", "¿Quiso decir `%{meant}`?"],
  "usage.list": ["`%{key}` es un texto, y debe ser una lista", 'Escríbalo como ["total"].'],
  "usage.subject": [
    "`on` y `options` no se usan con `resolution`",
    "Una resolución se escribe completa. Para las normas de un día, quite `resolution`.",
  ],
} as const;
