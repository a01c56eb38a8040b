export const problems = {
  "syntax.record": [
    "esto no es un registro sellado: no es JSON válido",
    "Un registro se escribe con `vigencia run CASO --seal ARCHIVO`. ¿Quedó este incompleto?",
  ],
  "bad-value.notRecord": [
    "esto no es un registro sellado",
    "Un registro se escribe con `vigencia run CASO --seal ARCHIVO`.",
  ],
  "bad-value.newer": [
    "el registro es de formato %{format}, y esta versión de Vigencia lee hasta el formato %{known}",
    "Verifíquelo con una versión más reciente.",
  ],
  "bad-value.part": [
    "el registro está mal formado: `%{path}` debe ser %{wanted}",
    "Consiga una copia intacta, o selle el caso de nuevo.",
  ],
  "duplicate-key.record": [
    "el registro está mal formado: la clave %{key} está repetida",
    "Consiga una copia intacta, o selle el caso de nuevo.",
  ],
  "limit.record": [
    "el registro tiene más de %{bytes} bytes o %{values} valores",
    "Selle una historia larga como varias más cortas, y un lote con menos grupos.",
  ],
  "limit.depth": [
    "el registro tiene más de %{depth} niveles de anidación",
    "Consiga una copia intacta, o selle el caso de nuevo.",
  ],
} as const;

export const phrases = {
  object: "un objeto",
  list: "una lista",
  filled: "una lista de al menos un elemento",
  text: "un texto",
  count: "un número entero desde 1",
  whole: "un número entero",
  truth: "true o false",
  day: "un día como 2020-09-30",
  period: "un día, un mes o un año",
  value: "un texto, true, false, o una lista u objeto de ellos",
  hash: "64 dígitos hexadecimales",
  keyed: "filas cuya `key` tenga un valor por cada nombre de `by`, de su tipo",
  oneOf: "uno de: %{choices}",
  absent: "inexistente",
} as const;
