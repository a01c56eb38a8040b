export const problems = {
  "usage.port": [
    "--port takes a whole number up to 65535, not `%{text}`",
    "--port 0 picks a free one.",
  ],
  "usage.timeout": [
    "--timeout takes seconds, above 0 and up to 86400, not `%{text}`",
    "For example: --timeout 60.",
  ],
} as const;

export const phrases = {
  "command.serve": "start the studio and the HTTP API",
  "flag.port": "%{port} by default; 0 picks a free one",
  "flag.host": "127.0.0.1 by default; beyond this computer it needs a token",
  "flag.token": "the secret that every API request must bear; or set VIGENCIA_TOKEN",
  "flag.readOnly": "never write a rulebook",
  "flag.timeout": "the most that one request may take; %{seconds} by default",
  serving: "Open that address in a browser. Ctrl+C stops the server.",
} as const;
