export const problems = {
  "limit.docx": [
    "el documento de Word tendría más de %{most} caracteres de texto y formato",
    "Escríbalo como .html o .md, o pida menos: una sola resolución, menos resultados o un historial más corto.",
  ],
} as const;
