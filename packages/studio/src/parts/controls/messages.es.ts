export const es = {
  twoReadings: "%{number} se puede leer de dos maneras. ¿Cuál quiso decir?",
  asWhole: "%{number}, sin decimales",
  asFraction: "%{whole} con decimales (%{number})",
  notANumber: "Escriba solo el número, como 25 o 2.450,30.",
};
