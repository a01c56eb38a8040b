export const es = {
  earlierVersion: "Con una versión anterior",
  noEarlierVersion: "Ninguna",
  laterVersion: "Esa versión se publicó después de la fecha de «Según lo publicado al».",
  definitionsUsed: "Definición usada",
};
