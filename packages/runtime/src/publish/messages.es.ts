export const problems = {
  "usage.several": [
    "una calculadora es para una sola factura, y este caso tiene varias",
    "Publique un caso con `on` o `period`, y sin `bills`, `from` ni `to`.",
  ],
  "usage.nothingToAsk": [
    "el caso no tiene ningún dato simple que el visitante pueda llenar",
    "Indique con --ask NOMBRE lo que da el visitante.",
  ],
  "usage.notSingle": [
    "`%{name}` es %{type}, y un visitante no puede llenarlo",
    "Pida un número, un texto, una fecha, o un sí o no.",
  ],
  "usage.parameters": [
    "`%{name}` tiene parámetros, así que no tiene un solo valor que pedir",
    "Pida un dato que esa regla lea.",
  ],
  "usage.unread": [
    "ningún resultado lee `%{name}`, así que la respuesta del visitante no cambiaría nada",
    "No lo pida, o añada con --get un resultado que lo lea. Puede que un valor del caso esté reemplazando la regla que lo lee.",
  ],
  "usage.series": [
    "el caso da `%{name}` por fechas, y los resultados lo leen para otros periodos, que una sola respuesta también reemplazaría",
    "No lo pida, o délo en el caso como un solo valor sin fecha.",
  ],
  "conflict.frozen": [
    "el caso da `%{given}` en lugar de una regla que depende de `%{name}`, así que no cambiaría con la respuesta del visitante",
    "Quite ese valor del caso, délo en una tabla de consulta por `%{name}`, o no pida ese dato.",
  ],
  "caution.notAsked": [
    "`%{name}` no se pide, y conserva el valor del caso: %{message}",
    "Para pedirlo, quite ese valor del caso, o délo en una tabla de consulta por `%{name}`.",
  ],
  "gap.choices": [
    "la calculadora no da cifras para %{count} de las %{total} combinaciones de sus opciones. Con %{example}: %{message}",
    "A esos visitantes se les avisa. Dé al caso lo que le falta, y publique de nuevo.",
  ],
  "internal.differs": [
    "la calculadora no daría las mismas cifras que el caso, así que no se publicó nada",
    "Es una falla de Vigencia. Por favor repórtela, con el caso.",
  ],
} as const;
