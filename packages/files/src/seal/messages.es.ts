export const problems = {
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
} as const;
