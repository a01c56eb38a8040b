export const problems = {
  "missing-input.date": ["la fila no tiene fecha", "Escriba su fecha."],
  "bad-value.refused": ["un valor no se admite en esta fecha", ""],
  "limit.groups": [
    "sumar por %{by} da más de %{listLength} grupos",
    "Sume por una columna cuyos valores se repitan, como un mercado o un mes.",
  ],
  "proposal.rows": ["el resultado se apoya en %{name}, que es una propuesta y no una norma", ""],
  "fallback.gap": ["el caso no trae `%{name}` para la fecha de la fila", "Délo para esa fecha."],
  "fallback.held": [
    "la serie de `%{name}` tiene un hueco o ya terminó donde la fila la necesita",
    "Agregue los valores que faltan.",
  ],
  "option-not-offered.rows": [
    "se eligió la opción `%{name}`, pero ninguna resolución la ofrece en la fecha de la fila",
    "",
  ],
  "mid-period.rows": [
    "algo en que se basa la cifra cambió el %{day}, dentro del periodo de la fila",
    "Feche la fila por su día.",
  ],
  "not-checked.rows": ["a una comprobación de `%{name}` le faltan datos: `%{must}`", ""],
  "caution.rows": ["%{message}", ""],
  "check-failed.rows": ["%{message}", ""],
  "not-checked.noRows": [
    "no hay filas, así que nada se calculó ni se comprobó",
    "Compruebe que sean el archivo y la hoja correctos.",
  ],
  "missing-input.period": [
    "a la fila le falta el primer o el último día de su periodo",
    "Escriba ambos.",
  ],
  "bad-value.account": [
    "la cuenta ⟪%{account}⟫ es un número que una hoja de cálculo redondeó, y pueden compartirla varios clientes",
    "Exporte de nuevo la columna como texto, con todos sus dígitos.",
  ],
  "missing-input.account": [
    "la fila no tiene cuenta",
    "Complétela: sin ella, la fila no se puede unir a las otras facturas del cliente.",
  ],
  "usage.bills": [
    "el caso tiene `bills`, y en un lote las facturas son las filas",
    "Quite `bills` del caso, y una las filas con --account.",
  ],
  "duplicate.sameDate": [
    "otra factura de la cuenta tiene la misma fecha",
    "Puede que una se haya registrado dos veces.",
  ],
  "duplicate.overlap": [
    "el periodo se solapa con el de otra factura de la cuenta",
    "Esos días se facturan dos veces.",
  ],
  "duplicate.sharedDay": [
    "un día está en los periodos de dos facturas de la cuenta",
    "Si el día de lectura figura en ambas, quítelo de una con --exclude from o --exclude to.",
  ],
  "gap.rows": ["ninguna factura de la cuenta cubre los días justo antes de esta", ""],
  "mid-period.bills": [
    "algo en que se basa la cifra cambió el %{day}, dentro del periodo de la factura",
    "Las reglas no dicen cómo repartirlo por días, como lo hacen `prorate` y `prevailing`.",
  ],
  "bad-value.notPlain": [
    "una fila unida a una cuenta da un solo valor simple por nombre",
    "Ponga los valores con fecha y las tablas en el caso compartido.",
  ],
  "unused.rows": ["la opción `%{name}` está elegida, pero no cambia ninguna cifra de la fila", ""],
  "ambiguous.account": [
    "la cuenta ⟪%{account}⟫ difiere de otra solo en mayúsculas, ceros iniciales o formato de número",
    "Si son del mismo cliente, escríbalas igual.",
  ],
  "ambiguous.shared": [
    "cada factura tiene su propio valor de `%{name}`, y el del caso serviría para todas las filas, aunque ellas traen %{others}",
    "Quítelo del caso, para que se usen las cifras de cada fila.",
  ],
} as const;
