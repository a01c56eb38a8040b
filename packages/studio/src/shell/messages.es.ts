export const es = {
  timeline: "Línea de tiempo",
  rules: "Reglas",
  calculate: "Calcular",
  recalculate: "Recalcular un archivo",
  edit: "Editar",
  review: "Revisar y guardar",
  skip: "Saltar al contenido",
  language: "Idioma",
  screens: "Pantallas",
  bundled: "Reglamento incluido",
  folder: "Carpeta: %{folder}",
  readOnly: "Solo lectura",
  unsaved: "Archivos sin guardar",
  showingSaved: "Su borrador tiene fallas, así que esta pantalla usa las reglas guardadas.",
  doesNotLoad: "El reglamento tiene fallas y no puede usarse hasta que se corrijan.",
  seeFaults: "Ver las fallas",
  showingDraft: "Esta pantalla usa su borrador, que aún no está guardado.",
  reviewAndSave: "Ver su impacto",
  notKept:
    "Este navegador no puede conservar el borrador al recargar. Guárdelo antes de salir de la página.",
  copyExists:
    "Este es el reglamento original. Los cambios guardados antes están en la carpeta %{copy}. Para verlos, inicie el estudio con: vigencia serve %{copy}",
};
