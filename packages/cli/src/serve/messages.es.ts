export const problems = {
  "usage.port": [
    "--port lleva un número entero hasta 65535, no `%{text}`",
    "--port 0 elige uno libre.",
  ],
  "usage.timeout": [
    "--timeout lleva segundos, más de 0 y hasta 86400, no `%{text}`",
    "Por ejemplo: --timeout 60.",
  ],
  "usage.users": [
    "`users add` exige --role, `users remove` no lo lleva, y no hay otra acción",
    "Por ejemplo: vigencia users add ana --role editor --file users.json. Los roles son reader, editor y approver.",
  ],
} as const;

export const phrases = {
  "command.serve": "inicia el estudio y la API HTTP",
  "flag.port": "%{port} por defecto; 0 elige uno libre",
  "flag.host": "127.0.0.1 por defecto; fuera de este equipo exige un token",
  "flag.token": "el secreto que debe llevar toda petición a la API; o defina VIGENCIA_TOKEN",
  "flag.readOnly": "nunca escribe un reglamento",
  "flag.timeout": "lo máximo que puede tardar una petición; %{seconds} por defecto",
  serving: "Se sirve %{rulebook}. Abra esa dirección en un navegador. Ctrl+C detiene el servidor.",
  "command.users": "agrega o elimina a quien puede ingresar al servidor",
  "flag.role":
    "reader calcula, editor además envía borradores, approver además decide sobre los ajenos",
  "flag.file": "el archivo de usuarios, que lee `serve --users`",
  "flag.users": "cada persona ingresa con su propio token, y un cambio exige dos",
  userAdded: "Entregue ese token a %{name}. No se guarda, y no se volverá a mostrar.",
  userRemoved: "Se eliminó a %{name}, y su token ya no sirve.",
} as const;
