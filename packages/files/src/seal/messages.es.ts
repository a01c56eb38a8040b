export const problems = {
  "usage.sign": [
    "--sign necesita --seal",
    "Nombre el registro que se escribe: --seal registro.json --sign private.pem.",
  ],
  "bad-value.privateKey": [
    "esto no es una clave privada Ed25519 en formato PEM, sin contraseña",
    "Cree una con `openssl genpkey -algorithm ed25519 -out private.pem`.",
  ],
  "bad-value.publicKey": [
    "esto no es una clave pública Ed25519 en formato PEM",
    "Su dueño la obtiene con `openssl pkey -in private.pem -pubout -out public.pem`.",
  ],
  "bad-value.embeddedKey": [
    "el registro está mal formado: `signature.public_key` debe ser una clave pública Ed25519",
    "Consiga una copia intacta, o selle el caso de nuevo.",
  ],
  "usage.ofBatch": ["este es el registro de un archivo de filas", "Verifíquelo con `verifyBatch`."],
  "usage.ofCase": [
    "este es el registro de un solo caso, que no tiene filas",
    "Verifíquelo con `verify`, y sin filas.",
  ],
  "usage.rulesNeedRows": [
    "no se pueden probar otras reglas sin las filas",
    "Añada --rows ARCHIVO.",
  ],
} as const;

export const phrases = {
  row: "la fila %{from}",
  rows: "las filas %{from} a %{to}",
  headings: "Los encabezados son %{computed}, y eran %{recorded}.",
  changed: "Algo se cambió en %{rows}.",
  moved: "Las mismas filas están en otro orden, dentro de %{rows}.",
  added: "Se añadió: %{rows}.",
  removed: "Se quitó: %{rows} del archivo sellado.",
  count:
    "El archivo tiene %{computed} filas, y tenía %{recorded}. La primera diferencia está en %{rows}.",
  bytes:
    "Las filas de datos son las mismas, pero el archivo no: difieren sus notas, sus otras hojas o la forma en que se guardó.",
  otherFile: "No es el archivo que se selló.",
  figures: "Las cifras de alguna fila no son las que se sellaron.",
  output: "La salida, escrita de nuevo, no tiene el hash registrado.",
  total: "%{path}: registrado %{recorded}, calculado %{computed}",
  nothing: "nada",
  "unchecked.rows": "que un archivo de filas sea el que se selló",
  "unchecked.totals": "que los conteos y las sumas registrados resulten de las filas",
  "unchecked.output": "que la salida resulte de las filas",
  "unchecked.wording":
    "el hash de la salida: escrita de nuevo tiene otro, como puede ocurrir si una versión posterior redacta los mensajes o empaca los libros de otra forma. Las cifras de cada fila sí se comprobaron",
  groups: "Los grupos no están como se calcularon.",
} as const;
