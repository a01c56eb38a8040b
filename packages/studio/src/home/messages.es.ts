export const es = {
  title: "¿Qué quiere hacer?",
  lead: "Cada cifra sale de la norma vigente en su fecha y cita el artículo que la sustenta.",
  calculate: "Calcular una factura",
  "calculate.about": "Dé la fecha y los datos del usuario, y vea la factura línea por línea.",
  "calculate.example": "Ver una factura de ejemplo",
  recalculate: "Auditar un archivo",
  "recalculate.about":
    "Suba facturas en Excel o CSV y encuentre las que no coinciden con la norma.",
  "recalculate.example": "Ver una auditoría de ejemplo",
  rules: "Cambiar una regla",
  "rules.about": "Redacte una modificación y vea a quién afecta antes de guardarla.",
  "rules.example": "Abrir una regla de ejemplo",
  noSample:
    "Ningún caso de este reglamento da aún una factura. Calcule una y consérvela como ejemplo.",
  rulebook: "Reglamento",
  open: "Abierto",
  contents: "Normas: %{documents} · Reglas y datos: %{names}",
  timeline: "Ver qué regía en cada fecha",
  draftStays: "Su borrador se queda con su reglamento, y estará aquí cuando vuelva.",
  saveFirst: "Guarde o descarte su borrador antes de abrir otro reglamento.",
  original: "Original",
};
