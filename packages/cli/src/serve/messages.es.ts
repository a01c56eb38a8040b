export const problems = {
  "usage.port": [
    "--port lleva un número entero hasta 65535, no `%{text}`",
    "--port 0 elige uno libre.",
  ],
  "usage.timeout": [
    "--timeout lleva segundos, más de 0 y hasta 86400, no `%{text}`",
    "Por ejemplo: --timeout 60.",
  ],
} as const;

export const phrases = {
  "command.serve": "inicia el estudio y la API HTTP",
  "flag.port": "%{port} por defecto; 0 elige uno libre",
  "flag.host": "127.0.0.1 por defecto; fuera de este equipo exige un token",
  "flag.token": "el secreto que debe llevar toda petición a la API; o defina VIGENCIA_TOKEN",
  "flag.readOnly": "nunca escribe un reglamento",
  "flag.timeout": "lo máximo que puede tardar una petición; %{seconds} por defecto",
  serving: "Abra esa dirección en un navegador. Ctrl+C detiene el servidor.",
} as const;
