export const problems = {
  "file.notOurs": [
    "%{path} ya existe, y no es un sitio publicado por Vigencia",
    "Indique una carpeta nueva o vacía. No se escribió nada.",
  ],
  "file.changed": [
    "%{path} se añadió o se cambió después de publicar el sitio, y se perdería",
    "Sáquelo de la carpeta, o publique en otra. No se escribió nada.",
  ],
} as const;

export const phrases = {
  draft: "BORRADOR. Estas reglas no son definitivas, y las cifras no sirven para facturar.",
  noScript:
    "La calculadora no ha arrancado. Necesita JavaScript, un navegador reciente y los demás archivos de su carpeta.",
  calculatorFor: "Calculadora · %{period}",
  more: "Las normas y los datos",
  notABill: "Esto es un cálculo, no una factura. Se hace en su dispositivo, que no envía nada.",
  back: "Ir a la calculadora",
  contents: "Lo que este sitio hace público",
  staysHere:
    "El visitante da: %{names}. Las respuestas se quedan en su dispositivo y en el enlace de la página.",
  data: "Datos",
  noData: "Ninguno, salvo los que están en las normas.",
  rules: "Normas",
  always: "Cualquiera",
  period: "Periodo",
  value: "Valor",
} as const;
