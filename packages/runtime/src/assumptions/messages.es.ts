export const problems = {
  "unknown-name.assumption": [
    "`%{text}` no es algo que se pueda suponer",
    "%{suggestion} Las clases son: %{kinds}.",
  ],
  "bad-value.unnamed": ["el supuesto `%{kind}` no lleva nombre", "Escriba solo `%{kind}`."],
} as const;

export const phrases = {
  toAssume: "O use --assume %{setting}, para declarar que %{meaning}.",
  fallback:
    "donde el caso no trae `%{name}` para el día o la clave, lo da su regla o su valor por defecto",
  held: "un valor de `%{name}` se mantiene donde su serie tiene un hueco o ya terminó",
  empty: "una celda vacía deja `%{name}` al caso, a su valor por defecto o a su regla",
  carried: "el valor de `%{name}` de una factura vale también para otros días y periodos",
  shared: "el valor de `%{name}` del caso es el de todas las filas",
  column: "una columna da `%{name}`, sin importar lo que dé su regla",
  "mid-period": "un periodo en el que algo cambió se liquida entero como en su fecha",
  period: "el periodo de una factura es solo el día de su fecha, o el único periodo del caso",
  "first-bill": "cada fila es la única factura de su cuenta",
  months: "al contar meses se llega a la factura que la regla busca",
  bills: "no falta ninguna factura de la cuenta, y sus fechas dan su orden",
  accounts: "las cuentas que difieren en mayúsculas o ceros iniciales son de clientes distintos",
  spelling:
    "los textos que difieren en mayúsculas, tildes, espacios o ceros iniciales son distintos",
  rulebook: "los archivos de reglas dicen lo que quieren decir donde hay dudas sobre ellos",
  "no-change": "el segundo cálculo puede no cambiar nada",
  tolerance: "la tolerancia es un número simple, de modo que 10% es una décima",
  "decimal-point": "un punto antes de tres cifras separa decimales, y no miles",
  "every-row": "una fila que parece el total de otras es un dato",
  "one-sheet": "solo una hoja del libro tiene filas",
  "single-spaces": "en un archivo ODS, varios espacios son uno",
  "same-period": "el segundo cálculo mueve la fecha de cada fila, y conserva su periodo",
  "numeric-times": "una hora del día en un libro es una fracción de día",
  "utc-days": "una hora en UTC pertenece al día que está escrito",
  "plain-dates":
    "el encabezado de una fecha se lee sin su paréntesis, y su celda no es un periodo en palabras ni una hora que termina en Z",
  doubt: "`%{name}` vale como se calculó, pese a la duda del reglamento",
} as const;
