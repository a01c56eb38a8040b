export const phrases = {
  command: "Escribe un sitio estático con una calculadora para un caso, y sus documentos",
  "flag.out": "la carpeta: nueva, vacía o publicada antes",
  "flag.ask":
    "lo que llena el visitante (se puede repetir); por defecto, los datos simples del caso",
  published: "Publicado. Abra %{page}, o copie su carpeta a cualquier servidor de páginas.",
  asked: "El visitante llena: %{names}",
  results: "El visitante ve: %{names}",
  data: "Datos que quedan públicos, con el número de valores (contents.html los muestra):",
  noData: "Ningún valor del caso queda público.",
  input: "- %{name}: %{values}",
  column: "- %{name}: %{values}, según %{by}",
  rules: "Normas que quedan públicas, con sus notas: %{files}",
  others: "También están en la carpeta, y quedan como estaban: %{files}",
} as const;
