export const problems = {
  "missing-input.date": ["la fila no tiene fecha", "Escriba su fecha."],
  "bad-value.refused": ["un valor no se admite en esta fecha", ""],
  "limit.groups": [
    "sumar por %{by} da más de %{listLength} grupos",
    "Sume por una columna cuyos valores se repitan, como un mercado o un mes.",
  ],
  "reconstructed.rule": [
    "el resultado se apoya en `%{name}`, que fue inferida y no leída en la norma",
    "",
  ],
  "proposal.rows": ["el resultado se apoya en %{name}, que es una propuesta y no una norma", ""],
  "fallback.gap": [
    "el caso no trae `%{name}` para la fecha o la clave de la fila, y lo suplió un valor por defecto o una regla",
    "",
  ],
  "fallback.held": ["el último valor de `%{name}` se mantuvo más allá de su periodo", ""],
  "fallback.empty": [
    "la celda de `%{name}` está vacía, y la suplió el caso, un valor por defecto o una regla",
    "",
  ],
  "option-not-offered.rows": [
    "se eligió la opción %{name}, pero ninguna resolución la ofrece en la fecha de la fila",
    "",
  ],
  "mid-period.rows": ["algo cambió el %{day}, y la cifra es la del último día del periodo", ""],
  "not-checked.rows": ["a una comprobación de `%{name}` le faltan datos: %{must}", ""],
  "caution.rows": ["%{message}", ""],
  "check-failed.rows": ["%{message}", ""],
  "missing-input.empty": ["la celda de `%{name}` está vacía", "Escriba su valor."],
  "not-checked.noRows": [
    "no hay filas, así que nada se calculó ni se comprobó",
    "Compruebe que sean el archivo y la hoja correctos.",
  ],
} as const;
