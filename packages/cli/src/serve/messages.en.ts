export const problems = {
  "usage.port": [
    "--port takes a whole number up to 65535, not `%{text}`",
    "--port 0 picks a free one.",
  ],
  "usage.timeout": [
    "--timeout takes seconds, above 0 and up to 86400, not `%{text}`",
    "For example: --timeout 60.",
  ],
  "usage.users": [
    "`users add` needs --role, `users remove` takes none, and there is no other action",
    "For example: vigencia users add ana --role editor --file users.json. The roles are reader, editor and approver.",
  ],
} as const;

export const phrases = {
  "command.serve": "start the studio and the HTTP API",
  "flag.port": "%{port} by default; 0 picks a free one",
  "flag.host": "127.0.0.1 by default; beyond this computer it needs a token",
  "flag.token": "the secret that every API request must bear; or set VIGENCIA_TOKEN",
  "flag.readOnly": "never write a rulebook",
  "flag.timeout": "the most that one request may take; %{seconds} by default",
  serving: "Serving %{rulebook}. Open that address in a browser. Ctrl+C stops the server.",
  "command.users": "add or remove someone who may sign in to the server",
  "flag.role":
    "reader calculates, editor also submits drafts, approver also decides on those of others",
  "flag.file": "the file of users, which `serve --users` reads",
  "flag.users": "each person signs in with their own token, and a change needs two",
  userAdded: "Give that token to %{name}. It is not stored, and will not be shown again.",
  userRemoved: "%{name} is removed, and their token no longer works.",
} as const;
