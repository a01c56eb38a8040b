export const problems = {
  "usage.portInUse": [
    "el puerto %{port} ya está en uso",
    "Detenga el programa que lo ocupa, o indique otro con --port. --port 0 elige uno libre.",
  ],
  "usage.listen": [
    "no se puede escuchar en %{host}, puerto %{port} (%{code})",
    "--host es una dirección de este equipo. Un puerto menor que 1024 puede exigir privilegios.",
  ],
  "usage.tokenNeeded": [
    "otros equipos pueden llegar a %{host}, así que hace falta un token",
    "Defina VIGENCIA_TOKEN con un secreto largo y aleatorio, o use --token.",
  ],
  "usage.tokenForm": [
    "el token no se puede enviar en una cabecera",
    "Use letras, cifras y signos ASCII, sin espacios.",
  ],
  "usage.token": [
    "falta el token, o no es correcto",
    "Abra la dirección que mostró `vigencia serve`, o envíe `Authorization: Bearer TOKEN`.",
  ],
  "usage.host": [
    "este servidor no responde a ese nombre",
    "Use la dirección que mostró `vigencia serve`.",
  ],
  "usage.origin": [
    "no se aceptan peticiones de páginas de otros sitios",
    "Llame a la API desde un programa, o desde el estudio.",
  ],
  "usage.route": [
    "no existe la ruta `%{method} %{path}`",
    "GET /api/openapi.json enumera las rutas.",
  ],
  "usage.mediaType": ["el cuerpo debe ser JSON", "Envíelo con `Content-Type: application/json`."],
  "usage.request": ["la petición está mal formada", "Revise su dirección y sus cabeceras."],
  "usage.every": ["`every` solo va con una historia", "Añada `from` y `to` al caso, o quítelo."],
  "usage.readOnly": ["este servidor es de solo lectura", "Inícielo sin --read-only para guardar."],
  "usage.amongBundled": [
    "no se crean carpetas entre los reglamentos incluidos",
    "Inicie `vigencia serve` desde una carpeta propia.",
  ],
  "usage.noBatch": ["este archivo no tiene ese cálculo", "Inicie uno y espere a que termine."],
  "syntax.json": [
    "el cuerpo no es JSON válido",
    "Busque si falta una comilla, una coma o un corchete. El texto debe ser UTF-8.",
  ],
  "type-mismatch.json": [
    "`%{path}` debe ser del tipo JSON %{wanted}",
    "GET /api/openapi.json describe cada petición.",
  ],
  "bad-value.request": [
    "`%{path}` no puede tener este valor",
    "GET /api/openapi.json describe cada petición.",
  ],
  "bad-value.fileName": [
    "`%{name}` no puede ser el nombre de un archivo de reglas ni de un caso",
    "Escriba NOMBRE.yaml o cases/NOMBRE.yaml, sin otra carpeta.",
  ],
  "duplicate-key.change": ["el borrador tiene `%{name}` dos veces", "Deje uno de los dos."],
  "unknown-name.case": [
    "ese caso no existe",
    "Recargue la página: la carpeta puede haber cambiado.",
  ],
  "unknown-name.upload": ["el servidor ya no tiene este archivo", "Súbalo de nuevo."],
  "conflict.changed": [
    "%{name} cambió en el disco desde que empezó este borrador",
    "No se guardó nada. Repita el cambio sobre el archivo tal como está ahora.",
  ],
  "conflict.moved": [
    "la norma de la que partió este borrador cambió después, en %{ids}",
    "No se guardó nada. Su autor debe ver qué cambió y actualizar el borrador.",
  ],
  "usage.removal": [
    "%{name} no se puede quitar",
    "Solo se quita un caso guardado. Una resolución se corrige o se deroga.",
  ],
  "conflict.exists": [
    "ya existe un archivo llamado %{name}",
    "No se guardó nada. Dé otro nombre al archivo nuevo.",
  ],
  "file.named": [
    "una petición no puede nombrar un archivo ni un reglamento del servidor",
    "Quite `%{key}`. El reglamento es el que se está sirviendo, y los valores van en la propia petición.",
  ],
  "file.outside": [
    "el servidor solo usa archivos corrientes que estén dentro de la carpeta del reglamento",
    "Lleve allí el archivo. No vale un archivo oculto, ni un enlace que salga de la carpeta.",
  ],
  "limit.body": ["la petición supera los %{megabytes} MB", "Divídala, o use la línea de comandos."],
  "limit.items": [
    "`%{path}` tiene más de %{most} elementos",
    "Divida la petición, o use la línea de comandos.",
  ],
  "limit.depth": [
    "el cuerpo tiene más de %{nesting} niveles de anidamiento",
    "Ninguna petición necesita tantos.",
  ],
  "limit.time": [
    "el trabajo se detuvo a los %{seconds} s",
    "Pida menos de una vez, o use la línea de comandos.",
  ],
  "limit.size": [
    "la respuesta es demasiado grande para una petición",
    "Pida menos de una vez, o use la línea de comandos.",
  ],
  "limit.busy": [
    "el servidor tiene demasiado trabajo en espera",
    "Inténtelo de nuevo en un momento.",
  ],
  "internal.server": [
    "Vigencia falló por un error propio",
    "Por favor, repórtelo con lo que mostró el servidor.",
  ],
  "usage.extended": [
    "%{name} es de un reglamento que se extiende, y aquí es de solo lectura",
    "Modifíquelo o corríjalo con un archivo nuevo en este reglamento.",
  ],
  "usage.extends": [
    "un borrador no puede cambiar `extends`",
    "Déjelo como estaba. Para cambiarlo, edite rulebook.yaml en su carpeta.",
  ],
  "unknown-name.choice": [
    "`%{name}` no está entre los reglamentos de este servidor",
    "Recargue la página y elija uno de su lista.",
  ],
  "usage.tokenAndUsers": [
    "--token y --users no van juntos",
    "Con --users cada persona tiene su propio token. Omita --token.",
  ],
  "usage.usersInside": [
    "%{path} se tomaría por un archivo del reglamento",
    "Saque el archivo de usuarios de la carpeta del reglamento.",
  ],
  "file.usersUnread": [
    "el servidor no puede leer su archivo de usuarios, así que no deja ingresar a nadie",
    "Avise a quien administra el servidor.",
  ],
  "usage.signIn": [
    "el token falta, es incorrecto o ya no es válido",
    "Envíe el suyo como `Authorization: Bearer TOKEN`. Quien administra el servidor puede darle uno nuevo.",
  ],
  "usage.role": ["su rol no permite hacer esto", "Consulte a quien administra el servidor."],
  "usage.twoPeople": [
    "en este servidor nadie puede hacer esto por su cuenta",
    "Para cambiar las reglas, envíe un borrador para que otra persona lo apruebe.",
  ],
  "usage.noUsers": [
    "a este servidor no se ingresa con usuario, así que no conserva borradores",
    "Guarde el borrador, o inicie el servidor con --users.",
  ],
  "usage.emptyDraft": ["el borrador no cambia ningún archivo", "Haga un cambio y luego envíelo."],
  "usage.ownDraft": [
    "nadie decide sobre su propio borrador",
    "Debe revisarlo otro aprobador. Usted puede retirarlo.",
  ],
  "limit.waiting": [
    "usted ya tiene %{most} borradores pendientes de decisión",
    "Retire uno o espere una decisión.",
  ],
  "unknown-name.draft": ["ese borrador no existe", "Elija uno de la lista de borradores."],
  "conflict.decided": ["este borrador ya fue decidido o retirado", "No se cambió nada."],
  "conflict.altered": [
    "la copia de este borrador en el servidor no es la que se envió",
    "No se guardó nada. Devuélvalo, para que su autor lo envíe de nuevo.",
  ],
  "conflict.reviewAgain": [
    "el reglamento cambió después de que usted abrió este borrador",
    "No se guardó nada. Revíselo de nuevo, frente a las reglas como están ahora.",
  ],
  "conflict.version": [
    "las reglas cambiaron desde que esta página las leyó",
    "No se hizo nada. Revise la página con las reglas nuevas y repita la acción.",
  ],
  "usage.onlyOne": [
    "este servidor solo sirve el reglamento con el que se inició",
    "Para crear otro, use un estudio en su propio computador.",
  ],
} as const;

export const phrases = {
  extensionTitle: "%{title}, con cambios propios",
} as const;
