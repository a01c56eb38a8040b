export const problems = {
  "usage.for": [
    "`for` debe nombrar la entrada que se varía",
    'Escriba --for consumption, o --for "PV[2020-10..]" para variar un solo periodo.',
  ],
  "usage.target": [
    "la meta debe ser NOMBRE=VALOR, y es `%{text}`",
    "Escriba --target total=25000.",
  ],
  "usage.between": [
    "el rango debe ser A..B, y es `%{text}`",
    "Escriba --between 0..100, o --between 0%..5%.",
  ],
  "bad-value.range": [
    "el rango `%{text}` no contiene ningún valor que `%{name}` pueda tomar",
    "Escriba primero el extremo menor.",
  ],
  "type-mismatch.solve": [
    "`%{name}` es %{type}, y solo se pueden despejar números",
    "Varíe un número, y apunte a un número.",
  ],
} as const;
